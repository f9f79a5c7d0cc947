#include "parser/text/unload.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "parser/text/not_text.hpp"

namespace djc {
namespace {

/// A member's first block: its track, counted from the start of the data set, and its record on that track.
using Ttr = std::uint64_t;

class UnloadReader {
 public:
  explicit UnloadReader(const std::string& file) : file_(file) {}

  std::vector<UnloadedMember> read(std::span<const NetData::Record> records) {
    if (records.size() < 3)
      BinaryCursor("", file_, records.empty() ? 0 : records.back().offset)
          .fail("the library has no directory");
    read_header(cursor_for(records[0]));
    read_extents(cursor_for(records[1]));
    for (const NetData::Record& record : records.subspan(2)) {
      for (BinaryCursor blocks = cursor_for(record); !blocks.done();) read_block(blocks);
    }
    return members(cursor_for(records.back()));
  }

 private:
  struct Extent {
    std::uint64_t first_track;
    std::uint64_t tracks_before;
  };

  [[nodiscard]] BinaryCursor cursor_for(const NetData::Record& record) const {
    return {record.bytes, file_, record.offset};
  }

  // COPYR1
  void read_header(BinaryCursor fields) {
    constexpr std::string_view what = "the header of the library";
    if ((fields.number(4, what) & 0xFFFFFFU) != 0xCA6D0F)
      fields.fail("the library does not begin as IEBCOPY begins one");
    fields.take(4, what);
    format_.length = fields.number(2, what);
    format_.kind = static_cast<RecordFormat::Kind>(fields.number(1, what) >> 6U);
    if (format_.kind == RecordFormat::Kind::undefined)
      throw NotText(file_ + " is a library of programs (RECFM=U), not of JCL",
                    "transmit the library that has the JCL");
    fields.take(15, what);
    tracks_per_cylinder_ = fields.number(2, what);
  }

  // COPYR2
  void read_extents(BinaryCursor fields) {
    constexpr std::string_view what = "the list of the library's extents";
    constexpr std::size_t entry_bytes = 16;
    fields.take(entry_bytes, what);
    for (std::uint64_t tracks = 0; fields.rest().size() >= entry_bytes;) {
      fields.take(6, what);
      extents_.push_back({take_track(fields), tracks});
      fields.take(4, what);
      tracks += fields.number(2, what);
    }
  }

  /// CCHH. On a large volume, the high bits of the cylinder are in HH.
  std::uint64_t take_track(BinaryCursor& fields) const {
    const std::uint64_t cylinder = fields.number(2, "an address");
    const std::uint64_t head = fields.number(2, "an address");
    if (tracks_per_cylinder_ != 15) return cylinder * tracks_per_cylinder_ + head;
    return (cylinder | (head >> 4U) << 16U) * tracks_per_cylinder_ + (head & 0xFU);
  }

  void read_block(BinaryCursor& blocks) {
    constexpr std::string_view what = "a block";
    const std::uint64_t flags = blocks.number(1, what);
    const std::size_t extent = blocks.number(1, what);
    blocks.take(2, what);
    const std::uint64_t track = take_track(blocks);
    const std::uint64_t record = blocks.number(1, what);
    const std::size_t key_bytes = blocks.number(1, what);
    const std::size_t data_bytes = blocks.number(2, what);
    blocks.take(key_bytes, what);
    BinaryCursor data = blocks.part(data_bytes, what);
    // A block with no data ends the directory, and each member.
    if (is_in_directory_) {
      is_in_directory_ = !data.done();
      return is_in_directory_ ? read_directory_block(data) : void();
    }
    // A PDSE has blocks with the attributes of each member, after its data.
    constexpr unsigned not_data = 0x07;
    if ((flags & not_data) != 0) return;
    if (filling_ == nullptr) {
      if (extent >= extents_.size()) blocks.fail("a block is in no extent of the library");
      filling_ =
          (contents_[(track - extents_[extent].first_track + extents_[extent].tracks_before) << 8U | record] =
               std::make_shared<std::string>())
              .get();
    }
    if (data.done()) {
      filling_ = nullptr;
    } else if (format_.kind == RecordFormat::Kind::fixed) {
      append_records(*filling_, data, format_);
    } else {
      data.take(4, "a block descriptor word");
      *filling_ += data.rest();
    }
  }

  void read_directory_block(BinaryCursor block) {
    constexpr std::string_view what = "a block of the directory";
    constexpr unsigned alias = 0x80;
    constexpr unsigned halfwords = 0x1F;
    const std::size_t used = block.number(2, what);
    for (BinaryCursor entries = block.part(std::max<std::size_t>(used, 2) - 2, what);
         !entries.done() && !has_last_entry_;) {
      const std::string_view name = entries.take(8, what);
      has_last_entry_ = name.find_first_not_of('\xFF') == std::string_view::npos;
      if (has_last_entry_) return;
      const Ttr start = entries.number(3, what);
      const std::uint64_t flags = entries.number(1, what);
      entries.take(2 * (flags & halfwords), what);
      directory_.emplace_back(start, UnloadedMember{std::string(name), (flags & alias) != 0});
    }
  }

  std::vector<UnloadedMember> members(const BinaryCursor& end) {
    if (is_in_directory_ || filling_ != nullptr)
      end.fail("the library ends in the middle of its directory, or of a member");
    std::ranges::stable_partition(directory_, [](const auto& entry) { return !entry.second.is_alias; });
    std::vector<UnloadedMember> found;
    std::set<Ttr> named;
    for (auto& [start, member] : directory_) {
      const auto content = contents_.find(start);
      if (content == contents_.end())
        end.fail("the library ends, and a member of its directory has not come",
                 "compress the library, and transmit it again");
      member.is_alias = !named.insert(start).second && member.is_alias;
      member.records = content->second;
      found.push_back(std::move(member));
    }
    return found;
  }

  const std::string& file_;
  RecordFormat format_;
  std::uint64_t tracks_per_cylinder_ = 0;
  std::vector<Extent> extents_;
  std::vector<std::pair<Ttr, UnloadedMember>> directory_;
  std::map<Ttr, std::shared_ptr<std::string>> contents_;
  std::string* filling_ = nullptr;
  bool is_in_directory_ = true;
  bool has_last_entry_ = false;
};

}  // namespace

std::vector<UnloadedMember> read_unload(const std::vector<NetData::Record>& records,
                                        const std::string& file) {
  return UnloadReader(file).read(records);
}

}  // namespace djc
