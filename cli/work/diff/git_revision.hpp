#pragma once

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

  std::string home_;
  std::string copy_;
};

}  // namespace djc
