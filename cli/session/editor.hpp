#pragma once

#include <span>

#include "cli/session/workbench.hpp"
#include "scheduler/analysis/design_change.hpp"

namespace djc {

/// Makes the edits of the command line, one after the other, each on the result of the last.
class Editor {
 public:
  Editor(PendingEdits& files, EditMode mode, const Options& options, Terminal& terminal)
      : files_(files), mode_(mode), options_(options), terminal_(terminal) {}

  void apply(std::span<const Edit> edits);

 private:
  /// Calls `work` with a rewrite of each document.
  void rewrite_each(const std::function<void(Rewrite&)>& work);
  void change(std::span<const Edit> changes);
  void run_rexx(const std::string& path);
  void note_idle(const std::string& edit, std::string_view what, std::string_view help);
  void edit_design(const Edit& edit);
  void reshape(const Design& design, const DesignChange& change);

  PendingEdits& files_;
  EditMode mode_;
  const Options& options_;
  Terminal& terminal_;
};

}  // namespace djc
