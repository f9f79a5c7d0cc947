#include "cli/json/writer.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "scheduler/model/format.hpp"

namespace djc {

JsonWriter& JsonWriter::key(std::string_view name) {
  separate(open_.size() == 1);
  after_key_ = true;
  value(name);
  out_.raw(": ");
  after_key_ = true;
  return *this;
}

void JsonWriter::value(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; })) {
    literal("\"");
    out_.raw(text);
    return out_.raw("\"");
  }
  // As ASCII, so that no control character reaches a terminal. A file's name need not be UTF-8.
  literal(nlohmann::json(text).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace));
}

void JsonWriter::value(double number) {
  std::string text = fmt::format("{:.6f}", number);
  while (text.ends_with('0') && !text.ends_with(".0")) text.pop_back();
  literal(text);
}

void JsonWriter::literal(std::string_view json) {
  separate();
  out_.raw(json);
}

// The document's own members, and the objects in its lists, each get a line, for people and for diff.
void JsonWriter::separate(bool on_new_line) {
  if (std::exchange(after_key_, false)) return;
  const bool first = std::exchange(first_, false);
  if (!first) out_.raw(on_new_line ? "," : ", ");
  if (on_new_line && (!first || open_.size() > 1)) out_.raw('\n' + std::string(open_.size(), ' '));
}

void JsonWriter::open(char bracket) {
  separate(bracket == '{' && open_.ends_with('['));
  out_.raw({&bracket, 1});
  open_ += bracket;
  first_ = true;
}

void JsonWriter::close(char bracket) {
  out_.raw({&bracket, 1});
  open_.pop_back();
  first_ = false;
  if (open_.empty()) out_.raw("\n");
}

}  // namespace djc
