#include "scheduler/state/name_index.hpp"

#include <map>

#include <rapidcheck.h>

#include "tests/support/catch.hpp"

namespace djc {

TEST_CASE("a roll answers as a map does") {
  CHECK(rc::check([](const std::vector<std::uint8_t>& numbers) {
    const auto name_of = [](int number) { return Name("JOB00" + std::to_string(number)); };
    NameIndex<std::size_t> index;
    std::map<int, std::size_t> map;
    for (std::size_t id = 0; id < numbers.size(); ++id)
      RC_ASSERT(index.add(name_of(numbers[id]), id) == map.try_emplace(numbers[id], id).first->second);
    for (int number = 0; number < 256; ++number)
      RC_ASSERT((index.find(name_of(number)) ==
                 (map.contains(number) ? std::optional(map[number]) : std::nullopt)));
    RC_ASSERT(index.ids().size() == map.size());
  }));
}

}  // namespace djc
