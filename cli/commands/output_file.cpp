#include "cli/commands/output_file.hpp"

#include <filesystem>

#include "cli/session/arguments.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

std::string ending_of(const std::string& path) {
  return to_lower(std::filesystem::path(path).extension().native());
}

void require_fit_output(const Options& options, std::string_view remedy) {
  if (options.out.empty()) return;
  if (const std::string ending = ending_of(options.out);
      !ending.empty() &&
      is_among(ending,
               ".bmp .docx .eps .gif .jpeg .jpg .pdf .png .pptx .ps .svgz .tif .tiff .vsdx .webp .xlsx"))
    throw Error(fmt::format("djc does not write {} files", ending), std::string(remedy));
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(options.out, ignored)) return;
  std::vector<std::string> inputs = options.paths;
  inputs.insert(inputs.end(), {options.site, store_path(options)});
  for (const std::string& input : inputs) {
    if (std::filesystem::equivalent(input, options.out, ignored))
      throw Error(fmt::format("-o would replace {}, which djc reads", input), "name another file");
  }
}

}  // namespace djc
