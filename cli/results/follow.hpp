#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "scheduler/model/event.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/switches.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

/// What one `follow`, or one update under --watch, has done to the store.
struct FollowResult {
  struct Surprise {
    Event event;
    std::vector<Assume> explanations{};  ///< With any one of these, it is no surprise.
  };

  std::vector<Event> events{};
  std::vector<Surprise> surprises{};
  Time clock{};
  std::optional<Time>
      later_time{};  ///< Of the log's last line, if a followed store's clock has stayed before it.
  std::optional<Time> log_end{};
  std::size_t followed = 0;  ///< Messages.
  std::size_t repeats = 0;
  std::size_t other_jobs = 0;
  bool has_changed = false;
  bool has_known_message = false;
  Omissions unseen{};

  [[nodiscard]] bool has_own_jobs() const { return followed + repeats > 0; }
};

}  // namespace djc
