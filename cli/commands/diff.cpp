#include "cli/json/diff.hpp"

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/text/diff.hpp"
#include "cli/work/diff/diff.hpp"
#include "cli/work/diff/git_revision.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/paths.hpp"

namespace djc {
namespace {

enum class DiffFormat : std::uint8_t { text, json, markdown };
constexpr auto words(DiffFormat /*tag*/) { return spellings("text", "json", "markdown"); }

struct DiffOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", paths, "OLD and NEW: two files, folders or projects. With --git, what to compare");
    usage.text("--git", "REVISION", revision, "Compare the project, or the paths, with this revision");
    answer.declare(usage);
    input.declare_with_clock(usage);
    usage.list("--if", "STATEMENT", what_ifs, "A statement for both sides, such as a run time");
    usage.value("--timeout", "DURATION", timeout, duration_argument,
                "When each proof gives up (default 60s)");
    usage.choice("--format", format, "Markdown suits a pull request");
  }

  /// With this project in place of that of the options, unless it is empty.
  [[nodiscard]] ReadSettings settings(const std::string& project, Observer& observer) const {
    InputOptions own = input;
    if (!project.empty()) own.members.project = project;
    ReadSettings read = own.read(observer);
    // Like the project's, they are for all the nights, and need not match a job of each.
    for (Statement& what_if : read_statements(what_ifs, "--if", read, observer)) {
      what_if.from_project = true;
      read.setup.push_back(std::move(what_if));
    }
    return read;
  }

  std::vector<std::string> paths;
  std::string revision;
  AnswerOptions answer;
  InputOptions input;
  std::vector<std::string> what_ifs;
  Duration timeout{60};
  std::optional<DiffFormat> format;
};

/// Empty unless the path is a project file, or a folder with one.
std::string project_at(const std::string& path) {
  const std::string file = project_file_at(path);
  return to_lower(file).ends_with(".toml") && why_unreadable(file).empty() ? file : "";
}

Version read_side(const std::string& path, const DiffOptions& options, Observer& observer) {
  const std::string project = options.input.members.no_project ? "" : project_at(path);
  const ReadSettings input = options.settings(project, observer);
  if (project.empty()) return {{decks_of({path})}, input, observer};
  return {input.nights.empty() ? DesignDecks{decks_of({beside(project, ".")})} : designs_of({}, input), input,
          observer};
}

/// The paths that the revision has, under its own project. One that is older than the project is read with
/// today's.
Version read_revision(const DiffOptions& options, const std::vector<std::string>& paths,
                      const ReadSettings& today, Observer& observer) {
  const std::string project = today.project_file.empty() ? "" : relative_path(today.project_file, ".");
  const InGitRevision old(options.revision);
  const bool has_project = !project.empty() && why_unreadable(project).empty();
  if (paths.empty() && !has_project)
    throw Error(fmt::format("revision {} has no {}", options.revision, project),
                "name the files or folders to compare");
  try {
    const ReadSettings input = has_project ? options.settings(project, observer) : today;
    if (paths.empty()) return {designs_of({}, input), input, observer};
    std::vector<std::string> there;
    for (const std::string& path : paths)
      std::ranges::copy_if(paths_matching(path), std::back_inserter(there),
                           [](const std::string& one) { return why_unreadable(one).empty(); });
    return {{decks_of(there)}, input, observer};
  } catch (const Reported&) {
    throw Error(fmt::format("those faults are in revision {}", options.revision),
                "check that git has all the files that the project names");
  } catch (const Error& error) {
    throw Error(fmt::format("in revision {}: {}", options.revision, error.what()), error.remedy());
  }
}

std::pair<Version, Version> read_versions(const DiffOptions& options, Observer& observer) {
  if (options.revision.empty()) {
    if (options.paths.size() != 2)
      throw Error("diff compares two things", "give OLD and NEW, or --git REVISION");
    if (!options.input.night.empty() && project_at(options.paths[0]).empty() &&
        project_at(options.paths[1]).empty())
      throw Error("--night needs a project to compare", "give a djc.toml, or its folder, as OLD or NEW");
    Version before = read_side(options.paths[0], options, observer);
    return {std::move(before), read_side(options.paths[1], options, observer)};
  }
  const ReadSettings input = options.settings("", observer);
  std::vector<std::string> paths(options.paths.size());
  std::ranges::transform(options.paths, paths.begin(),
                         [](const std::string& path) { return relative_path(path, "."); });
  if (paths.empty() && input.nights.empty()) paths = {"."};
  Version after(designs_of(paths, input), input, observer);
  return {read_revision(options, paths, input, observer), std::move(after)};
}

Exit execute_diff(const DiffOptions& options, Terminal& terminal) {
  TerminalObserver observer(terminal, true);
  auto [before, after] = read_versions(options, observer);
  if (before.parts.front().design->size() + after.parts.front().design->size() == 0)
    throw no_job_in(options.paths);
  const DiffResult result = compare_versions(before, after, options.timeout, observer);
  if (options.format == DiffFormat::markdown) {
    print_diff_as_markdown(terminal.out, result);
  } else {
    give_answer(
        result.unseen, {.json = options.format ? options.format == DiffFormat::json : options.answer.json},
        terminal, [&](JsonWriter& json) { write_diff(json, result); },
        [&](Output& out) { print_diff(out, result); });
  }
  before.leak();
  after.leak();
  return exit_under_strict(exit_for(result.is_same()), result.unseen, options.answer);
}

}  // namespace

Subcommand diff_command() {
  return {"diff", "Say what a change does to the design", "djc diff --git main --format markdown",
          execute_diff};
}

}  // namespace djc
