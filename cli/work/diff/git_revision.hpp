#pragma once

#include <filesystem>
#include <string>

namespace djc {

/// While one of these lives, the working folder is its like in a temporary copy of a git revision. The
/// repository is not changed.
class InGitRevision {
 public:
  /// Throws Error.
  explicit InGitRevision(const std::string& revision);
  InGitRevision(const InGitRevision&) = delete;
  InGitRevision& operator=(const InGitRevision&) = delete;
  ~InGitRevision() { leave(); }

 private:
  void check_out(const std::string& revision);
  void leave() noexcept;

  std::filesystem::path home_;
  std::filesystem::path copy_;
};

}  // namespace djc
