#pragma once

#include <functional>
#include <memory>
#include <string>

#include "parser/text/line_reader.hpp"

namespace djc {

/// A user's REXX procedure. It runs in a confined process, so it can neither crash djc nor change a file.
class RexxProcedure {
 public:
  /// `say` gets what it says. Throws Error if it cannot be started.
  RexxProcedure(LineReader source, std::function<void(std::string_view)> say);
  RexxProcedure(const RexxProcedure&) = delete;
  RexxProcedure& operator=(const RexxProcedure&) = delete;
  ~RexxProcedure();

  /// Runs it with INREC and OUTREC set to the statement, and gives what the statement is to become: `//` if
  /// it is to go. Throws Error if the procedure fails, or passes a limit.
  std::string run(const std::string& statement);

 private:
  struct Parts;

  std::unique_ptr<Parts> parts_;
};

}  // namespace djc
