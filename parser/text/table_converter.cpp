#include <algorithm>
#include <array>
#include <optional>
#include <unordered_map>
#include <utility>

#include <boost/locale/utf.hpp>

#include "parser/text/code_page_tables.hpp"
#include "parser/text/converter.hpp"
#include "parser/text/unicode.hpp"

namespace djc {

/// The characters of one character set, as bytes.
class Codec {
 public:
  virtual ~Codec() = default;
  /// Takes a character or a shift off the front. False, with nothing taken, if it is not whole yet.
  virtual bool decode(std::string_view& bytes, std::string& utf8) = 0;
  /// False if the set lacks the character.
  virtual bool encode(char32_t character, std::string& bytes) = 0;
  /// Begins anew. Gives the bytes that end what has been encoded.
  virtual std::string_view reset() { return ""; }
};

namespace {

class TableCodec final : public Codec {
 public:
  explicit TableCodec(const CodePageTable& table) : table_(table) {}

  bool decode(std::string_view& bytes, std::string& utf8) override {
    if (table_.has_shifts && (bytes.front() == shift_out || bytes.front() == shift_in)) {
      in_pairs_ = bytes.front() == shift_out;
      bytes.remove_prefix(1);
      return true;
    }
    const auto first = static_cast<unsigned char>(bytes.front());
    const CodeRow* row = table_.pairs.empty() ? nullptr : table_.pairs[first];
    const bool is_pair = table_.has_shifts ? in_pairs_ : row != nullptr;
    if (is_pair && bytes.size() < 2) return false;
    if (!is_pair) row = table_.single_bytes;
    const std::uint32_t code =
        row == nullptr ? no_character : (*row)[static_cast<unsigned char>(bytes[is_pair ? 1 : 0])];
    append_utf8(utf8, code == no_character ? replacement_character : code & ~read_only_code);
    bytes.remove_prefix(is_pair && code != no_character ? 2 : 1);
    return true;
  }

  bool encode(char32_t character, std::string& bytes) override {
    if (codes_.empty()) index_codes();
    const auto code = codes_.find(character);
    if (code == codes_.end()) return false;
    const bool is_pair = code->second.size() == 2;
    if (table_.has_shifts && std::exchange(in_pairs_, is_pair) != is_pair)
      bytes += is_pair ? shift_out : shift_in;
    bytes += code->second;
    return true;
  }

  std::string_view reset() override { return std::exchange(in_pairs_, false) ? "\x0F" : ""; }

 private:
  static constexpr char shift_out = '\x0E';
  static constexpr char shift_in = '\x0F';

  void index_codes() {
    const auto add = [&](const std::string& start, const CodeRow& row) {
      for (std::size_t byte = 0; byte < row.size(); ++byte)
        codes_.emplace(row[byte], start + static_cast<char>(byte));
    };
    add("", *table_.single_bytes);
    for (std::size_t first = 0; first < table_.pairs.size(); ++first) {
      if (table_.pairs[first] != nullptr) add({static_cast<char>(first)}, *table_.pairs[first]);
    }
  }

  const CodePageTable& table_;
  bool in_pairs_ = false;
  std::unordered_map<std::uint32_t, std::string> codes_;
};

/// UTF-8, UTF-16 or UTF-32.
template <typename Unit>
class UtfCodec final : public Codec {
 public:
  explicit UtfCodec(bool is_big_endian) : is_big_endian_(is_big_endian) {}

  bool decode(std::string_view& bytes, std::string& utf8) override {
    std::array<Unit, Traits::max_width> units{};
    std::size_t count = 0;
    for (; count < units.size() && (count + 1) * sizeof(Unit) <= bytes.size(); ++count)
      units[count] = unit_in(bytes.substr(count * sizeof(Unit)));
    Unit* next = units.data();
    const boost::locale::utf::code_point character = Traits::decode(next, units.data() + count);
    if (character == boost::locale::utf::incomplete) return false;
    const bool is_valid = character != boost::locale::utf::illegal;
    append_utf8(utf8, is_valid ? character : replacement_character);
    bytes.remove_prefix(sizeof(Unit) * static_cast<std::size_t>(is_valid ? next - units.data() : 1));
    return true;
  }

  bool encode(char32_t character, std::string& bytes) override {
    std::array<Unit, Traits::max_width> units{};
    for (const Unit unit : std::span(units.data(), Traits::encode(character, units.data()))) {
      for (std::size_t at = 0; at < sizeof(Unit); ++at) bytes += static_cast<char>(unit >> shift_of(at));
    }
    return true;
  }

 private:
  using Traits = boost::locale::utf::utf_traits<Unit>;

  [[nodiscard]] std::size_t shift_of(std::size_t byte) const {
    return 8 * (is_big_endian_ ? sizeof(Unit) - 1 - byte : byte);
  }

  [[nodiscard]] Unit unit_in(std::string_view bytes) const {
    std::uint32_t unit = 0;
    for (std::size_t at = 0; at < sizeof(Unit); ++at)
      unit |= std::uint32_t{static_cast<unsigned char>(bytes[at])} << shift_of(at);
    return static_cast<Unit>(unit);
  }

  bool is_big_endian_;
};

std::unique_ptr<Codec> codec_for(const std::string& name) {
  const bool is_big_endian = name.ends_with("BE");
  const std::string form = is_big_endian || name.ends_with("LE") ? name.substr(0, name.size() - 2) : name;
  if (name == "UTF-8" || name == "UTF8") return std::make_unique<UtfCodec<char8_t>>(false);
  if (form == "UTF-16") return std::make_unique<UtfCodec<char16_t>>(is_big_endian);
  if (form == "UTF-32") return std::make_unique<UtfCodec<char32_t>>(is_big_endian);
  const std::string word = ' ' + name + ' ';
  for (const CodePageTable& table : code_page_tables()) {
    if (table.names.find(word) != std::string_view::npos) return std::make_unique<TableCodec>(table);
  }
  return nullptr;
}

}  // namespace

struct Converter::State {
  std::unique_ptr<Codec> codec;
  bool decodes;
};

Converter::Converter(const std::string& from, const std::string& to) {
  const bool decodes = to == "UTF-8";
  if (std::unique_ptr<Codec> codec = codec_for(decodes ? from : to))
    state_ = std::make_unique<State>(State{std::move(codec), decodes});
}

Converter::~Converter() = default;

std::string_view Converter::remedy() {
  return "give a code page such as 1047 or 1252, or a name such as ISO-8859-2; this djc has no encoding with "
         "escape sequences or "
         "three-byte codes";
}

void Converter::convert(std::string& input, std::string& output, std::size_t /*unit*/) {
  std::string_view rest = input;
  while (!rest.empty()) {
    if (state_->decodes) {
      if (!state_->codec->decode(rest, output)) break;
    } else if (const auto character = take_character(rest);
               !character || !state_->codec->encode(*character, output)) {
      append_utf8(output, replacement_character);
    }
  }
  input.erase(0, input.size() - rest.size());
}

void Converter::finish(std::string& output) {
  const std::string_view ending = state_->codec->reset();
  if (!state_->decodes) output += ending;
}

}  // namespace djc
