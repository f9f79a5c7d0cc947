#pragma once

#include <cstdint>

#include "scheduler/model/words.hpp"

namespace djc {

enum class Comparison : std::uint8_t { eq, ne, ge, gt, le, lt };
constexpr auto words(Comparison /*tag*/) { return spellings("EQ", "NE", "GE", "GT", "LE", "LT"); }

constexpr bool compares(std::int32_t left, Comparison comparison, std::int32_t right) {
  switch (comparison) {
    case Comparison::eq: return left == right;
    case Comparison::ne: return left != right;
    case Comparison::ge: return left >= right;
    case Comparison::gt: return left > right;
    case Comparison::le: return left <= right;
    default: return left < right;
  }
}

}  // namespace djc
