#include "parser/text/printout.hpp"

#include <optional>
#include <utility>

#include "parser/text/ascii.hpp"
#include "parser/text/columns.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/unicode.hpp"

namespace djc {
namespace {

constexpr std::string_view member_heading = "MEMBER NAME ";

struct Printout {
  bool is_listing = false;
  std::size_t margin = 0;  ///< The columns before each card.
};

bool is_page_heading(std::string_view line) {
  line = trim(from(line, 1));
  return take_field(line) == "PAGE" && to_number(line);
}

/// A control character, and blanks or the number of a statement.
bool is_listing_margin(std::string_view margin) {
  return margin.find_first_not_of(" 0123456789", 1) == std::string_view::npos;
}

/// Only JCL statements are numbered there, and the first is the JOB statement.
std::optional<Printout> listing_in(const std::vector<std::string_view>& lines) {
  std::optional<Printout> listing;
  for (const std::string_view line : lines) {
    const std::size_t margin = line.find("//");
    if (margin == 0) return std::nullopt;
    if (margin == std::string_view::npos || !is_listing_margin(up_to(line, margin))) continue;
    const std::string_view number = trim(up_to(line, margin).substr(1));
    std::string_view card = from(line, margin);
    if (!number.empty() && card.starts_with("//*")) return std::nullopt;
    take_field(card);
    if (!listing && number == "1" && trim_right(take_field(card)).starts_with("JOB"))
      listing = {true, margin};
  }
  return listing;
}

std::optional<Printout> printout_in(std::string_view start) {
  if (start.starts_with("\uFEFF")) start.remove_prefix(3);
  std::string text(start);
  std::ranges::replace(text, '\r', '\n');
  for (auto at = text.find("\u0085"); at != std::string::npos; at = text.find("\u0085", at))
    text.replace(at, 2, "\n\n");
  std::vector<std::string_view> lines = lines_in(text);
  std::erase_if(lines,
                [](std::string_view line) { return trim(from(line, 1)).empty() || is_page_heading(line); });
  if (lines.empty()) return std::nullopt;
  if (lines.front().starts_with(member_heading)) return Printout();
  std::string_view after_control = lines.front();
  take_character(after_control);
  return after_control.starts_with(member_heading) ? Printout{false, 1} : listing_in(lines);
}

/// A listing has no in-stream data, so what would wait for a delimiter must not.
std::string without_delimiter(std::string_view whole) {
  std::string card(up_to(whole, last_jcl_column));
  std::string_view operands = card;
  take_field(operands);
  if (take_field(operands) == "DD" && operands.substr(0, operands.find_first_of(" ,")) == "DATA")
    card.replace(card.size() - operands.size(), 4, "*");
  if (const std::size_t at = card.find("DLM=");
      at != std::string::npos && (card[at - 1] == ',' || card[at - 1] == ' ')) {
    const std::size_t value_end = from(card, at + 4).starts_with('\'') ? card.find('\'', at + 5) : at;
    const std::size_t end = std::min(card.find_first_of(" ,", value_end), card.size());
    card.erase(card[at - 1] == ',' ? at - 1 : at, end - at + 1);
  }
  return card == up_to(whole, last_jcl_column) ? std::string(whole) : card;
}

class PrintedCards final : public ByteSource {
 public:
  PrintedCards(LineReader lines, Printout printout) : lines_(std::move(lines)), printout_(printout) {}

  bool append_to(std::string& buffer) override {
    const std::optional<Line> line = lines_.next();
    if (line)
      buffer.append(printout_.is_listing ? listed_card(line->text) : punched_card(line->text)) += '\n';
    return line.has_value();
  }

 private:
  /// The statements of procedures, which begin with XX or ++, and all messages are left out.
  [[nodiscard]] std::string listed_card(std::string_view line) const {
    const std::string_view card = from(line, printout_.margin);
    if (!is_listing_margin(up_to(line, printout_.margin))) return "";
    // Older systems show comments and JES3 statements so.
    if (card.starts_with("***")) return "//*" + std::string(from(card, 3));
    if (card.starts_with("//*") || card.starts_with("/*")) return std::string(card);
    return card.starts_with("//") ? without_delimiter(card) : "";
  }

  std::string punched_card(std::string_view line) {
    if (is_page_heading(line)) return "";
    if (printout_.margin > 0 && !line.empty()) take_character(line);
    if (!line.starts_with(member_heading)) return std::string(line);
    std::string_view rest = trim_left(from(line, member_heading.size()));
    const std::string name(take_field(rest));
    // A printed member has its heading again on each page.
    return std::exchange(member_, name) == name ? "" : "./ ADD NAME=" + name;
  }

  LineReader lines_;
  Printout printout_;
  std::string member_;
};

}  // namespace

Bytes cards_in_printout(Bytes text, const std::string& file) {
  // The job log that comes before a listing may be long.
  constexpr std::size_t sample_bytes = std::size_t{60} * 1024;
  std::string start;
  bool more = text->append_to(start);
  while (more && start.size() < sample_bytes && !start.starts_with("//")) more = text->append_to(start);
  const std::optional<Printout> printout =
      start.starts_with("//") ? std::nullopt : printout_in(up_to(start, sample_bytes));
  text = bytes_of(std::move(start), more ? std::move(text) : nullptr);
  return printout ? std::make_unique<PrintedCards>(LineReader(std::move(text), file), *printout)
                  : std::move(text);
}

}  // namespace djc
