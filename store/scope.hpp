#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace djc {

/// How much of a store to load.
enum class Scope : std::uint8_t {
  live,  ///< Unfinished jobs, open networks, and the ended jobs that those still depend on.
  all,
};

/// Is told now and then how many jobs have been saved. It may throw, to give up.
using SaveProgress = std::function<void(std::size_t)>;

}  // namespace djc
