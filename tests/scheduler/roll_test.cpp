#include "scheduler/state/roll.hpp"

#include <map>

#include <rapidcheck.h>

#include "tests/support/catch.hpp"

namespace djc {

TEST_CASE("a roll answers as a map does") {
  CHECK(rc::check([](const std::vector<std::uint8_t>& numbers) {
    const auto name_of = [](int number) { return Name("JOB00" + std::to_string(number)); };
    Roll<std::size_t> roll;
    std::map<int, std::size_t> map;
    for (std::size_t id = 0; id < numbers.size(); ++id)
      RC_ASSERT(roll.add(name_of(numbers[id]), id) == map.try_emplace(numbers[id], id).first->second);
    for (int number = 0; number < 256; ++number)
      RC_ASSERT(
          (roll.find(name_of(number)) == (map.contains(number) ? std::optional(map[number]) : std::nullopt)));
    RC_ASSERT(roll.ids().size() == map.size());
  }));
}

}  // namespace djc
