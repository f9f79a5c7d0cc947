#include "system/file_writing.hpp"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <map>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "system/posix/failure.hpp"

namespace djc {
namespace {

class WritableFile {
 public:
  WritableFile(const std::string& path, int flags, mode_t mode = 0)
      : descriptor_(open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY | flags, mode)) {
    require_success(descriptor_ >= 0);
  }
  WritableFile(const WritableFile&) = delete;
  WritableFile& operator=(const WritableFile&) = delete;
  ~WritableFile() {
    if (descriptor_ >= 0) close(descriptor_);
  }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  void write(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
      require_success(written >= 0);
      bytes.remove_prefix(static_cast<std::size_t>(written));
    }
  }

  void finish(bool sync) {
    require_success(!sync || fsync(descriptor_) == 0);
    require_success(close(std::exchange(descriptor_, -1)) == 0);
  }

 private:
  int descriptor_;
};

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

/// False unless the draft now has the old file's owner, group, mode and attributes. Only root can give a file
/// away.
bool take_on_rights(int descriptor, const std::string& draft, const std::string& target,
                    const struct stat& old) {
  if (fchown(descriptor, old.st_uid, old.st_gid) != 0) return false;
  const std::map<std::string, std::string> attributes = extended_attributes(target);
  for (const auto& [name, value] : attributes)
    fsetxattr(descriptor, name.c_str(), value.data(), value.size(), 0);
  return fchmod(descriptor, old.st_mode) == 0 && extended_attributes(draft) == attributes;
}

}  // namespace

std::optional<std::string> replaceable_file(const std::string& path) {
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
  if (!fs::is_regular_file(target, ignored) && fs::exists(target, ignored)) return std::nullopt;
  return target;
}

void append_to_stream(const std::string& path, std::string_view bytes) {
  WritableFile stream(path, O_APPEND);
  stream.write(bytes);
  stream.finish(false);
}

bool write_draft(const std::string& draft, const std::string& target, std::string_view bytes) {
  struct stat old {};
  const bool replaces = stat(target.c_str(), &old) == 0;
  if (replaces) require_success(access(target.c_str(), W_OK) == 0);
  WritableFile file(draft, O_CREAT | O_EXCL, replaces ? 0600 : 0666);
  file.write(bytes);
  const bool can_take_its_place = !replaces || take_on_rights(file.descriptor(), draft, target, old);
  file.finish(replaces);
  return can_take_its_place;
}

bool move_into_place(const std::string& draft, const std::string& target) {
  require_success(std::rename(draft.c_str(), target.c_str()) == 0);
  return true;
}

void overwrite(const std::string& target, std::string_view bytes) {
  WritableFile file(target, 0);
  file.write(bytes);
  require_success(ftruncate(file.descriptor(), static_cast<off_t>(bytes.size())) == 0);
  file.finish(true);
}

}  // namespace djc
