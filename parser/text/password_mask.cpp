#include "parser/text/password_mask.hpp"

#include <algorithm>
#include <utility>

#include "parser/text/ascii.hpp"

namespace djc {
namespace {

constexpr auto npos = std::string_view::npos;
constexpr unsigned every_item = ~0U;

/// Nearly every operand is turned away here.
bool ends_like_a_secret_keyword(std::string_view text) {
  if (text.size() < 4) return false;
  const auto ends = [&](const char* tail) {
    return std::equal(text.end() - 3, text.end(), tail,
                      [](char typed, char upper) { return (typed & ~0x20) == upper; });
  };
  return ends("ORD") || ends("EID") || ends("RID") || ends("INK") || ends("CAT");
}

bool is_continuation_hyphen(std::string_view line, std::size_t offset) {
  return line[offset] == '-' && (offset + 1 == line.size() || is_blank(line[offset + 1]));
}

}  // namespace

std::string_view PasswordMask::apply(std::string_view line) {
  // A remote work station's passwords stand in fixed columns.
  constexpr std::size_t signon_passwords = 24;
  if (line.starts_with("/*SIGNON") && line.size() > signon_passwords) {
    masked_ = line.substr(0, signon_passwords);
    for (const char byte : line.substr(signon_passwords)) hide(byte);
    return masked_;
  }
  std::size_t secret = npos;
  if (secret_items_ != 0) {
    const std::string_view after_slashes = line.starts_with("//") ? line.substr(2) : line;
    if (after_slashes.starts_with('*') || trim(line).empty()) return line;
    if (std::exchange(hyphenated_, false) || after_slashes.starts_with(' '))
      secret = line.size() - after_slashes.size();
  }
  if (secret == npos) secret = find_secret(line, 0);
  if (secret == npos) return line;
  masked_.clear();
  std::size_t done = 0;
  for (; secret != npos; secret = secret_items_ == 0 ? find_secret(line, done) : npos) {
    masked_ += line.substr(done, secret - done);
    done = mask_value(line, secret);
  }
  return masked_ += line.substr(done);
}

std::size_t PasswordMask::find_secret(std::string_view line, std::size_t offset) {
  secret_items_ = 0;
  bool has_symbol = false;
  const std::size_t equals = walk_bytes(line, one_of<'=', '&'>, offset, [&](std::size_t at) {
    has_symbol = has_symbol || line[at] == '&';
    if (line[at] != '=') return false;
    const std::string_view before_equals = trim_right(up_to(line, at));
    if (has_symbol || ends_like_a_secret_keyword(before_equals))
      secret_items_ = secret_items_of(before_equals);
    return secret_items_ != 0;
  });
  if (secret_items_ == 0) return npos;
  item_ = 0;
  depth_ = 0;
  quoted_ = after_word_ = false;
  return equals + 1;
}

unsigned PasswordMask::secret_items_of(std::string_view before_equals) const {
  std::size_t start = before_equals.size();
  while (start > 0 && (is_name_character(before_equals[start - 1]) || is_lower(before_equals[start - 1])))
    --start;
  const char before = start == 0 ? ' ' : before_equals[start - 1];
  if (before == '.') return 0;
  const std::string word = to_upper(before_equals.substr(start));
  if (before == '&') {
    const bool looks_secret =
        word.find("PASS") != npos || word.find("PW") != npos || word.find("PSW") != npos;
    return looks_secret || secret_symbols.contains(word) ? every_item : 0;
  }
  if (word == "PASSWORD") return every_item;
  if (word == "PNODEID" || word == "SNODEID" || word == "USERID") return every_item << 1U;
  if (word == "LINK") return 1U << 1U;
  return word == "VSAMCAT" ? 1U << 2U : 0;
}

// Brackets, apostrophes, commas and blanks stay, so that the card reads as it did.
std::size_t PasswordMask::mask_value(std::string_view line, std::size_t offset) {
  while (offset < line.size()) {
    const char byte = line[offset];
    if (!quoted_ && is_continuation_hyphen(line, offset) && (depth_ > 0 || !after_word_)) {
      hyphenated_ = true;
      return offset;
    }
    if (quoted_ || !(is_blank(byte) || byte == ',' || byte == '(' || byte == ')')) {
      offset = mask_word(line, offset);
      continue;
    }
    if (depth_ == 0 && (after_word_ || byte == ',' || byte == ')')) break;
    masked_ += line[offset++];
    if (byte == ',') ++item_;
    after_word_ = after_word_ && is_blank(byte);
    if (byte == '(') ++depth_;
    if (byte == ')' && --depth_ == 0) break;
  }
  if (depth_ == 0 && !quoted_) secret_items_ = 0;
  return offset;
}

std::size_t PasswordMask::mask_word(std::string_view line, std::size_t offset) {
  // Blanks part the items of a list too.
  if (std::exchange(after_word_, true) && !quoted_) ++item_;
  const bool is_secret = (secret_items_ >> std::min(item_, 31U) & 1U) != 0;
  const bool is_symbol = !quoted_ && line[offset] == '&';
  const std::size_t start = offset;
  for (; offset < line.size() && (quoted_ || std::string_view(" \t,()").find(line[offset]) == npos);
       ++offset) {
    if (line[offset] == '\'') quoted_ = !quoted_;
    is_secret && !is_symbol && line[offset] != '\'' ? hide(line[offset]) : void(masked_ += line[offset]);
  }
  if (is_secret && is_symbol) secret_symbols.insert(to_upper(line.substr(start + 1, offset - start - 1)));
  return offset;
}

void PasswordMask::hide(char byte) {
  const bool continues_character = (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
  if (!continues_character) masked_ += is_blank(byte) ? byte : '*';
}

std::string without_secrets(std::string_view line) {
  PasswordMask mask;
  for (auto mark = line.find('&'); mark != npos; mark = line.find('&', mark + 1))
    mask.secret_symbols.insert(to_upper(line.substr(mark + 1, line.find('=', mark) - mark - 1)));
  return std::string(mask.apply(line));
}

}  // namespace djc
