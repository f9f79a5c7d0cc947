#include "cli/work/diff/git_revision.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "parser/text/byte_source.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// Runs git with no shell, and gives what it prints, without the last line end. `folder` takes its output,
/// and its index. Throws Error with git's own first line.
std::string run_git(std::vector<std::string> arguments, const std::filesystem::path& folder,
                    const std::string& remedy) {
  const std::string output = folder / "output";
  const std::string errors = folder / "errors";
  arguments.insert(arguments.begin(),
                   {"git", "-c", "core.sparseCheckout=false", "-c", "core.splitIndex=false"});
  std::vector<std::string> variables{"GIT_INDEX_FILE=" + (folder / "index").native()};
  for (char** variable = environ; *variable != nullptr; ++variable) {
    if (!std::string_view(*variable).starts_with("GIT_INDEX_FILE=")) variables.emplace_back(*variable);
  }
  const auto pointers_to = [](std::vector<std::string>& texts) {
    std::vector<char*> pointers(texts.size() + 1);
    std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
    return pointers;
  };
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, output.c_str(), O_WRONLY | O_CREAT | O_TRUNC,
                                   S_IRUSR | S_IWUSR);
  posix_spawn_file_actions_addopen(&files, STDERR_FILENO, errors.c_str(), O_WRONLY | O_CREAT | O_TRUNC,
                                   S_IRUSR | S_IWUSR);
  pid_t child = 0;
  const int failure = posix_spawnp(&child, "git", &files, nullptr, pointers_to(arguments).data(),
                                   pointers_to(variables).data());
  posix_spawn_file_actions_destroy(&files);
  if (failure != 0)
    throw Error("cannot run git: " + std::generic_category().message(failure),
                "install git; or give `diff` two folders");
  int status = 1;
  waitpid(child, &status, 0);
  const std::string printed = contents_of(status == 0 ? output : errors);
  if (status != 0) throw Error("git says: " + printed.substr(0, printed.find('\n')), remedy);
  return printed.substr(0, printed.size() - (printed.ends_with('\n') ? 1 : 0));
}

}  // namespace

InGitRevision::InGitRevision(const std::string& revision) : home_(std::filesystem::current_path()) {
  std::string pattern = std::filesystem::temp_directory_path() / "djc-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr)
    throw Error(fmt::format("cannot make {}: {}", pattern, std::generic_category().message(errno)),
                "set TMPDIR to a folder that you can write to");
  copy_ = std::filesystem::absolute(pattern);
  try {
    check_out(revision);
  } catch (...) {
    leave();
    throw;
  }
}

void InGitRevision::check_out(const std::string& revision) {
  const std::string outside = "run djc in a git repository; or give `diff` two folders";
  const std::string top = run_git({"rev-parse", "--show-toplevel"}, copy_, outside);
  const std::filesystem::path tree = copy_ / "tree" / "";
  const std::filesystem::path here = tree / run_git({"rev-parse", "--show-prefix"}, copy_, outside);
  const std::string id =
      run_git({"rev-parse", "--verify", "--end-of-options", revision + "^{tree}"}, copy_,
              fmt::format("'{}' is no revision of this repository; name one such as HEAD or main", revision));
  const std::string damaged = "check that the repository has all of that revision";
  run_git({"-C", top, "read-tree", id}, copy_, damaged);
  run_git({"-C", top, "checkout-index", "--all", "--prefix=" + tree.native()}, copy_, damaged);
  std::filesystem::create_directories(here);
  std::filesystem::current_path(here);
}

void InGitRevision::leave() noexcept {
  std::error_code ignored;
  std::filesystem::current_path(home_, ignored);
  std::filesystem::remove_all(copy_, ignored);
}

}  // namespace djc
