#include "parser/threads/workers.hpp"

#include <atomic>
#include <stdexcept>

#include "tests/support/catch.hpp"

namespace djc {

TEST_CASE("parallel results come in order, and only a few wait") {
  const std::size_t count = GENERATE(0U, 1U, 2U, 1000U);
  std::atomic<std::size_t> begun = 0;
  std::size_t taken = 0;
  const auto work = [&](std::size_t index) {
    ++begun;
    return index;
  };
  in_parallel(count, work, [&](std::size_t index) {
    REQUIRE(begun <= taken + 4 * cores());
    REQUIRE(index == taken++);
  });
  CHECK(taken == count);
}

TEST_CASE("a failure in parallel work comes after the results before it") {
  std::size_t taken = 0;
  const auto work = [](std::size_t index) { return index == 7 ? throw std::range_error("seven") : index; };
  CHECK_THROWS_AS(in_parallel(100, work, [&](std::size_t /*index*/) { ++taken; }), std::range_error);
  CHECK(taken == 7);
}

}  // namespace djc
