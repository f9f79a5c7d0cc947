#include "parser/text/records.hpp"

#include <array>
#include <tuple>
#include <utility>
#include <vector>

#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

constexpr std::size_t word_bytes = 4;

class VariableRecords final : public ByteSource {
 public:
  VariableRecords(Bytes source, std::string file, char line_end)
      : source_(std::move(source)), file_(std::move(file)), line_end_(line_end) {}

  bool append_to(std::string& buffer) override {
    if (!source_->append_to(bytes_)) {
      if (!bytes_.empty() && bytes_ != "\x1A") fail();
      return false;
    }
    std::string_view rest = bytes_;
    while (rest.size() >= word_bytes) {
      const std::size_t length = described_length(rest);
      if (length == 0) fail();
      if (length > rest.size()) break;
      const std::string_view content = rest.substr(word_bytes, length - word_bytes);
      const bool is_block = has_descriptor_words(content, true);
      rest.remove_prefix(is_block ? word_bytes : length);
      if (is_block) continue;
      buffer.append(content) += line_end_;
      ++records_;
    }
    bytes_.erase(0, bytes_.size() - rest.size());
    return true;
  }

 private:
  [[noreturn]] void fail() const { throw broken_record(file_, records_ + 1); }

  Bytes source_;
  std::string file_;
  char line_end_;
  std::string bytes_;
  std::size_t records_ = 0;
};

class RecordsOfBytes final : public ByteSource {
 public:
  RecordsOfBytes(Bytes source, std::size_t length, const std::optional<CodePage>& page)
      : source_(std::move(source)), length_(length), ebcdic_(page && page->is_ebcdic()) {
    if (page) codec_.emplace(*page);
  }

  bool append_to(std::string& buffer) override {
    const bool more = source_->append_to(bytes_);
    const bool any = !bytes_.empty();
    if (ebcdic_) translate_pc_controls(bytes_);
    std::string_view rest = bytes_;
    for (; rest.size() >= (more ? length_ : 1); rest = from(rest, length_)) {
      const std::string_view record = up_to(rest, length_);
      codec_ ? codec_->decode_card(record, buffer) : void(buffer += record);
      if (record.size() == length_) buffer += '\n';
    }
    bytes_.erase(0, bytes_.size() - rest.size());
    return more || any;
  }

 private:
  Bytes source_;
  std::size_t length_;
  bool ebcdic_;
  std::optional<RecordCodec> codec_;
  std::string bytes_;
};

class RecordsOfCharacters final : public ByteSource {
 public:
  RecordsOfCharacters(Bytes source, std::size_t length) : source_(std::move(source)), length_(length) {}

  bool append_to(std::string& buffer) override {
    constexpr std::size_t longest_character = 4;
    const bool more = source_->append_to(text_);
    const bool any = !text_.empty();
    std::string_view rest = text_;
    while (rest.size() >= (more ? longest_character : 1)) {
      const std::string_view before = rest;
      if (take_character(rest) == U'\uFEFF') continue;
      buffer += before.substr(0, before.size() - rest.size());
      if (++columns_ % length_ == 0) buffer += '\n';
    }
    text_.erase(0, text_.size() - rest.size());
    return more || any;
  }

 private:
  Bytes source_;
  std::size_t length_;
  std::string text_;
  std::size_t columns_ = 0;
};

/// JSON and XML may be all on one line too.
bool is_markup(std::string_view text) {
  const auto has = [&](std::string_view mark) { return text.find(mark) != std::string_view::npos; };
  return text.starts_with('<') || text.starts_with('[') || has("\":") || has("\\n");
}

bool has_fixed_records(std::string_view text) {
  // In-stream data may hold bytes that look like line ends, so it is the first cards that count.
  text = up_to(text, 4 * card_columns);
  while (!text.empty() && (text.back() == '\n' || text.back() == '\r' || text.back() == '\x1A'))
    text.remove_suffix(1);
  const bool padded = text.size() >= 2 * card_columns &&
                      (text.starts_with("//") || (text.find("  ") < 2 * card_columns && !is_markup(text)));
  return padded && text.find_first_of("\r\n") == std::string_view::npos &&
         text.find("\u0085") == std::string_view::npos;
}

/// How many records of that length would begin with //, after the margin.
std::size_t cards_among(const auto& text, std::size_t length, std::size_t margin) {
  std::size_t cards = 0;
  for (std::size_t start = margin; start + 1 < text.size(); start += length)
    cards += text[start] == '/' && text[start + 1] == '/' ? 1U : 0U;
  return cards;
}

/// The length of a printer's record, if more cards stand at such steps than at steps of 80.
std::optional<std::size_t> printed_length_of(std::string_view text) {
  constexpr std::size_t widest_margin = 16;
  if (text.starts_with("//")) return std::nullopt;
  const std::u32string characters = widened(text);
  const auto cards_at = [&](std::size_t length) {
    std::size_t most = 0;
    for (std::size_t margin = 0; margin < widest_margin; ++margin)
      most = std::max(most, cards_among(characters, length, margin));
    return most;
  };
  const std::size_t best = std::ranges::max(
      std::to_array<std::size_t>({card_columns, card_columns + 1, 120, 121, 132, 133}), {}, cards_at);
  return best > card_columns + 1 ? std::optional(best) : std::nullopt;
}

/// The length of a log's records, from the steps at which its lines have their times.
std::optional<std::size_t> log_length_of(std::string_view text) {
  const std::u32string characters = widened(text);
  const auto is_digit_at = [&](std::size_t at) { return characters[at] >= '0' && characters[at] <= '9'; };
  std::vector<std::size_t> times;
  for (std::size_t at = 1; at + 8 < characters.size(); ++at) {
    const char32_t mark = characters[at + 2];
    const bool is_punctuated =
        (mark == ':' || mark == '.') && characters[at + 5] == mark && is_digit_at(at + 7);
    const bool is_of_dlog = at > 2 && characters[at - 1] == ' ' && is_digit_at(at - 2) &&
                            is_digit_at(at + 2) && is_digit_at(at + 6) && !is_digit_at(at + 7);
    if (is_digit_at(at) && is_digit_at(at + 1) && characters[at - 1] != '=' && (is_punctuated || is_of_dlog))
      times.push_back(at);
  }
  constexpr std::size_t longest = 256;
  std::optional<std::size_t> best;
  std::size_t most = std::max<std::size_t>(times.size() / 4, 1) - 1;
  for (std::size_t length = card_columns; length <= longest; ++length) {
    const auto count = static_cast<std::size_t>(std::ranges::count_if(
        times, [&](std::size_t at) { return std::ranges::binary_search(times, at + length); }));
    if (count > most) std::tie(best, most) = std::pair(length, count);
  }
  return best;
}

}  // namespace

std::size_t described_length(std::string_view bytes) {
  if (bytes.size() < word_bytes || bytes[2] != 0 || bytes[3] != 0) return 0;
  const std::size_t length =
      std::size_t{static_cast<unsigned char>(bytes[0])} << 8U | static_cast<unsigned char>(bytes[1]);
  return length >= word_bytes && length <= max_record_bytes ? length : 0;
}

NotText broken_record(const std::string& file, std::size_t number) {
  return NotText{
      fmt::format("{}:{}: this record is incomplete, or has no record descriptor word", file, number),
      "transfer the data set again"};
}

bool has_descriptor_words(std::string_view bytes, bool whole) {
  // A few sound words are proof enough, so that damage further on is reported as such.
  constexpr int enough = 3;
  for (int records = 1; records <= enough; ++records) {
    const std::size_t length = described_length(bytes);
    if (length == 0) return false;
    if (length > bytes.size()) return !whole || records > 1;
    bytes.remove_prefix(length);
    if (bytes.empty() || bytes == "\x1A") break;
  }
  return true;
}

Bytes split_at_descriptor_words(Bytes source, std::string file, char line_end) {
  return std::make_unique<VariableRecords>(std::move(source), std::move(file), line_end);
}

FixedLength fixed_length_of(std::string_view text, const std::optional<CodePage>& page) {
  if (!has_fixed_records(text)) return {};
  // IEBPTPCH puts a control character before each card.
  const std::size_t margin = from(text, 1).starts_with("MEMBER NAME") ? 1 : 0;
  std::optional<std::size_t> known = printed_length_of(text);
  if (const bool is_log = text.find(" IEF") != std::string_view::npos ||
                          text.find(" IAT") != std::string_view::npos ||
                          text.find("HASP") != std::string_view::npos;
      is_log && !known && margin == 0 && !text.starts_with("//"))
    known = log_length_of(text);
  const std::size_t length = known.value_or(card_columns + margin);
  if (page) return {length, page->unit() == 1};
  return {length, !text.starts_with("\uFEFF") &&
                      cards_among(text, length, margin) > cards_among(widened(text), length, margin)};
}

Bytes split_fixed_records(Bytes source, FixedLength fixed, const std::optional<CodePage>& page) {
  if (fixed.in_bytes) return std::make_unique<RecordsOfBytes>(std::move(source), fixed.length, page);
  return std::make_unique<RecordsOfCharacters>(page ? page->decode(std::move(source)) : std::move(source),
                                               fixed.length);
}

}  // namespace djc
