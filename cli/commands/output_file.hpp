#pragma once

#include <string>
#include <string_view>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/usage.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The file of -o.
struct OutputFile {
  void declare(Usage& usage) {
    usage.text("-o,--output", "FILE", path, "Write to this file, and not to standard output");
  }

  [[nodiscard]] bool is_given() const { return !path.empty(); }
  /// In lower case, with its dot; empty if it has none.
  [[nodiscard]] std::string ending() const;
  /// Throws Error if the name promises a kind of file that djc does not write.
  void refuse_unsupported_ending(std::string_view remedy) const;
  /// Throws Error if that would replace JCL, the store, or any file that the command has read.
  void write(const std::string& text, const StoreOptions& store) const;

  std::string path;
};

}  // namespace djc
