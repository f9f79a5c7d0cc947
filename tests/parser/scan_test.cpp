#include "parser/text/scan.hpp"

#include <string>
#include <vector>

#include "tests/support/catch.hpp"

namespace djc {
namespace {

bool finds_each_comma(std::string_view text, std::size_t offset) {
  std::vector<std::size_t> expected;
  for (std::size_t at = offset; at < text.size(); ++at) {
    if (text[at] == ',') expected.push_back(at);
  }
  std::vector<std::size_t> met;
  walk_bytes(text, one_of<'(', ','>, offset, [&](std::size_t at) {
    met.push_back(at);
    return false;
  });
  return met == expected &&
         find_byte(text, one_of<','>, offset) == (expected.empty() ? text.size() : expected.front());
}

}  // namespace

TEST_CASE("a walk meets each match once, at any length and from any offset") {
  std::size_t wrong = 0;
  for (std::size_t size = 0; size <= 50; ++size) {
    for (std::size_t gap = 1; gap <= size + 1; ++gap) {
      // No room after the text, so that the sanitizer sees a read past its end.
      std::vector<char> bytes(size, '\xE9');
      for (std::size_t at = gap - 1; at < size; at += gap) bytes[at] = ',';
      for (std::size_t offset = 0; offset <= size; ++offset) {
        if (!finds_each_comma({bytes.data(), size}, offset)) ++wrong;
      }
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("a count of bytes does not overflow when all of them match") {
  const std::size_t size = GENERATE(0U, 1U, 2031U, 2032U, 2033U, 100'000U);
  CHECK(count_bytes(std::string(size, '\n'), one_of<'\n'>) == size);
  CHECK(count_bytes(std::string(size, 'x') + '\n', one_of<'\n'>) == 1);
}

}  // namespace djc
