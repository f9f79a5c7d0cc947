#include "parser/text/text_file.hpp"
#include "parser/text/transmit_file.hpp"
#include "tests/fuzz/target.hpp"

namespace djc {

void fuzz(std::string_view input) {
  for (const auto& [name, member] : read_transmit_file(input, "input")) {
    ensure(!name.empty() && name.find_first_of("/.") == std::string::npos,
           "a member's name is one part of a path");
    for (LineReader lines(decoded_text(view_of(*member.records), name, {}), name); lines.next();) {
    }
  }
}

}  // namespace djc
