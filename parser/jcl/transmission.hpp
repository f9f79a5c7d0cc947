#pragma once

#include <string>
#include <vector>

#include "parser/cards/card_statement.hpp"

namespace djc {

/// The cards that follow XMIT or //*ROUTE XEQ.
struct Records {
  std::string text;  ///< As transmitted, a line for each.
  std::uint32_t first_line = 0;
  std::vector<std::string> jobs;  ///< The names on their JOB statements.
  bool begins_with_njb = false;
};

/// X1: takes the records that the statement sends or, after an error, loses. Further faults are reported on
/// the statement.
Records take_records(CardReader& cards, CardStatement& statement, const ControlStatement& sender,
                     bool internal_reader);

/// Whether the card is /*EOF, which ends a job on an internal reader, or /*DEL, which discards it.
bool is_reader_control(std::string_view card, std::string_view which);

}  // namespace djc
