#include "scheduler/analysis/forecast/histogram.hpp"

#include <algorithm>

#include <rapidcheck.h>

#include "tests/support/catch.hpp"

namespace djc {

TEST_CASE("a histogram is the same in any order and any parts, and is within a bin of the truth") {
  CHECK(rc::check([] {
    auto values = *rc::gen::nonEmpty(
        rc::gen::container<std::vector<std::int64_t>>(rc::gen::inRange<std::int64_t>(-90'000, 90'000)));
    Histogram whole(64);
    std::array<Histogram, 2> parts{Histogram(64), Histogram(64)};
    for (const std::int64_t value : values) whole.add(value);
    std::ranges::sort(values);
    for (const std::int64_t value : values) parts.at(value % 3 == 0 ? 0 : 1).add(value);
    parts[0].add(parts[1]);
    RC_ASSERT(whole.quantile(0.5) == parts[0].quantile(0.5));
    RC_ASSERT(std::abs(*whole.quantile(0.5) - values[(values.size() - 1) / 2]) <=
              (values.back() - values.front()) / 31);
  }));
}

}  // namespace djc
