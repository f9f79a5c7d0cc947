#pragma once

#include <optional>

#include "system/ctrl_c.hpp"

namespace djc {

/// While one of these lives, Ctrl-C only asks the work to stop, so that a store is rolled back before djc
/// ends. It then ends by that signal, as a shell expects. A second Ctrl-C ends it at once.
class Interruption {
 public:
  Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption();

  /// Throws Error if a stop has been asked for.
  static void check();

 private:
  std::optional<CtrlCWatch> watch_;
};

/// While one of these lives, Ctrl-C does not end djc. It only makes a waiting read fail, or stops the work of
/// an Interruption.
class CtrlCCatcher {
 public:
  CtrlCCatcher();

  [[nodiscard]] static bool caught();

 private:
  CtrlCWatch watch_;
};

}  // namespace djc
