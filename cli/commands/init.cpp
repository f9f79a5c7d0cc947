
#include "cli/arguments/shared_options.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/wording/project_text.hpp"
#include "cli/work/survey.hpp"
#include "parser/text/file_writer.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

struct InitOptions {
  void declare(Usage& usage) {
    usage.text("PATH", "", path, "The library; by default the working folder");
    declare_json(usage, json);
    declare_encoding(usage, encoding);
  }

  std::string path = ".";
  bool json = false;
  Encoding encoding;
};

Exit execute_init(const InitOptions& options, Terminal& terminal) {
  const std::string file(project_file_name);
  if (is_name_taken(file))
    throw Error("there is a djc.toml here already", "edit it; or move it away, to begin again");
  const Survey survey = survey_library(options.path, options.encoding);
  replace_files({{file, project_text(survey, options.encoding)}});
  std::vector<std::string> nights{Survey::usual_night};
  for (const Survey::Night& night : survey.nights) nights.push_back(night.name);
  if (options.json) {
    write_json(terminal, [&](JsonWriter& json) {
      json.field("file", file).field("jobs", survey.jobs).field("nights", nights);
    });
    return Exit::fine;
  }
  terminal.out.line(fmt::format("Wrote djc.toml for {}, in {}: {}.", counted(survey.jobs, "job"),
                                counted(nights.size(), "night"), listed(nights, "and")),
                    Style::strong);
  if (!survey.variables.empty())
    terminal.out.line(fmt::format("These variables need values there: {}.",
                                  some_of(std::vector(survey.variables.begin(), survey.variables.end()))));
  if (survey.calls_procedures && survey.libraries.empty())
    terminal.out.line(fmt::format(
        "Jobs call procedures, but {} has no folder of them. If there is one, name it under [libraries].",
        options.path));
  for (const Survey::Night& night : survey.nights) {
    if (night.days.empty())
      terminal.out.line(fmt::format("No date has night {} until you give its `days` there.", night.name));
  }
  terminal.out
      .put(survey.nights.empty() ? "No folder has a name such as weekly, so all the jobs are in one night."
                                 : "djc has guessed the nights from the names of the folders.")
      .line(" Read the file, and then run `djc check`.");
  return Exit::fine;
}

}  // namespace

Subcommand init_command() {
  return {"init", "Write a first djc.toml for a library", "djc init jcl/", execute_init};
}

}  // namespace djc
