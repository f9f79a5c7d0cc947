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
  if (!line->plain) {
    narrowed_.clear();
    append_as_1252(narrowed_, text);
    card_.columns = narrowed_;
  }
  if (listener_) listener_(card_);
}

}  // namespace djc
