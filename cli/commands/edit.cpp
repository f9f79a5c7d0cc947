#include "cli/json/edit.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/arguments/edit_options.hpp"
#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/unseen.hpp"
#include "cli/json/writer.hpp"
#include "cli/results/edited_file.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/edit.hpp"
#include "cli/text/findings.hpp"
#include "cli/text/unseen.hpp"
#include "cli/work/common/leak_until_exit.hpp"
#include "cli/work/editing/edit.hpp"
#include "cli/work/editing/editor.hpp"
#include "cli/work/editing/night_edits.hpp"
#include "cli/work/editing/pending_edits.hpp"
#include "parser/edit/flow.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"

namespace djc {
namespace {

struct EditOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", paths, "JCL files and folders; with none, those of --night");
    answer.declare(usage, "Change no file if djc could not read some of the JCL");
    declare_night(usage, night);
    members.declare(usage);
    declare_edits(usage, edits);
    usage.choice("--mode", mode, "Change whole statements (compat, the default), or single cards");
    usage.flag("--diff", diff, "Print a unified diff");
    usage.flag("--in-place", in_place, "Replace the files");
  }

  std::vector<std::string> paths;
  AnswerOptions answer;
  std::string night;
  MemberOptions members;
  std::vector<Edit> edits;
  std::optional<EditMode> mode;
  bool diff = false;
  bool in_place = false;
};

void show_edits(const PendingEdits& files, const EditOptions& options, Terminal& terminal) {
  const std::vector<EditedFile> results = files.results(options.diff || options.answer.json);
  if (options.answer.json) {
    write_json(terminal, [&](JsonWriter& json) {
      write_edited_files(json, results, options.in_place);
      write_unseen(json, files.unseen);
    });
  } else if (options.diff) {
    for (const EditedFile& file : results) terminal.out.verbatim(file.diff);
  } else {
    (options.in_place ? print_changed_files : print_edited_text)(terminal.out, results);
  }
}

Exit execute_edit(const EditOptions& options, Terminal& terminal) {
  if (options.edits.empty()) throw Error("no edit is given", "see `djc edit --help`");
  TerminalObserver observer(terminal);
  ReadSettings input = options.members.read(observer);
  input.night = options.night;
  if (options.paths.empty() && input.night.empty())
    throw Error("no JCL is given to edit", "name files or folders, or a night with --night");
  PendingEdits files(files_to_edit(options.paths, input, observer), input);
  files.note_unread_jcl();
  for (const Finding& note : files.skipped) observer.on_finding(note);
  if (exit_under_strict(Exit::fine, files.unseen, options.answer) != Exit::fine) {
    print_unseen(terminal.errors(), files.unseen);
    print_remark(terminal.errors(), Severity::error,
                 "nothing was changed, because djc could not read some of the JCL");
    return Exit::no;
  }
  const bool prints_text = !options.diff && !options.in_place && !options.answer.json;
  if (files.size() > 1 && prints_text && !options.edits.back().is<StubJobs>())
    throw Error("standard output can take only one file's result",
                "use --diff to see the changes, or --in-place to make them");

  Editor(files, options.mode.value_or(EditMode::compat), input.encoding, observer).apply(options.edits);
  warn_of_changed_nights(files, input, observer);
  if (options.in_place) files.write();
  show_edits(files, options, terminal);
  if (options.diff) files.warn_of_unpatchable(observer);
  if (!options.answer.json) print_unseen(terminal.errors(), files.unseen);
  leak_until_exit(std::move(files));
  return Exit::fine;
}

}  // namespace

Subcommand edit_command() {
  return {"edit", "Change JCL and its networks, and keep the cards valid",
          "djc edit jcl/ --link PAYTAX PAYSLIP --diff", execute_edit};
}

}  // namespace djc
