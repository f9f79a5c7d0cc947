#include "cli/commands/output_file.hpp"

#include "parser/deck/deck_reader.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/file_writer.hpp"
#include "parser/text/paths.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

std::string OutputFile::ending() const { return to_lower(extension_of(path)); }

void OutputFile::refuse_unsupported_ending(std::string_view remedy) const {
  if (const std::string kind = ending();

      is_among(kind,
               ".bmp .docx .eps .gif .jpeg .jpg .pdf .png .pptx .ps .svgz .tif .tiff .vsdx .webp .xlsx"))
    throw Error(fmt::format("djc does not write {} files", kind), std::string(remedy));
}

void OutputFile::write(const std::string& text, const StoreOptions& store) const {
  if (kind_of_file(path) == FileKind::regular) {
    const bool is_input = has_been_read(path) || is_same_file(store.path(), path);
    std::string start;
    if (why_unreadable(path).empty()) open_file(path)->append_to(start);
    if (!is_djc_output(start) && (is_input || start.starts_with("//") || has_job_card_inside(path)))
      throw Error(fmt::format("-o would replace {}, which is {}", path,
                              is_input ? "an input of this command" : "JCL"),
                  "name another file");
  }
  replace_files({{path, text}});
}

}  // namespace djc
