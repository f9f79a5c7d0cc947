#include "parser/text/text_file.hpp"

#include <algorithm>
#include <utility>

#include "parser/text/ascii.hpp"
#include "parser/text/netdata.hpp"
#include "parser/text/records.hpp"
#include "parser/text/scan.hpp"
#include "parser/text/unicode.hpp"

namespace djc {
namespace {

using namespace std::string_view_literals;

/// The first bytes of a source, which is left as it was.
struct Sample {
  static constexpr std::size_t size = 8192;
  static constexpr std::size_t enough_of_growing_file = 32;

  explicit Sample(Bytes& source) {
    std::string read;
    for (bool is_waiting = false; read.size() < size && !whole && !is_waiting;) {
      const std::size_t before = read.size();
      whole = !source->append_to(read);
      is_waiting = read.size() == before && before >= enough_of_growing_file;
    }
    bytes = read.substr(0, size);
    source = bytes_of(std::move(read), whole ? nullptr : std::move(source));
  }

  [[nodiscard]] bool is_utf8() const {
    // The last character may be cut.
    std::string_view text = bytes;
    for (int i = 0; i < 3 && !whole && !djc::is_utf8(text); ++i) text.remove_suffix(1);
    return djc::is_utf8(text);
  }

  std::string bytes;
  bool whole = false;
};

/// UTF-16 or UTF-32, by its mark or by where its zeros are. Null for anything else.
const char* wide_encoding_of(const Sample& sample) {
  const std::string_view bytes = sample.bytes;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (bytes.find('\0') == std::string_view::npos) return nullptr;
  std::size_t little = 0;
  std::size_t big = 0;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    if (bytes[i] != 0 && bytes[i + 1] == 0) ++little;
    if (bytes[i] == 0 && bytes[i + 1] != 0) ++big;
  }
  if (little * 3 > bytes.size()) return "UTF-16LE";
  return big * 3 > bytes.size() ? "UTF-16BE" : nullptr;
}

/// The bytes between a shift-out and its shift-in look like ASCII letters, so they do not count.
bool looks_like_ebcdic(const Sample& sample) {
  const std::string_view bytes = sample.bytes;
  std::size_t ebcdic = 0;
  std::size_t ascii = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const auto byte = static_cast<unsigned char>(bytes[at]);
    if (byte == 0x40 || (byte > 0x80 && byte % 16 < 10)) ++ebcdic;
    if (byte == ' ' || is_letter(bytes[at]) || is_digit(bytes[at])) ++ascii;
    const std::size_t shift_in =
        byte == 0x0E ? bytes.substr(at, card_columns).find('\x0F') : std::string_view::npos;
    if (shift_in != std::string_view::npos) at += shift_in;
  }
  return ebcdic > ascii;
}

[[noreturn]] void refuse_transmit_file(const std::string& file) {
  throw NotText(file + " is a TSO TRANSMIT file that djc cannot read here",
                "give it as a file of its own, with a name that ends in .xmi: transfer it in binary; and if "
                "it is inside another, RECEIVE that first");
}

void refuse_unless_text(const Sample& text, const std::string& file) {
  if (from(text.bytes, 1).substr(0, 12).find("INMR01") != std::string_view::npos) refuse_transmit_file(file);
  // Ctrl-Z and a terminal's escape stand in text too.
  const std::size_t controls = count_bytes(text.bytes, [](auto byte) {
    return byte >= 0 && byte < ' ' && (byte < '\t' || byte > '\r') && other_than<0x1A, 0x1B>(byte);
  });
  const bool archive = text.bytes.starts_with("PK\3\4") || text.bytes.starts_with("\x1F\x8B") ||
                       text.bytes.starts_with("%PDF-");
  // Cards may carry binary data, such as an object deck.
  const bool has_cards = text.bytes.starts_with("//") || text.bytes.find("\n//") < 256;
  if (archive || (controls * 40 > text.bytes.size() && !has_cards)) {
    throw NotText(file + " is a binary file, not text", "give the JCL itself; unpack an archive first");
  }
}

const CodePage& usual_ebcdic() {
  static const CodePage page("037");
  return page;
}

/// All but whether the records are fixed, which shows only in the text.
TextForm raw_form_of(const Sample& raw, const Encoding& encoding) {
  const bool described = has_descriptor_words(raw.bytes, raw.whole);
  if (const char* wide = described ? nullptr : wide_encoding_of(raw)) return {CodePage(wide)};
  TextForm form{.described = described};
  if (raw.is_utf8()) return form;
  form.ebcdic = looks_like_ebcdic(raw);
  // This byte is NEL in Latin-1, but an ellipsis in Windows-1252.
  if (raw.bytes.find_first_of("\r\n") == std::string::npos && raw.bytes.find('\x85') != std::string::npos)
    form.code_page = CodePage("ISO-8859-1");
  if (form.ebcdic) form.code_page = usual_ebcdic();
  if (encoding && encoding->is_ebcdic() == form.ebcdic) form.code_page = encoding;
  return form;
}

Bytes decode_text(Bytes bytes, const std::string& file, const Encoding& encoding, TextForm& form) {
  Sample sample(bytes);
  form = raw_form_of(sample, encoding);
  if (form.described) {
    if (begins_like_netdata(from(sample.bytes, 4))) refuse_transmit_file(file);
    bytes = split_at_descriptor_words(std::move(bytes), file, form.ebcdic ? '\x25' : '\n');
    sample = Sample(bytes);
  }
  if (form.code_page) {
    const std::size_t raw_size = sample.bytes.size();
    Bytes start = form.code_page->decode(bytes_of(std::move(sample.bytes)));
    sample = Sample(start);
    // Double-byte text may be shorter in UTF-8, but two records are still two.
    if (form.ebcdic && sample.bytes.size() < raw_size &&
        sample.bytes.find_first_of("\r\n") == std::string::npos)
      sample.bytes.resize(raw_size, ' ');
  }
  refuse_unless_text(sample, file);
  form.fixed = fixed_length_of(sample.bytes, form.code_page);
  if (form.fixed) return split_fixed_records(std::move(bytes), form.fixed, form.code_page);
  return form.code_page ? form.code_page->decode(std::move(bytes)) : std::move(bytes);
}

bool mentions_job_card(std::string_view text) {
  for (auto at = text.find("//"); at != std::string_view::npos; at = text.find("//", at + 1)) {
    std::string_view card = up_to(from(text, at + 2), card_columns);
    if (is_name(take_field(card)) && card.starts_with("JOB ")) return true;
  }
  return false;
}

}  // namespace

TextForm form_of(std::string_view bytes, const std::string& file, const Encoding& encoding) {
  TextForm form;
  decode_text(view_of(bytes), file, encoding, form);
  return form;
}

Bytes decoded_text(Bytes bytes, const std::string& file, const Encoding& encoding) {
  TextForm form;
  return decode_text(std::move(bytes), file, encoding, form);
}

bool has_job_card_inside(const std::string& path) {
  const std::string bytes = start_of_file(path, 1U << 20U);
  std::string text;
  RecordCodec(usual_ebcdic()).decode(bytes, text);
  return mentions_job_card(bytes) || mentions_job_card(text);
}

}  // namespace djc
