#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/writer.hpp"
#include "cli/session/editor.hpp"
#include "cli/session/last_use.hpp"
#include "cli/text/findings.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

void print_result(Output& out, const PendingEdits& files, const Options& options) {
  std::size_t changed = 0;
  for (std::size_t index = 0; index < files.size(); ++index) {
    const SavedFile& file = files[index].file;
    if (files.is_changed(index)) ++changed;
    if (options.diff) {
      out.verbatim(files.diff(index));
    } else if (options.in_place) {
      if (files.is_changed(index)) out.line("Changed " + file.path());
    } else {
      // Several files, which --stub allows, make one deck.
      out.is_terminal() || files.size() > 1 ? out.verbatim(file.text()) : out.raw(file.bytes());
    }
  }
  if (options.in_place && !options.diff)
    out.line(fmt::format("{} of {} changed.", changed, counted(files.size(), "file")), Style::strong);
}

void write_files(Output& out, const PendingEdits& files, const Options& options) {
  JsonWriter json(out);
  json.object([&] {
    json.field("written", options.in_place).key("files").array([&] {
      for (std::size_t index = 0; index < files.size(); ++index) {
        json.object([&] {
          json.field("file", files[index].file.path())
              .field("changed", files.is_changed(index))
              .field("diff", files.diff(index));
        });
      }
    });
    write_unseen(json, files.unseen);
  });
}

void note_unread_jcl(PendingEdits& files) {
  for (std::size_t index = 0; index < files.size(); ++index)
    files.unseen.insert(files.unseen.end(), files[index].unread.begin(), files[index].unread.end());
  std::ranges::stable_sort(files.unseen, {}, &Omission::kind);
}

}  // namespace

Exit edit_command(const Options& options, Terminal& terminal) {
  if (options.edits.empty()) throw Error("no edit is given", "see `djc edit --help`");
  PendingEdits files(options);
  note_unread_jcl(files);
  for (const Finding& note : files.skipped) print_finding(terminal.errors(), note);
  if (strictly(Exit::fine, files.unseen, options) != Exit::fine) {
    print_unseen(terminal.errors(), files.unseen);
    print_remark(terminal.errors(), Severity::error, "nothing was changed, since JCL went unread");
    return Exit::no;
  }
  if (files.size() > 1 && !options.diff && !options.in_place && !options.json &&
      options.edits.back().flag != "--stub") {
    throw Error("standard output can take only one file's result",
                "use --diff to see the changes, or --in-place to make them");
  }
  Editor(files, options.mode == "record" ? EditMode::record : EditMode::compat, options, terminal)
      .apply(options.edits);
  if (options.in_place) files.write();
  (options.json ? write_files : print_result)(terminal.out, files, options);
  if (options.diff) files.warn_of_unpatchable(terminal.errors());
  if (!options.json) print_unseen(terminal.errors(), files.unseen);
  leave_until_exit(std::move(files));
  return Exit::fine;
}

}  // namespace djc
