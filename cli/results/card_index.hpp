#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "scheduler/model/definition.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/statement.hpp"

namespace djc {

/// The text that was read during a night, in which the cards of each job can be found again.
class CardIndex {
 public:
  /// Whole lines. They join the last text if they follow on from it.
  void add(const std::string& file, std::uint32_t first_line, std::string_view lines);

  /// Empty if they are not here.
  [[nodiscard]] std::string cards_of(const JobDefinition& job) const;
  /// Null if there is none.
  [[nodiscard]] const Deck* deck_of(const JobDefinition& job) const;

 private:
  struct Start {
    const Deck* deck;
    std::size_t offset;
    std::uint32_t line;
  };

  [[nodiscard]] const Start* find(const JobDefinition& job) const;

  std::deque<Deck> decks_;
  std::uint32_t next_line_ = 0;
  std::map<Name, std::vector<Start>> starts_;  ///< The cards that look like JOB statements.
};

}  // namespace djc
