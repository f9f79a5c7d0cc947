#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/results/edited_file.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/design/design_set.hpp"
#include "parser/edit/document.hpp"
#include "parser/edit/rewrite.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// The files that a command may change, in memory until all of them are ready.
class PendingEdits {
 public:
  /// Opens each file of the designs once.
  PendingEdits(const DesignDecks& designs, const ReadSettings& input);

  [[nodiscard]] std::size_t size() const { return originals_.size(); }
  /// As it is now.
  const Document& operator[](std::size_t index) const {
    return edited_[index] ? *edited_[index] : originals_[index];
  }
  void update(std::size_t index, Document document) {
    if (document.file.bytes() != (*this)[index].file.bytes()) ++updates_;
    edited_[index] = std::move(document);
  }
  /// How many have changed a file.
  [[nodiscard]] std::size_t updates() const { return updates_; }
  /// Takes the rewrite's result, if it changes anything.
  void update(std::size_t index, const Rewrite& rewrite);

  [[nodiscard]] bool is_changed(std::size_t index) const {
    return (*this)[index].file.bytes() != originals_[index].file.bytes();
  }
  /// They point into this object.
  [[nodiscard]] std::vector<EditedFile> results(bool with_diffs) const;
  /// Adds to `unseen` the JCL that an edit may miss, since it was not read as such.
  void note_unread_jcl();

  /// Replaces the files that have changed.
  void write() const;
  /// Warns of each changed file that `patch` and `git apply` cannot read.
  void warn_of_unpatchable(Observer& observer) const;

  // Of the members of folders that are not text, and so are left out.
  std::vector<Finding> skipped;
  Omissions unseen;
  std::shared_ptr<const Dialect> dialect;

 private:
  std::deque<Document> originals_;
  std::vector<std::optional<Document>> edited_;
  std::size_t updates_ = 0;
};

}  // namespace djc
