#include "parser/library/data_sets.hpp"

#include <utility>

#include "parser/process/process_cards.hpp"
#include "parser/text/printout.hpp"

namespace djc {

LineReader open_deck(const Deck& deck, const Encoding& encoding) {
  Bytes text = deck.text ? bytes_of(*deck.text) : decoded_text(open_file(deck.path), deck.path, encoding);
  return {cards_in_printout(std::move(text), deck.path), deck.path, deck.first_line};
}

std::string masked_data_set(const Deck& deck, const Encoding& encoding, PasswordMask* mask) {
  std::string text;
  LineReader lines = open_deck(deck, encoding);
  while (const std::optional<Line> line = lines.next()) text.append(line->text) += '\n';
  PasswordMask own;
  return masked_process(text, mask != nullptr ? *mask : own);
}

}  // namespace djc
