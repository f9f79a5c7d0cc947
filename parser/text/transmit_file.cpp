#include "parser/text/transmit_file.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <tuple>

#include "parser/text/ascii.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/code_page.hpp"
#include "system/file_system.hpp"
#include "system/path.hpp"

namespace djc {
namespace {

constexpr std::int64_t max_transmit_bytes = std::int64_t{512} * 1024 * 1024;

/// A name becomes part of a path, so it keeps only what a member's name may have.
std::string member_name(std::string_view ebcdic, RecordCodec& codec) {
  std::string name;
  codec.decode(std::string(up_to(ebcdic, 8)), name);
  name.resize(trim_right(name).size());
  std::ranges::replace_if(
      name, [](char c) { return !is_name_character(c) && !is_lower(c); }, '_');
  return name.empty() ? "DATA" : name;
}

}  // namespace

TransmittedMembers read_transmit_file(std::string_view bytes, const std::string& file) {
  const NetData data = read_netdata(bytes, file);
  std::vector<UnloadedMember> found;
  if (data.is_unload) {
    found = read_unload(data.records, file);
  } else {
    auto records = std::make_shared<std::string>();
    for (const NetData::Record& record : data.records)
      append_records(*records, {record.bytes, file, record.offset}, data.format);
    found.push_back({data.last_qualifier, false, std::move(records)});
  }
  RecordCodec codec{CodePage("037")};
  TransmittedMembers members;
  for (UnloadedMember& member : found) {
    const std::string name = member_name(member.name, codec);
    if (!members.emplace(name, std::move(member)).second)
      throw Error(fmt::format("{}: the library has two members named {}", file, name),
                  "rename one, and transmit it again");
  }
  return members;
}

bool is_transmit_file(const std::string& path) {
  constexpr std::size_t header_bytes = 8;
  if (kind_of_file(path) != FileKind::regular) return false;
  const std::string start = start_of_file(path, header_bytes);
  return start.size() == header_bytes && begins_like_netdata(start);
}

const TransmittedMembers& transmitted_members(const std::string& path) {
  static std::mutex mutex;
  static std::map<std::tuple<FileId, std::uint64_t>, TransmittedMembers> known;
  const FileStatus file = status_of(path);
  if (file.size > max_transmit_bytes)
    throw Error(path + " is larger than 512 MiB, which is the limit for a TRANSMIT file",
                "transmit its members in several parts");
  // A console may outlive a version of the file.
  const std::tuple version{file.id, file.changed};
  const std::scoped_lock lock(mutex);
  const auto found = known.find(version);
  return found != known.end()
             ? found->second
             : known.emplace(version, read_transmit_file(contents_of_real_file(path), path)).first->second;
}

const UnloadedMember* transmitted_member(const std::string& path) {
  const std::string file = parent_of(path);
  if (!is_transmit_file(file)) return nullptr;
  const TransmittedMembers& members = transmitted_members(file);
  const auto found = members.find(file_name_of(path));
  return found == members.end() ? nullptr : &found->second;
}

}  // namespace djc
