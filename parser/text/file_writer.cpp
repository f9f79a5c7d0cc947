#include "parser/text/file_writer.hpp"

#include <cerrno>
#include <csignal>
#include <cstring>
#include <deque>
#include <filesystem>
#include <map>
#include <optional>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

[[noreturn]] void fail_to_write(const std::string& path, const std::string& cause) {
  throw Error(fmt::format("cannot write {}: {}", path, cause),
              "check the permissions, and the disk's free space");
}

/// Puts off Ctrl-C and the like, which would leave drafts behind, or only some files replaced.
class SignalBlocker {
 public:
  SignalBlocker() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  SignalBlocker(const SignalBlocker&) = delete;
  SignalBlocker& operator=(const SignalBlocker&) = delete;
  ~SignalBlocker() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

void require_written(bool succeeded, const std::string& path) {
  if (!succeeded) fail_to_write(path, std::generic_category().message(errno));
}

class OpenFile {
 public:
  /// `shown` is its name in messages.
  OpenFile(const std::string& path, int flags, std::string shown, mode_t mode = 0)
      : shown_(std::move(shown)),
        descriptor_(open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY | flags, mode)) {
    require_written(descriptor_ >= 0, shown_);
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (descriptor_ >= 0) close(descriptor_);
  }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  void write(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
      require_written(written >= 0, shown_);
      bytes.remove_prefix(static_cast<std::size_t>(written));
    }
  }

  void finish(bool sync) {
    require_written(!sync || fsync(descriptor_) == 0, shown_);
    require_written(close(std::exchange(descriptor_, -1)) == 0, shown_);
  }

 private:
  std::string shown_;
  int descriptor_;
};

/// The regular file that the path leads to, whether it is there or not. None for anything else: a pipe, a
/// device, or a file that is open already, such as /dev/stdout.
std::optional<std::filesystem::path> replaceable_file(const std::string& path) {
  namespace fs = std::filesystem;
  constexpr int most_links = 40;
  std::error_code ignored;
  fs::path target = path;
  for (int links = 0; fs::is_symlink(target, ignored); ++links) {
    if (links == most_links ||
        fs::canonical(fs::absolute(target).parent_path(), ignored).native().starts_with("/proc/"))
      return std::nullopt;
    target = target.parent_path() / fs::read_symlink(target, ignored);
  }
  return fs::is_regular_file(target, ignored) || !fs::exists(target, ignored) ? std::optional(target)
                                                                              : std::nullopt;
}

/// ACLs are among them.
std::map<std::string, std::string> extended_attributes(const std::string& path) {
  constexpr std::size_t most_bytes = 65'536;
  const auto sized = [](std::string& bytes, ssize_t length) {
    bytes.resize(static_cast<std::size_t>(std::max<ssize_t>(length, 0)));
  };
  std::map<std::string, std::string> attributes;
  std::string names(most_bytes, '\0');
  sized(names, listxattr(path.c_str(), names.data(), names.size()));
  for (const char* name = names.data(); name < names.data() + names.size(); name += std::strlen(name) + 1) {
    std::string& value = attributes[name].assign(most_bytes, '\0');
    sized(value, getxattr(path.c_str(), name, value.data(), value.size()));
  }
  return attributes;
}

/// A hidden file beside the real one, which is removed unless it takes that one's place.
class Draft {
 public:
  Draft(const FileContent& file, const std::filesystem::path& target)
      : file_(file),
        target_(target),
        draft_(std::filesystem::path(target).replace_filename(
            fmt::format(".{}.djc{}", target.filename().native(), getpid()))) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (!draft_.empty()) unlink(draft_.c_str());
  }

  void fill() {
    struct stat old {};
    const bool replaces = stat(target_.c_str(), &old) == 0;
    if (replaces) require_written(access(target_.c_str(), W_OK) == 0, file_.path);
    OpenFile draft(draft_, O_CREAT | O_EXCL, file_.path, replaces ? 0600 : 0666);
    draft.write(file_.bytes);
    can_take_its_place_ = !replaces || take_on_rights(draft.descriptor(), old);
    draft.finish(replaces);
  }

  void publish() {
    if (can_take_its_place_) return require_written(rename(draft_.c_str(), target_.c_str()) == 0, file_.path);
    // The draft stays if this fails half way.
    OpenFile target(target_, 0, fmt::format("{} (its new text is in {})", file_.path, draft_));
    const std::string draft = std::exchange(draft_, {});
    target.write(file_.bytes);
    require_written(ftruncate(target.descriptor(), static_cast<off_t>(file_.bytes.size())) == 0, file_.path);
    target.finish(true);
    draft_ = draft;
  }

 private:
  /// False unless the draft now has the old file's owner, group, mode and attributes. Only root can give a
  /// file away.
  [[nodiscard]] bool take_on_rights(int descriptor, const struct stat& old) const {
    if (fchown(descriptor, old.st_uid, old.st_gid) != 0) return false;
    const std::map<std::string, std::string> attributes = extended_attributes(target_);
    for (const auto& [name, value] : attributes)
      fsetxattr(descriptor, name.c_str(), value.data(), value.size(), 0);
    return fchmod(descriptor, old.st_mode) == 0 && extended_attributes(draft_) == attributes;
  }

  const FileContent& file_;
  std::string target_;
  std::string draft_;
  bool can_take_its_place_ = true;
};

}  // namespace

void replace_files(const std::vector<FileContent>& files) {
  std::vector<std::pair<const FileContent*, std::filesystem::path>> regular;
  for (const FileContent& file : files) {
    if (const auto target = replaceable_file(file.path)) {
      regular.emplace_back(&file, *target);
      continue;
    }
    // A pipe may wait for its reader, so Ctrl-C must still work.
    OpenFile stream(file.path, O_APPEND, file.path);
    stream.write(file.bytes);
    stream.finish(false);
  }
  const SignalBlocker blocker;
  std::deque<Draft> drafts;
  for (const auto& [file, target] : regular) drafts.emplace_back(*file, target).fill();
  for (Draft& draft : drafts) draft.publish();
}

void make_folder(const std::string& path) {
  std::error_code failure;
  std::filesystem::create_directories(path, failure);
  if (failure) fail_to_write(path, failure.message());
}

}  // namespace djc
