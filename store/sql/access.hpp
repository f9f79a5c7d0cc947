#pragma once

#include <cstdint>

namespace djc {

enum class Access : std::uint8_t {
  read,    ///< The store must exist.
  change,  ///< The same, but it can be written.
  write,   ///< It is made if need be.
  create,  ///< It must not exist.
};

}  // namespace djc
