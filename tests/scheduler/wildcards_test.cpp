#include "scheduler/model/wildcards.hpp"

#include <string>
#include <vector>

#include <fnmatch.h>
#include <rapidcheck.h>

#include "tests/support/catch.hpp"

namespace djc {

TEST_CASE("wildcards match as the C library's do") {
  const std::vector<std::string> pieces{"a", "b",    "1",    "/",      "*",    "*",    "?",           "\\*",
                                        "]", "[ab]", "[!a]", "[^a-b]", "[]a]", "[a-]", "[[:digit:]b]"};
  const auto texts =
      rc::gen::resize(4, rc::gen::container<std::string>(rc::gen::elementOf(std::string("aab1/*]-"))));
  CHECK(rc::check([&] {
    std::string pattern;
    for (int count = *rc::gen::inRange(0, 5); count > 0; --count) pattern += *rc::gen::elementOf(pieces);
    for (const std::string& text : *rc::gen::container<std::vector<std::string>>(30, texts))
      RC_ASSERT(matches_wildcards(pattern, text) == (fnmatch(pattern.c_str(), text.c_str(), 0) == 0));
  }));
  CHECK(matches_wildcards("a[b", "a[b"));
}

}  // namespace djc
