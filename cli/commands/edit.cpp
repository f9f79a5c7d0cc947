#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/writer.hpp"
#include "cli/session/editor.hpp"
#include "cli/session/last_use.hpp"
#include "cli/text/findings.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

void print_result(Output& out, const Workbench& bench, const Options& options) {
  std::size_t changed = 0;
  for (std::size_t index = 0; index < bench.size(); ++index) {
    const SavedFile& file = bench[index].file;
    if (bench.is_changed(index)) ++changed;
    if (options.diff) {
      out.verbatim(bench.diff(index));
    } else if (options.in_place) {
      if (bench.is_changed(index)) out.line("Changed " + file.path());
    } else {
      // Several files, which --stub allows, make one deck.
      out.is_terminal() || bench.size() > 1 ? out.verbatim(file.text()) : out.raw(file.bytes());
    }
  }
  if (options.in_place && !options.diff)
    out.line(fmt::format("{} of {} changed.", changed, counted(bench.size(), "file")), Style::strong);
}

void write_files(Output& out, const Workbench& bench, const Options& options) {
  JsonWriter json(out);
  json.object([&] {
    json.field("written", options.in_place).key("files").array([&] {
      for (std::size_t index = 0; index < bench.size(); ++index) {
        json.object([&] {
          json.field("file", bench[index].file.path())
              .field("changed", bench.is_changed(index))
              .field("diff", bench.diff(index));
        });
      }
    });
    write_unseen(json, bench.unseen);
  });
}

void note_unread_jcl(Workbench& bench) {
  for (std::size_t index = 0; index < bench.size(); ++index)
    bench.unseen.insert(bench.unseen.end(), bench[index].unread.begin(), bench[index].unread.end());
  std::ranges::stable_sort(bench.unseen, {}, &Omission::kind);
}

}  // namespace

Exit edit_command(const Options& options, Terminal& terminal) {
  if (options.edits.empty()) throw Error("no edit is given", "see `djc edit --help`");
  Workbench bench(options);
  note_unread_jcl(bench);
  for (const Finding& note : bench.skipped) print_finding(terminal.errors(), note);
  if (strictly(Exit::fine, bench.unseen, options) != Exit::fine) {
    print_unseen(terminal.errors(), bench.unseen);
    print_remark(terminal.errors(), Severity::error, "nothing was changed, since JCL went unread");
    return Exit::no;
  }
  if (bench.size() > 1 && !options.diff && !options.in_place && !options.json &&
      options.edits.back().flag != "--stub") {
    throw Error("standard output can take only one file's result",
                "use --diff to see the changes, or --in-place to make them");
  }
  Editor(bench, options.mode == "record" ? EditMode::record : EditMode::compat, options, terminal)
      .apply(options.edits);
  if (options.in_place) bench.write();
  (options.json ? write_files : print_result)(terminal.out, bench, options);
  if (options.diff) bench.warn_of_unpatchable(terminal.errors());
  if (!options.json) print_unseen(terminal.errors(), bench.unseen);
  leave_until_exit(std::move(bench));
  return Exit::fine;
}

}  // namespace djc
