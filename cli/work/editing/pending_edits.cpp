#include "cli/work/editing/pending_edits.hpp"

#include <algorithm>
#include <ranges>
#include <set>

#include "cli/work/common/project_settings.hpp"
#include "cli/work/common/statements.hpp"
#include "parser/deck/deck_reader.hpp"
#include "parser/deck/job_builder.hpp"
#include "parser/deck/job_reader.hpp"
#include "parser/edit/diff.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/file_writer.hpp"
#include "parser/text/not_text.hpp"
#include "parser/text/paths.hpp"
#include "parser/text/saved_file.hpp"
#include "parser/text/transmit_file.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/statement.hpp"

namespace djc {
namespace {

/// What is neither a file nor a folder is added to `others`.
std::vector<std::string> files_of(const Deck& deck, const std::vector<std::string>& exclusions,
                                  std::vector<std::string>& others) {
  std::vector<std::string> files;
  if (deck.night) {
    const NightFiles night(*deck.night, exclusions);
    std::ranges::copy(night.by_path | std::views::join, std::back_inserter(files));
  } else {
    files = members_of(deck.path, &others);
    std::erase_if(files, [&](const std::string& path) { return matches_any(exclusions, path); });
  }
  return files;
}

class SkippedFiles final : public JclSink {
 public:
  explicit SkippedFiles(PendingEdits& files) : files_(files) {}
  void on_job(ReadJob /*job*/) override {}
  void on_finding(Finding finding) override { files_.skipped.push_back(std::move(finding)); }
  void on_omission(const Omission& omission) override { files_.unseen.push_back(omission); }

 private:
  PendingEdits& files_;
};

}  // namespace

PendingEdits::PendingEdits(const DesignDecks& designs, const ReadSettings& input)
    : dialect(std::make_shared<const Dialect>(dialect_of(input.setup))) {
  SkippedFiles sink(*this);

  std::vector<std::string> others;
  std::set<std::string> seen;
  for (const Deck& deck : designs | std::views::join) {
    for (const std::string& path : files_of(deck, input.exclusions, others)) {
      if (can_be_read_again(path) && !seen.insert(resolved_path(path).value_or(path)).second) continue;
      try {
        originals_.emplace_back(path, contents_of(path), input.encoding, dialect);
      } catch (const NotText& binary) {
        if (path == deck.path) throw;
        skip_file(path, binary, sink);
      }
    }
  }
  for (const std::string& path : others) unseen.push_back(unopened_entry(path));
  edited_.resize(size());
}

void PendingEdits::update(std::size_t index, const Rewrite& rewrite) {
  if (!rewrite.changes.empty()) update(index, rewrite.finish());
}

std::vector<EditedFile> PendingEdits::results(bool with_diffs) const {
  std::vector<EditedFile> files;
  files.reserve(size());
  for (std::size_t index = 0; index < size(); ++index) {
    const Document& now = (*this)[index];
    files.push_back(
        {now.file, is_changed(index), with_diffs ? unified_diff(originals_[index].file, now) : ""});
  }
  return files;
}

void PendingEdits::note_unread_jcl() {
  for (const Document& document : originals_)
    unseen.insert(unseen.end(), document.unread.begin(), document.unread.end());
  std::ranges::stable_sort(unseen, {}, &Omission::kind);
}

void PendingEdits::write() const {
  std::vector<FileContent> files;
  for (std::size_t index = 0; index < size(); ++index) {
    if (!is_changed(index)) continue;
    const SavedFile& file = (*this)[index].file;
    if (transmitted_member(file.path()) != nullptr)
      throw Error(file.path() + " is in a TRANSMIT file, which djc only reads; nothing was written",
                  "use --diff to see the changes, and make them on z/OS");
    if (!can_be_read_again(file.path()))
      throw Error(file.path() + " is not a file that can be replaced", "use --diff");
    if (contents_of(file.path()) != originals_[index].file.bytes())
      throw Error(file.path() + " has been changed by someone else; nothing was written",
                  "run the command again");
    files.push_back({file.path(), file.bytes()});
  }
  replace_files(files);
}

void PendingEdits::warn_of_unpatchable(Observer& observer) const {
  for (std::size_t index = 0; index < size(); ++index) {
    const SavedFile& file = originals_[index].file;
    if (!is_changed(index)) continue;
    if (const std::string path = real_path(file.path()); has_root(path) || path.starts_with("../"))
      observer.on_warning(
          file.path() + " is outside this folder, so `git apply` and `patch -p0` will not find it",
          "run djc in a folder above the file");
    if (file.has_plain_lines()) continue;
    observer.on_warning(
        file.path() +
            " is in EBCDIC or UTF-16, or has no ordinary line ends, so no patch can be applied to it",
        "use this diff only for reading, and let djc change the file");
  }
}

}  // namespace djc
