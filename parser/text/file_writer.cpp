#include "parser/text/file_writer.hpp"

#include <deque>
#include <optional>
#include <system_error>
#include <utility>

#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"
#include "system/ctrl_c.hpp"
#include "system/file_system.hpp"
#include "system/file_writing.hpp"
#include "system/path.hpp"
#include "system/process.hpp"

namespace djc {
namespace {

/// Does a step of the writing. `shown` is the file's name in a message.
template <typename Step>
auto writing(const std::string& shown, Step step) try {
  return step();
} catch (const std::system_error& failure) {
  throw Error(fmt::format("cannot write {}: {}", shown, failure.code().message()),
              failure.code().category() == std::generic_category()
                  ? "check the permissions, and the disk's free space"
                  : "close any program that uses it, and check its name");
}

/// A hidden file beside the real one, which is removed unless it takes that one's place.
class Draft {
 public:
  Draft(const FileContent& file, const std::string& target)
      : file_(file),
        target_(target),
        draft_(path_in(parent_of(target), fmt::format(".{}.djc{}", file_name_of(target), process_number()))) {
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (!draft_.empty()) remove_file(draft_);
  }

  void fill() {
    can_take_its_place_ = writing(file_.path, [&] { return write_draft(draft_, target_, file_.bytes); });
  }

  void publish() {
    if (can_take_its_place_ && writing(file_.path, [&] { return move_into_place(draft_, target_); }))
      return draft_.clear();
    // The draft stays if this fails half way.
    const std::string draft = std::exchange(draft_, {});
    writing(fmt::format("{} (its new text is in {})", file_.path, draft),
            [&] { overwrite(target_, file_.bytes); });
    draft_ = draft;
  }

 private:
  const FileContent& file_;
  std::string target_;
  std::string draft_;
  bool can_take_its_place_ = true;
};

}  // namespace

void replace_files(const std::vector<FileContent>& files) {
  std::vector<std::pair<const FileContent*, std::string>> regular;
  for (const FileContent& file : files) {
    if (const auto target = writing(file.path, [&] { return replaceable_file(file.path); })) {
      regular.emplace_back(&file, *target);
    } else {
      // A pipe may wait for its reader, so Ctrl-C must still work.
      writing(file.path, [&] { append_to_stream(file.path, file.bytes); });
    }
  }
  // Ctrl-C would leave drafts behind, or only some files replaced.
  const CtrlCDelay delay;
  std::deque<Draft> drafts;
  for (const auto& [file, target] : regular) drafts.emplace_back(*file, target).fill();
  for (Draft& draft : drafts) draft.publish();
}

void make_folder(const std::string& path) {
  writing(path, [&] { make_folders(path); });
}

}  // namespace djc
