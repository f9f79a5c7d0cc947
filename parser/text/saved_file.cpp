#include "parser/text/saved_file.hpp"

#include <algorithm>
#include <utility>

#include "parser/text/ascii.hpp"
#include "parser/text/columns.hpp"
#include "parser/text/converter.hpp"
#include "parser/text/records.hpp"
#include "parser/text/scan.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

/// Between a record's bytes and UTF-8.
class SavedFile::Codec {
 public:
  Codec(const TextForm& form, bool is_1252)
      : is_1252_(is_1252), counts_bytes_(form.ebcdic || (form.fixed && form.fixed.in_bytes)) {
    if (form.code_page) page_.emplace(*form.code_page);
  }

  void decode(std::string_view bytes, std::string& text) {
    if (page_) {
      page_->decode(std::string(bytes), text);
    } else {
      is_utf8(bytes) ? void(text += bytes) : append_from_1252(text, bytes);
    }
  }

  void decode_card(std::string_view bytes, std::string& text) {
    page_&& counts_bytes_ ? page_->decode_card(bytes, text) : decode(bytes, text);
  }

  /// None if the text would not come back from them.
  std::optional<std::string> encode(std::string text) {
    if (!page_ && !is_1252_) return text;
    const std::string meant = text;
    std::string bytes;
    page_ ? void(bytes = page_->encode(text)) : append_as_1252(bytes, text);
    text.clear();
    decode(bytes, text);
    return text == meant && meant.find("\uFFFD") == std::string::npos ? std::optional(bytes) : std::nullopt;
  }

 private:
  bool is_1252_;
  bool counts_bytes_;
  std::optional<RecordCodec> page_;
};

/// Puts records together in the file's form.
class SavedFile::Writer {
 public:
  // A file that needed no decoding is known to be UTF-8.
  explicit Writer(const SavedFile& file)
      : file_(file), codec_(file.form_, file.decoded_ && !file.form_.code_page && !is_utf8(file.bytes_)) {
    // Room for some new cards, which spares a copy of the whole.
    bytes.reserve(file.bytes_.size() + file.bytes_.size() / 8);
    if (!file.form_.described) bytes.append(file.bytes_, 0, file.records_.front().start);
  }

  void write(std::size_t index, const std::vector<std::string>* lines) {
    const Record& record = file_.records_[index];
    if (record.opens_block) {
      block_ = bytes.size();
      bytes.append(4, '\0');
      describe(*block_);
    }
    if (lines == nullptr) return add(file_.content(record), file_.line_end(record));
    for (const std::string& line : *lines) {
      // A last line may have no line end, but those before it need one.
      const bool needs_end = record.end_length == 0 && &line != &lines->back();
      add(line == file_.line(index) ? std::string(file_.content(record)) : encoded(line, index),
          needs_end ? usual_line_end() : file_.line_end(record));
    }
  }

  std::string bytes;

 private:
  std::string encoded(std::string line, std::size_t index) {
    refuse_if_blanks_were_added(index);
    const FixedLength fixed = file_.form_.fixed;
    const bool had_padding = line.ends_with(' ');
    const std::size_t characters = widened(line).size();
    if (characters < fixed.length && !fixed.in_bytes) line.append(fixed.length - characters, ' ');
    std::optional<std::string> record = codec_.encode(std::move(line));
    if (!record) fail(index, "has a character that the file's encoding lacks");
    if (file_.form_.ebcdic && has_whole_shifts(file_.content(file_.records_[index])) &&
        !has_whole_shifts(*record))
      fail(index, "would be cut inside double-byte text");
    if (fixed && !fixed.in_bytes) {
      if (characters > fixed.length) fail(index, "is longer than a record");
      return *std::move(record);
    }
    if (record->size() != characters && (file_.form_.ebcdic || fixed))
      *record = in_byte_columns(*record, index, had_padding);
    if (fixed && record->size() > fixed.length) fail(index, "is longer than a record");
    record->resize(std::max(record->size(), fixed.length), blank());
    return *std::move(record);
  }

  /// Whether each shift-out has its shift-in. In a single-byte code page, the layout does not know them.
  static bool has_whole_shifts(std::string_view record) {
    return std::ranges::count(record, '\x0E') == std::ranges::count(record, '\x0F');
  }

  /// Where a string runs up to column 71, the blanks that decode_card() adds would become a part of it.
  void refuse_if_blanks_were_added(std::size_t index) {
    const std::string_view old = file_.content(file_.records_[index]);
    if (!file_.form_.code_page || old.size() < last_jcl_column || old[last_jcl_column - 1] == blank()) return;
    std::string plain;
    codec_.decode(old, plain);
    const bool may_be_in_string =
        std::ranges::count(plain, '\'') % 2 == 1 || plain.starts_with("//             ");
    if (may_be_in_string && plain.size() < file_.line(index).size() && widened(plain).size() < old.size())
      fail(index, "has double-byte text that runs up to column 71");
  }

  /// Cards are laid out by characters, but z/OS counts bytes. This puts the old card's last columns back in
  /// their place.
  [[nodiscard]] std::string in_byte_columns(std::string record, std::size_t index, bool had_padding) const {
    const auto trimmed = [&](std::string_view text) {
      return std::string(up_to(text, text.find_last_not_of(blank()) + 1));
    };
    const std::string_view old = file_.content(file_.records_[index]);
    const std::string tail = trimmed(from(old, last_jcl_column));
    record = trimmed(record);
    const bool has_tail = !tail.empty() && record.ends_with(from(tail, 1));
    if (has_tail) record = trimmed(up_to(record, record.size() - tail.size() + 1));
    if (record.size() > last_jcl_column)
      fail(index, "would pass column 71, since some of its characters take two columns");
    if (has_tail) record.append(last_jcl_column + 1 - record.size(), blank()) += from(tail, 1);
    if (had_padding) record.resize(std::max(record.size(), old.size()), blank());
    return record;
  }

  [[nodiscard]] char blank() const { return file_.form_.ebcdic ? '\x40' : ' '; }

  [[noreturn]] void fail(std::size_t index, std::string_view cause) const {
    throw Error(fmt::format("{}:{}: the changed card {}", file_.path_, index + 1, cause),
                "nothing was changed; check --encoding, or change this card yourself");
  }

  std::string usual_line_end() {
    if (file_.form_.fixed || file_.form_.described) return "";
    const std::string_view first = file_.line_end(file_.records_.front());
    return first.empty() ? codec_.encode(file_.form_.ebcdic ? "\u0085" : "\n").value_or("\n")
                         : std::string(first);
  }

  void add(std::string_view content, std::string_view end) {
    const std::size_t word = bytes.size();
    bytes.append(file_.form_.described ? 4 : 0, '\0').append(content).append(end);
    if (file_.form_.described) describe(word);
    if (block_) describe(*block_);
  }

  /// Makes the descriptor word cover all that follows it.
  void describe(std::size_t word) {
    const std::size_t length = bytes.size() - word;
    if (length > max_record_bytes)
      throw Error(file_.path_ + ": a block would be longer than 32,760 bytes",
                  "transfer the data set unblocked");
    bytes[word] = static_cast<char>(length >> 8U);
    bytes[word + 1] = static_cast<char>(length);
  }

  const SavedFile& file_;
  Codec codec_;
  std::optional<std::size_t> block_;
};

SavedFile::SavedFile(std::string path, std::string bytes, const Encoding& encoding)
    : path_(std::move(path)),
      bytes_(std::move(bytes)),
      form_(form_of(bytes_, path_, encoding)),
      unit_(form_.code_page ? form_.code_page->unit() : 1),
      limit_(bytes_.size() - bytes_.size() % unit_) {
  while (!form_.described && limit_ > 0 && unit_at(limit_ - unit_) == U'\x1A') limit_ -= unit_;
  std::size_t start = unit_ > 1 && limit_ > 0 && unit_at(0) == U'\uFEFF' ? unit_ : 0;
  if (!form_.code_page && bytes_.starts_with("\uFEFF")) start = 3;
  if (form_.described) {
    split_described();
  } else {
    form_.fixed ? split_fixed(start) : split_lines(start);
  }
  plain_lines_ = find_plain_lines();
  if (!is_plain_text()) decode();
}

bool SavedFile::is_plain_text() const {
  return !form_.code_page && !records_.empty() && records_.front().start == 0 && limit_ == bytes_.size() &&
         std::ranges::all_of(records_, [&](const Record& record) { return line_end(record) == "\n"; }) &&
         is_utf8(bytes_);
}

void SavedFile::decode() {
  Codec codec(form_, false);
  std::string& text = decoded_.emplace();
  text.reserve(bytes_.size());
  for (Record& record : records_) {
    record.text_start = text.size();
    codec.decode_card(content(record), text);
    // Inside a record such a character is data: the text must have one line for each record.
    for (const std::string_view end : {"\n", "\r", "\u0085"}) {
      for (auto at = text.find(end, record.text_start); at != std::string::npos; at = text.find(end, at))
        text.replace(at, end.size(), "\uFFFD");
    }
    text += '\n';
  }
}

std::string_view SavedFile::line(std::size_t index) const {
  const std::size_t start = records_[index].text_start;
  return std::string_view(text()).substr(
      start, (index + 1 < size() ? records_[index + 1].text_start : text().size()) - start - 1);
}

bool SavedFile::find_plain_lines() const {
  const bool like_ascii = !form_.ebcdic && unit_ == 1 && !form_.described && !form_.fixed;
  return like_ascii && std::ranges::all_of(records_, [&](const Record& record) {
           return record.end_length == 0 || line_end(record).ends_with('\n');
         });
}

std::string SavedFile::line_for_diff(std::size_t index) const {
  const Record& record = records_[index];
  if (!has_plain_lines()) return std::string(line(index)) + '\n';
  const std::size_t start = index == 0 ? 0 : record.start;
  return bytes_.substr(start, record.start + record.length + record.end_length - start);
}

std::string SavedFile::with(const LineChanges& changes) const {
  if (changes.empty()) return bytes_;
  Writer writer(*this);
  auto change = changes.begin();
  for (std::size_t index = 0; index < size(); ++index)
    writer.write(index, change != changes.end() && change->first == index ? &(change++)->second : nullptr);
  const Record& last = records_.back();
  return std::move(writer.bytes.append(bytes_, last.start + last.length + last.end_length));
}

/// Right for the controls, which is all that it is asked about.
char32_t SavedFile::unit_at(std::size_t offset) const {
  char32_t unit = 0;
  const bool little_endian = unit_ > 1 && form_.code_page->name().ends_with("LE");
  for (std::size_t i = 0; i < unit_; ++i)
    unit = unit << 8U | static_cast<unsigned char>(bytes_[offset + (little_endian ? unit_ - 1 - i : i)]);
  if (!form_.ebcdic) return unit;
  constexpr std::u32string_view ebcdic = U"\x25\x0A\x0D\x15\x3F\x1A";
  constexpr std::u32string_view meant = U"\n\n\r\x85\x1A\x1A";
  return ebcdic.find(unit) == std::u32string_view::npos ? U' ' : meant[ebcdic.find(unit)];
}

// The line ends are those of LineReader.
std::size_t SavedFile::line_end_at(std::size_t offset) const {
  const auto is = [&](std::size_t units, char32_t wanted) {
    return offset + units * unit_ < limit_ && unit_at(offset + units * unit_) == wanted;
  };
  if (is(0, U'\r') && is(1, U'\r') && is(2, U'\n')) return 3 * unit_;
  if (is(0, U'\r')) return (is(1, U'\n') ? 2 : 1) * unit_;
  if (is(0, U'\n')) return unit_;
  if (!form_.code_page) return is(0, 0xC2) && is(1, 0x85) ? 2 : 0;
  return is(0, 0x85) && form_.code_page->has_next_line() ? unit_ : 0;
}

void SavedFile::split_lines(std::size_t offset) {
  records_.reserve(limit_ / (card_columns * unit_));
  for (std::size_t start = offset; start < limit_; offset += unit_) {
    if (!form_.code_page) offset = find_byte(up_to(bytes_, limit_), not_printable_ascii, offset);
    const std::size_t end_length = line_end_at(offset);
    if (end_length == 0 && offset < limit_) continue;
    records_.push_back({start, offset - start, end_length});
    start = offset + end_length;
    offset = start - unit_;
  }
}

void SavedFile::split_fixed(std::size_t offset) {
  while (offset < limit_ && !(limit_ - offset <= 3 * unit_ && line_end_at(offset) > 0)) {
    std::string_view rest = from(up_to(bytes_, limit_), offset);
    for (std::size_t column = 0; column < form_.fixed.length && !rest.empty(); ++column)
      form_.code_page || form_.fixed.in_bytes ? rest.remove_prefix(unit_) : void(take_character(rest));
    records_.push_back({offset, limit_ - rest.size() - offset, 0});
    offset = limit_ - rest.size();
  }
}

void SavedFile::split_described() {
  bool opens_block = false;
  std::size_t block_end = 0;
  std::size_t offset = 0;
  while (offset < bytes_.size() && from(bytes_, offset) != "\x1A") {
    const std::size_t length = described_length(from(bytes_, offset));
    if (length == 0 || offset + length > bytes_.size()) throw broken_record(path_, size() + 1);
    const bool is_block = has_descriptor_words(std::string_view(bytes_).substr(offset + 4, length - 4), true);
    // Blocks are described anew on writing, so their records must fill them exactly.
    if (is_block ? offset < block_end : block_end != 0 && offset + length > block_end)
      throw broken_record(path_, size() + 1);
    if (is_block) block_end = offset + length;
    if (!is_block) records_.push_back({offset + 4, length - 4, 0, opens_block});
    opens_block = is_block;
    offset += is_block ? 4 : length;
  }
  if (offset < block_end) throw broken_record(path_, size() + 1);
}

}  // namespace djc
