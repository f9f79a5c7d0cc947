#pragma once

#include <cstdint>

namespace djc {

enum class Access : std::uint8_t {
  read,             ///< The store must exist.
  write_existing,   ///< The same, but it can be written.
  write_or_create,  ///< It is made if need be.
  create_new,       ///< It must not exist.
};

}  // namespace djc
