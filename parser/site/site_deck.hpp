#pragma once

#include <string>
#include <vector>

#include "parser/cards/card_statement.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/text_file.hpp"

namespace djc {

/// The statements of an initialization deck up to ENDINISH, with those of each INCLUDE member in its place.
struct SiteDeck {
  /// A member is a file in the deck's own folder. One that is not there gives a warning.
  SiteDeck(LineReader lines, const Encoding& encoding);

  std::vector<CardStatement> statements;
  std::vector<std::string> files;  ///< Of each statement.
};

}  // namespace djc
