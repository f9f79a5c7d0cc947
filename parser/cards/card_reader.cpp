#include "parser/cards/card_reader.hpp"

#include "parser/text/unicode.hpp"

namespace djc {

void CardReader::read() {
  taken_ = false;
  const std::optional<Line> line = lines_.next();
  at_end_ = !line;
  if (!line) return;
  const std::string_view text = mask_.apply(line->text);
  card_.line = line->number;
  card_.file = &lines_.file();
  card_.text = text;
  card_.columns = text;
  card_.plain = line->plain;
  card_.replacements = {};
  if (!line->plain) {
    narrowed_.clear();
    append_as_1252(narrowed_, text);
    card_.columns = narrowed_;
  }
  if (card_.dialect != nullptr && (has_byte(card_.columns, one_of<'%', '&', '{', '#'>) ||
                                   card_.columns.starts_with(')') || !preprocessor_.is_idle())) {
    preprocessor_.removes(card_) ? void(card_.columns = up_to(card_.columns, 0))
                                 : replacer_.apply(card_, preprocessor_);
  }
  if (listener_) listener_(card_);
}

}  // namespace djc
