#pragma once

#include <cerrno>
#include <system_error>

namespace djc {

/// Throws what errno says, unless the call succeeded.
inline void require_success(bool succeeded) {
  if (!succeeded) throw std::system_error(errno, std::generic_category());
}

}  // namespace djc
