#pragma once

#include <cstddef>

namespace djc {

inline constexpr std::size_t card_columns = 80;
// The last column that each kind of statement may use. Columns 73 to 80 are for sequence numbers.
inline constexpr std::size_t last_jcl_column = 71;
inline constexpr std::size_t last_jes3_column = 72;

}  // namespace djc
