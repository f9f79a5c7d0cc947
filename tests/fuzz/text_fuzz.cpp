#include "parser/text/saved_file.hpp"
#include "parser/text/unicode.hpp"
#include "tests/fuzz/target.hpp"

namespace djc {

// Encodings and records: the reader that streams, and the one that edits.
void fuzz(std::string_view input) {
  for (LineReader lines(decoded_text(view_of(input), "input", {}), "input"); const auto line = lines.next();)
    ensure(is_utf8(line->text), "lines are UTF-8");
  const SavedFile file("input", std::string(input), {});
  std::size_t count = 0;
  for (LineReader lines = lines_of(file.text()); lines.next();) ++count;
  ensure(count == file.size(), "the text has one line for each record");
  if (file.size() == 0) return;
  ensure(file.with({{0, {std::string(file.line(0))}}}) == input,
         "a line that replaces itself changes no byte");
  [[maybe_unused]] const std::string longer = file.with({{file.size() - 1, {"//A", "//B"}}});
}

}  // namespace djc
