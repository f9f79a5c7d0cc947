#include "cli/text/edit.hpp"

#include <algorithm>

#include "scheduler/model/format.hpp"

namespace djc {

void print_edited_text(Output& out, std::span<const EditedFile> files) {
  for (const EditedFile& edited : files)
    out.is_terminal() || files.size() > 1 ? out.verbatim(edited.file.text()) : out.raw(edited.file.bytes());
}

void print_changed_files(Output& out, std::span<const EditedFile> files) {
  for (const EditedFile& edited : files) {
    if (edited.is_changed) out.line("Changed " + edited.file.path());
  }
  out.line(fmt::format("{} of {} changed.", std::ranges::count(files, true, &EditedFile::is_changed),
                       counted(files.size(), "file")),
           Style::strong);
}

}  // namespace djc
