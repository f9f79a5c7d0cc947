#include "cli/terminal/output.hpp"

#include <array>
#include <system_error>

#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/error.hpp"
#include "system/process.hpp"

namespace djc {
namespace {

constexpr std::size_t flush_bytes = std::size_t{64} * 1024;

bool wants_colour(Stream stream) {
  return environment_variable("NO_COLOR").value_or("").empty() && can_show_colour(stream);
}

std::string_view escape_for(Style style) {
  constexpr auto escapes = std::to_array<std::string_view>(
      {"\33[0m", "\33[1m", "\33[2m", "\33[32m", "\33[33m", "\33[1;31m", "\33[36m"});
  return escapes.at(static_cast<std::size_t>(style));
}

/// Controls, and the marks that reverse the direction of text.
bool is_unsafe(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

// One character stands for one, so that a mark under a column stays under it.
void append_printable(std::string& buffer, std::string_view text) {
  while (!text.empty()) {
    std::size_t plain = 0;
    while (plain < text.size() && text[plain] >= ' ' && text[plain] <= '~') ++plain;
    buffer += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) return;
    const char32_t character = take_character(text).value_or(replacement_character);
    const char32_t stand_in = character == '\t' ? U'→' : replacement_character;
    append_utf8(buffer, is_unsafe(character) ? stand_in : character);
  }
}

}  // namespace

void show_status(std::string_view text) noexcept {
  static std::size_t width = 0;
  if (width == 0 && text.empty()) return;
  try {
    write_to(Stream::errors,
             '\r' + std::string(std::exchange(width, text.size()), ' ') + '\r' + std::string(text));
  } catch (const std::bad_alloc&) {
    // The work will run out of memory too, and say so.
  }
}

std::string printable(std::string_view text) {
  std::string safe;
  append_printable(safe, text);
  return safe;
}

Output::Output(Stream stream) : stream_(stream), colour_(wants_colour(stream)) {}

Output& Output::put(std::string_view text, Style style) {
  if (std::exchange(at_line_start_, false)) buffer_ += margin_;
  const bool styled = colour_ && style != Style::plain && !text.empty();
  if (styled) buffer_ += escape_for(style);
  append_printable(buffer_, text);
  if (styled) buffer_ += escape_for(Style::plain);
  return *this;
}

Output& Output::column(std::string_view text, std::size_t width, Style style) {
  put(text, style);
  buffer_.append(text.size() < width ? width - text.size() + 1 : 1, ' ');
  return *this;
}

void Output::line(std::string_view text, Style style) {
  put(text, style);
  while (buffer_.ends_with(' ')) buffer_.pop_back();
  at_line_start_ = has_line_ = true;
  raw("\n");
  if (stream_ == Stream::errors) flush();
}

void Output::gap() {
  if (has_line_) line();
}

void Output::raw(std::string_view text) {
  buffer_ += text;
  if (buffer_.size() >= flush_bytes) flush();
}

bool Output::is_terminal() const { return stream_ && is_a_terminal(*stream_); }

void Output::verbatim(std::string_view lines) {
  if (!is_terminal()) return raw(lines);
  for (const std::string_view text : lines_in(lines)) line(text);
}

void Output::discard() {
  if (std::exchange(held_, false)) buffer_.clear();
}

void Output::release() {
  held_ = false;
  flush();
}

void Output::flush() {
  if (held_ || buffer_.empty() || !stream_) return;
  if (is_terminal()) show_status({});
  if (const std::error_code failure = write_to(*stream_, std::exchange(buffer_, {})))
    throw Error("cannot write the output: " + failure.message());
}

}  // namespace djc
