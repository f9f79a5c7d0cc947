#pragma once

#include <atomic>
#include <cstdint>
#include <memory>

namespace djc {

/// While one of these lives, Ctrl-C sets a flag and makes a waiting read fail. Only the newest one is told.
class CtrlCWatch {
 public:
  enum class Presses : std::uint8_t {
    first,  ///< A second one ends the program.
    all,
  };

  CtrlCWatch(std::atomic<bool>& pressed, Presses presses);
  CtrlCWatch(const CtrlCWatch&) = delete;
  CtrlCWatch& operator=(const CtrlCWatch&) = delete;
  ~CtrlCWatch();

 private:
  struct Before;
  std::unique_ptr<Before> before_;
};

/// While one of these lives, Ctrl-C and other requests to end the program wait.
class CtrlCDelay {
 public:
  CtrlCDelay();
  CtrlCDelay(const CtrlCDelay&) = delete;
  CtrlCDelay& operator=(const CtrlCDelay&) = delete;
  ~CtrlCDelay();

 private:
  struct Before;
  std::unique_ptr<Before> before_;
};

/// Acts as if Ctrl-C were pressed now.
void repeat_ctrl_c();

}  // namespace djc
