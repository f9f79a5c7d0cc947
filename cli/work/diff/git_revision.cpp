#include "cli/work/diff/git_revision.hpp"

#include <system_error>
#include <vector>

#include "parser/text/byte_source.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"
#include "system/file_system.hpp"
#include "system/path.hpp"
#include "system/process.hpp"

namespace djc {
namespace {

/// Runs git with no shell, and gives what it prints, without the last line end. `folder` takes its output,
/// and its index. Throws Error with git's own first line.
std::string run_git(std::vector<std::string> arguments, const std::string& folder,
                    const std::string& remedy) try {
  arguments.insert(arguments.begin(),
                   {"git", "-c", "core.sparseCheckout=false", "-c", "core.splitIndex=false"});
  const ProgramCall call{arguments,
                         {"GIT_INDEX_FILE", path_in(folder, "index")},
                         path_in(folder, "output"),
                         path_in(folder, "errors")};
  const bool succeeded = run_program(call);
  const std::string printed = contents_of(succeeded ? call.output_file : call.errors_file);
  if (!succeeded) throw Error("git says: " + printed.substr(0, printed.find('\n')), remedy);
  return printed.substr(0, printed.size() - (printed.ends_with('\n') ? 1 : 0));
} catch (const std::system_error& failure) {
  throw Error("cannot run git: " + failure.code().message(), "install git; or give `diff` two folders");
}

std::string temporary_folder() try {
  return make_temporary_folder();
} catch (const std::system_error& failure) {
  throw Error("cannot make a temporary folder: " + failure.code().message(),
              "set TMPDIR, or TMP on Windows, to a folder that you can write to");
}

}  // namespace

InGitRevision::InGitRevision(const std::string& revision)
    : home_(working_folder()), copy_(temporary_folder()) {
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
  const std::string tree = path_in(copy_, "tree/");
  const std::string here = tree + run_git({"rev-parse", "--show-prefix"}, copy_, outside);
  const std::string id =
      run_git({"rev-parse", "--verify", "--end-of-options", revision + "^{tree}"}, copy_,
              fmt::format("'{}' is no revision of this repository; name one such as HEAD or main", revision));
  const std::string damaged = "check that the repository has all of that revision";
  run_git({"-C", top, "read-tree", id}, copy_, damaged);
  run_git({"-C", top, "checkout-index", "--all", "--prefix=" + tree}, copy_, damaged);
  make_folders(here);
  change_working_folder(here);
}

void InGitRevision::leave() noexcept {
  try {
    change_working_folder(home_);
  } catch (const std::system_error&) {
    // Whatever is read there next will say that it has gone.
  }
  remove_folder(copy_);
}

}  // namespace djc
