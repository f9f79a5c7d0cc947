#include "parser/text/code_page.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "parser/text/ascii.hpp"
#include "parser/text/columns.hpp"
#include "parser/text/converter.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

class DecodedSource final : public ByteSource {
 public:
  DecodedSource(Bytes source, CodePage page)
      : source_(std::move(source)), page_(std::move(page)), converter_(page_.name(), "UTF-8") {}

  bool append_to(std::string& buffer) override {
    const std::size_t start = buffer.size();
    const bool more = source_->append_to(bytes_);
    if (page_.is_ebcdic()) translate_pc_controls(bytes_);
    more ? converter_.convert(bytes_, buffer, page_.unit()) : converter_.finish(buffer);
    page_.swap_national_characters(buffer, start);
    return more || buffer.size() > start;
  }

 private:
  Bytes source_;
  CodePage page_;
  Converter converter_;
  std::string bytes_;
};

/// Decodes EBCDIC with double-byte text a line at a time. No byte of such text looks like a line end.
class DecodedCards final : public ByteSource {
 public:
  DecodedCards(Bytes source, const CodePage& page) : source_(std::move(source)), codec_(page) {}

  bool append_to(std::string& buffer) override {
    constexpr std::size_t longest_line = 1U << 18U;
    const bool more = source_->append_to(bytes_);
    const bool any = !bytes_.empty();
    translate_pc_controls(bytes_);
    std::string_view rest = bytes_;
    while (!rest.empty()) {
      const std::size_t end = std::min(rest.find_first_of("\x0D\x15\x25"), rest.size());
      if (end == rest.size() && more && end < longest_line) break;
      codec_.decode_card(up_to(rest, end), buffer);
      codec_.decode(std::string(rest.substr(end, 1)), buffer);
      rest = from(rest, end + 1);
    }
    bytes_.erase(0, bytes_.size() - rest.size());
    return more || any;
  }

 private:
  Bytes source_;
  RecordCodec codec_;
  std::string bytes_;
};

}  // namespace

CodePage::CodePage(const std::string& name) {
  const std::string upper = to_upper(name);
  std::vector<std::string> spellings{upper};
  for (const std::string_view prefix : {"", "IBM-", "IBM", "CP"}) {
    const auto number = upper.starts_with(prefix) ? to_number(from(upper, prefix.size())) : std::nullopt;
    if (number) spellings = {fmt::format("IBM{:03}", *number), fmt::format("CP{}", *number)};
  }
  const auto known = std::ranges::find_if(
      spellings, [](const std::string& one) { return Converter(one, "UTF-8").exists(); });
  if (known == spellings.end()) {
    throw Error(fmt::format("there is no encoding '{}'", name), std::string(Converter::remedy()));
  }
  name_ = *known;

  const auto decoded = [&](std::string bytes) {
    std::string text;
    Converter(name_, "UTF-8").convert(bytes, text);
    return text;
  };
  const std::u32string shown = widened(decoded({'\x40', '\x5B', '\x7B', '\x7C'}));
  constexpr std::u32string_view meant = U" $#@";
  ebcdic_ = shown.size() == meant.size() && shown.front() == meant.front();
  for (std::size_t i = 0; ebcdic_ && i < meant.size(); ++i) {
    if (shown[i] != meant[i]) swapped_.emplace_back(shown[i], meant[i]);
  }
  has_shifts_ = ebcdic_ && decoded("\x0E\x40\x40\x0F") == "\u3000";
  has_next_line_ = ebcdic_ || unit() > 1 || decoded("\x85") == "\u0085";
}

void CodePage::swap_national_characters(std::string& text, std::size_t offset) const {
  if (swapped_.empty()) return;
  std::u32string characters = widened(from(text, offset));
  for (char32_t& character : characters) {
    const auto pair = std::ranges::find_if(
        swapped_, [&](const auto& two) { return character == two.first || character == two.second; });
    if (pair != swapped_.end()) character = character == pair->first ? pair->second : pair->first;
  }
  text.erase(offset) += narrowed(characters);
}

Bytes CodePage::decode(Bytes source) const {
  if (has_shifts_) return std::make_unique<DecodedCards>(std::move(source), *this);
  return std::make_unique<DecodedSource>(std::move(source), *this);
}

std::size_t CodePage::unit() const {
  if (name_.starts_with("UTF-32")) return 4;
  return name_.starts_with("UTF-16") ? 2 : 1;
}

void RecordCodec::decode(std::string record, std::string& text) {
  const std::size_t start = text.size();
  decoder_.convert(record, text, page_.unit());
  decoder_.finish(text);
  page_.swap_national_characters(text, start);
}

void RecordCodec::decode_card(std::string_view record, std::string& text) {
  const std::size_t start = text.size();
  decode(std::string(record), text);
  if (record.size() <= last_jcl_column || record.size() > last_jcl_column + 10) return;
  const std::size_t lost = record.size() - std::min(widened(from(text, start)).size(), record.size());
  if (lost == 0) return;
  std::string tail;
  decode(std::string(from(record, last_jcl_column)), tail);
  if (!trim(tail).empty() && from(text, start).ends_with(tail))
    text.insert(text.size() - tail.size(), lost, ' ');
}

std::string RecordCodec::encode(std::string text) {
  if (!encoder_) encoder_.emplace("UTF-8", page_.name());
  page_.swap_national_characters(text, 0);
  std::string record;
  encoder_->convert(text, record);
  encoder_->finish(record);
  return record;
}

void translate_pc_controls(std::string& ebcdic) {
  std::ranges::replace(ebcdic, '\x0A', '\x25');
  std::ranges::replace(ebcdic, '\x1A', '\x3F');
}

}  // namespace djc
