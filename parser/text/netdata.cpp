#include "parser/text/netdata.hpp"

#include <algorithm>
#include <map>

#include "parser/text/records.hpp"

namespace djc {
namespace {

// In EBCDIC.
constexpr std::string_view control_prefix = "\xC9\xD5\xD4\xD9\xF0";        // INMR0
constexpr std::string_view iebcopy = "\xC9\xC5\xC2\xC3\xD6\xD7\xE8";       // IEBCOPY
constexpr std::string_view amsciphr = "\xC1\xD4\xE2\xC3\xC9\xD7\xC8\xD9";  // AMSCIPHR

enum class ControlRecord : std::uint8_t { header = 0xF1, file = 0xF2, data = 0xF3, trailer = 0xF6 };
enum class TextUnit : std::uint16_t {
  name = 0x0002,
  message = 0x0028,
  record_length = 0x0042,
  record_format = 0x0049,
  utility = 0x1028
};

class NetDataReader {
 public:
  NetDataReader(std::string_view bytes, const std::string& file) : bytes_(bytes), file_(file) {}

  NetData read() {
    for (bool is_control = false;;) {
      NetData::Record record = next_record(is_control);
      BinaryCursor fields(record.bytes, file_, record.offset);
      if (!is_control) {
        if (filling_ == nullptr) fields.fail("there is data that no INMR03 record begins");
        filling_->data.records.push_back(std::move(record));
      } else if (!take_control(fields)) {
        return data_set(fields);
      }
    }
  }

 private:
  struct File {
    NetData data;
    bool is_message = false;
    bool has_data = false;
  };

  /// A record is cut into segments of up to 255 bytes, each with its length and its flags.
  NetData::Record next_record(bool& is_control) {
    constexpr unsigned first = 0x80;
    constexpr unsigned last = 0x40;
    constexpr unsigned control = 0x20;
    NetData::Record record{"", offset_};
    for (std::uint64_t flags = 0; (flags & last) == 0;) {
      BinaryCursor segment(bytes_.substr(offset_), file_, offset_);
      const std::size_t length = segment.number(1, "the file ends before its INMR06 record, so it");
      flags = segment.number(1, "the last segment");
      const bool is_first = offset_ == record.offset;
      if (length < 2 || ((flags & first) != 0) != is_first)
        segment.fail("no segment begins, although the one before has ended");
      if (is_first) is_control = (flags & control) != 0;
      record.bytes += segment.take(length - 2, "the last segment");
      offset_ += length;
    }
    return record;
  }

  /// False for the trailer.
  bool take_control(BinaryCursor& fields) {
    if (fields.take(control_prefix.size(), "a control record") != control_prefix)
      fields.fail("a control record has no name that begins INMR0");
    const auto kind = static_cast<ControlRecord>(fields.number(1, "a control record"));
    if (kind == ControlRecord::file) describe(files_[fields.number(4, "an INMR02 record")], fields);
    if (kind == ControlRecord::data) {
      const auto next =
          std::ranges::find(files_, false, [](const auto& file) { return file.second.has_data; });
      if (next == files_.end()) fields.fail("there is an INMR03 record that no INMR02 record describes");
      (filling_ = &next->second)->has_data = true;
    }
    return kind != ControlRecord::trailer;
  }

  // A library has two such records. Its format is in the unload too, so the later one may replace the
  // earlier.
  static void describe(File& file, BinaryCursor& fields) {
    while (!fields.done()) {
      const auto key = static_cast<TextUnit>(fields.number(2, "a text unit"));
      file.is_message = file.is_message || key == TextUnit::message;
      for (std::uint64_t count = fields.number(2, "a text unit"); count > 0; --count) {
        BinaryCursor value = fields.part(fields.number(2, "a text unit"), "a text unit");
        if (key == TextUnit::utility && value.rest() == amsciphr)
          fields.fail("the data set is enciphered", "transmit it again without ENCIPHER");
        if (key == TextUnit::utility && value.rest() == iebcopy) file.data.is_unload = true;
        if (key == TextUnit::name) file.data.last_qualifier = value.rest();
        if (key == TextUnit::record_length)
          file.data.format.length = value.number(value.rest().size(), "LRECL");
        if (key == TextUnit::record_format)
          file.data.format.kind = static_cast<RecordFormat::Kind>(value.number(1, "RECFM") >> 6U);
      }
    }
  }

  NetData data_set(const BinaryCursor& trailer) {
    std::erase_if(files_, [](const auto& file) { return file.second.is_message; });
    if (files_.size() != 1 || !files_.begin()->second.has_data)
      trailer.fail(files_.size() > 1 ? "the file has had several data sets"
                                     : "the file ends, and it has had no data set",
                   "transmit one data set");
    if (bytes_.find(control_prefix, offset_) != std::string_view::npos)
      trailer.fail("the file ends, but another follows it", "give each transmission as a file of its own");
    return std::move(files_.begin()->second.data);
  }

  std::string_view bytes_;
  const std::string& file_;
  std::size_t offset_ = 0;
  std::map<std::uint64_t, File> files_;  ///< By number.
  File* filling_ = nullptr;
};

}  // namespace

bool begins_like_netdata(std::string_view bytes) {
  return bytes.size() > 2 &&
         bytes.substr(2).starts_with(std::string(control_prefix) + static_cast<char>(ControlRecord::header));
}

NetData read_netdata(std::string_view bytes, const std::string& file) {
  return NetDataReader(bytes, file).read();
}

void append_records(std::string& records, BinaryCursor block, RecordFormat format) {
  constexpr std::size_t word = 4;
  const bool is_fixed = format.kind == RecordFormat::Kind::fixed;
  const std::size_t length = is_fixed ? format.length : block.rest().size();
  if (length > max_record_bytes - word || (is_fixed && length == 0))
    block.fail(fmt::format("the records have {} bytes", length), "transmit a data set of JCL");
  if (is_fixed && block.done()) return;
  do {
    records += {static_cast<char>((length + word) >> 8U), static_cast<char>(length + word), '\0', '\0'};
    records += block.take(length, "the last record of a block");
  } while (!block.done());
}

}  // namespace djc
