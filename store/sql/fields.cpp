#include "store/sql/fields.hpp"

#include <sqlite3.h>

namespace djc {

void put(Query& query, int index, Holds holds) {
  std::string text;
  for (const Hold hold : all_values<Hold>()) {
    if (holds.has(hold)) text.append(text.empty() ? "" : " ").append(word(hold));
  }
  query.bind(index, text);
}

void get(const SQLite::Column& column, Holds& holds) {
  holds = {};
  for (std::string_view rest = column.getText(); !rest.empty();) {
    const std::string_view text = rest.substr(0, rest.find(' '));
    const std::optional<Hold> hold = from_word<Hold>(text);
    if (!hold) fail_on_word(text);
    holds.set(*hold);
    rest.remove_prefix(std::min(text.size() + 1, rest.size()));
  }
}

void fail_on_word(std::string_view text) {
  throw SQLite::Exception("a column holds the unknown word '" + std::string(text) + "'", SQLITE_CORRUPT);
}

}  // namespace djc
