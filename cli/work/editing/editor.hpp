#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/work/common/observer.hpp"
#include "cli/work/editing/edit.hpp"
#include "cli/work/editing/pending_edits.hpp"
#include "parser/edit/flow.hpp"
#include "parser/edit/rewrite.hpp"
#include "parser/edit/text_edits.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/analysis/design.hpp"
#include "scheduler/analysis/design_change.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Makes edits one after the other, each on the result of the last.
class Editor {
 public:
  /// `encoding` is for the files of REXX procedures.
  Editor(PendingEdits& files, EditMode mode, Encoding encoding, Observer& observer)
      : files_(files), mode_(mode), encoding_(std::move(encoding)), observer_(observer) {}

  void apply(std::span<const Edit> edits);

 private:
  void make(const Substitution& change) { changes_.push_back(change); }
  void make(const RunRexx& edit);
  void make(const StubJobs& edit);
  void make(const LinkJobs& edit);
  void make(const UnlinkJobs& edit);
  void make(const DetachJob& edit);
  void make(const RenameJob& edit);
  void make(const RenameNet& edit);
  void make(const SetKeyword& edit);
  void finish_changes();

  /// Calls `work` with a rewrite of each document.
  void rewrite_each(const std::function<void(Rewrite&)>& work);
  void note_no_effect(const std::string& edit, std::string_view what, std::string_view help);
  /// Its jobs are not linked.
  [[nodiscard]] Design jobs_as_design() const;
  void change_design(bool needs_edges, const std::function<void(const Design&, DesignChange&)>& describe);
  void write_back(const Design& design, const DesignChange& change);

  PendingEdits& files_;
  EditMode mode_;
  Encoding encoding_;
  Observer& observer_;
  /// Changes that follow each other are made together, so that only their result has to be legal.
  std::vector<Substitution> changes_;
};

}  // namespace djc
