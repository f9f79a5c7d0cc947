#include "cli/work/migrate/migrate.hpp"

#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/migration.hpp"
#include "cli/summary/formats.hpp"
#include "cli/wording/migration.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/paths.hpp"

namespace djc {
namespace {

OutputFile summary_argument(const std::string& path) {
  OutputFile file{path};
  if (!is_among(file.ending(), ".md .html .htm"))
    throw Error(fmt::format("djc cannot tell the format of the summary {}", path),
                "end its name with .md or .html");
  return file;
}

struct MigrateOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", request.paths, every_night_help);
    usage.text("--out", "FOLDER", folder, "Write the JES2 library into this folder").required();
    usage.flag("--force", force, "Replace files that are there already");
    usage.list("--summary", "FILE", summaries, "Also write the summary as Markdown (.md) or HTML (.html)",
               summary_argument);
    usage.flag("--keep-net", request.keep_net,
               "Where no group is proved equivalent, keep //*NET for JES2 to read");
    usage.flag("--without-fail", request.without_fail,
               "Code no FAIL in conditions, for a JES2 that lacks it");
    usage.value("--timeout", "DURATION", request.timeout, duration_argument,
                "When to give up the proof of one group (default 60s)");
    answer.declare(usage);
    input.declare(usage);
  }

  MigrationRequest request;
  std::string folder;
  bool force = false;
  std::vector<OutputFile> summaries;
  AnswerOptions answer;
  InputOptions input;
};

void warn_if_in_night(const OutputFolder& output, const std::string& folder, const ReadSettings& input,
                      Observer& observer) {
  for (const SharedNight& night : input.nights) {
    const auto excludes_it = [&](const Night::Exclusion& one) {
      return matches_glob(one.pattern, relative_path(folder, parent_of(night->project_file)));
    };
    if (std::ranges::any_of(night->paths, [&](const std::string& path) { return output.is_inside(path); }) &&
        std::ranges::none_of(night->exclusions, excludes_it))
      return observer.on_warning(
          fmt::format("{} is inside night {}, which now has the old jobs and the new ones", folder,
                      night->name),
          "move the folder, or add it to `exclude` in djc.toml");
  }
}

Exit execute_migrate(const MigrateOptions& options, Terminal& terminal) {
  TerminalObserver observer(terminal);
  const ReadSettings input = options.input.read(observer);
  if (!input.night.empty())
    throw Error("migrate converts all nights together, since they share members", "leave out --night");
  if (options.folder.empty()) throw Error("--out is empty", "name a folder");
  const DesignDecks decks = designs_of(options.request.paths, input);
  OutputFolder output(options.folder, decks);
  Migration migration = migrate(decks, options.request, input, output, observer);
  migration.folder = options.folder;
  migration.files = output.files();
  const Summary summary = summary_of(migration);
  for (const OutputFile& file : options.summaries)
    output.add({file.path, "", MigratedFile::Kind::summary},
               file.ending() == ".md" ? markdown_of(summary) : html_of(summary));
  const std::vector<std::string> others = output.other_members();
  output.write(options.force);
  warn_if_in_night(output, options.folder, input, observer);
  if (!others.empty())
    observer.on_warning(fmt::format("{} also has {}, which djc has neither written nor proved",
                                    options.folder, some_of(others)),
                        "remove what an earlier migration has left, or use an empty folder");
  migration.files = output.files();

  options.answer.json ? write_json(terminal,
                                   [&](JsonWriter& json) {
                                     write_migration(json, migration);
                                     write_unseen(json, migration.unseen);
                                   })
                      : print_summary(terminal.out, summary);
  if (migration.verdict() == ConversionVerdict::unknown) return Exit::unknown;
  return exit_under_strict(exit_for(migration.verdict() == ConversionVerdict::equivalent), migration.unseen,
                           options.answer);
}

}  // namespace

Subcommand migrate_command() {
  return {"migrate", "Convert a library for JES2, and prove that its networks behave the same",
          "djc migrate jcl/ --out jes2/ --summary summary.html", execute_migrate};
}

}  // namespace djc
