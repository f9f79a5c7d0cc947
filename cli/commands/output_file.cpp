#include "cli/commands/output_file.hpp"

#include <filesystem>

#include "cli/session/arguments.hpp"
#include "parser/deck/deck_reader.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/file_writer.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

std::string ending_of(const std::string& path) {
  return to_lower(std::filesystem::path(path).extension().native());
}

void require_fit_output(const Options& options, std::string_view remedy) {
  if (const std::string ending = ending_of(options.out);

      is_among(ending,
               ".bmp .docx .eps .gif .jpeg .jpg .pdf .png .pptx .ps .svgz .tif .tiff .vsdx .webp .xlsx"))
    throw Error(fmt::format("djc does not write {} files", ending), std::string(remedy));
}

void write_output(const std::string& text, const Options& options) {
  std::error_code ignored;
  if (std::filesystem::is_regular_file(options.out, ignored)) {
    const bool is_input =
        has_been_read(options.out) || std::filesystem::equivalent(store_path(options), options.out, ignored);
    std::string start;
    if (why_unreadable(options.out).empty()) open_file(options.out)->append_to(start);
    if (!is_djc_output(start) && (is_input || start.starts_with("//") || has_job_card_inside(options.out)))
      throw Error(fmt::format("-o would replace {}, which is {}", options.out,
                              is_input ? "an input of this command" : "JCL"),
                  "name another file");
  }
  replace_files({{options.out, text}});
}

}  // namespace djc
