#include "cli/work/migrate/output_folder.hpp"

#include <algorithm>
#include <ranges>

#include "parser/text/ascii.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// Empty if they are on different drives.
std::string common_folder(const std::string& one, const std::string& other) {
  const std::vector<std::string> parts = parts_of(one);
  const std::vector<std::string> other_parts = parts_of(other);
  std::string common;
  for (auto part = parts.begin(), end = std::ranges::mismatch(parts, other_parts).in1; part != end; ++part)
    common = path_in(common, *part);
  return common;
}

/// With the links followed in as much of it as is there.
std::string final_path(const std::string& path) {
  std::string whole;
  for (const std::string& part : parts_of(absolute_path(path))) {
    whole = path_in(whole, part);
    whole = resolved_path(whole).value_or(whole);
  }
  return whole;
}

std::string member_name_of(const std::string& path) { return to_upper(beside(path, stem_of(path))); }

}  // namespace

OutputFolder::OutputFolder(const std::string& folder, const DesignDecks& decks) : folder_(folder) {
  if (const FileKind kind = kind_of_file(folder); kind != FileKind::missing && kind != FileKind::folder)
    throw Error(fmt::format("--out {} is a file", folder), "name a folder");
  for (const Deck& deck : decks | std::views::join) {
    for (const std::string& path : deck.night ? deck.night->paths : std::vector{deck.path}) {
      if (!can_be_read_again(path))
        throw Error("migrate cannot read standard input or a pipe", "name files or folders");
      if (is_inside(path))
        throw Error(fmt::format("--out {} would write into {}, which is the input", folder, path),
                    "name a folder outside it");
      include_in_base(is_folder(path) ? absolute_path(path) : parent_of(absolute_path(path)));
    }
    if (deck.night) include_in_base(parent_of(absolute_path(deck.night->project_file)));
  }
}

void OutputFolder::include_in_base(const std::string& folder) {
  base_ = base_.empty() ? folder : common_folder(base_, folder);
  if (base_.empty()) throw Error("the input of migrate is on more than one drive", "copy it to one drive");
}

std::string OutputFolder::place_of(const std::string& input) const {
  return way_between(base_, absolute_path(input));
}

std::string OutputFolder::unused_path(const std::string& place) const {
  const std::string wanted = path_to(place);
  std::string path = wanted;
  for (int number = 2; member_names_.contains(member_name_of(path)); ++number) {
    const std::string digits = std::to_string(number);
    const std::string stem = stem_of(wanted);
    path = beside(
        wanted, (stem.size() > 8 ? stem : stem.substr(0, 8 - digits.size())) + digits + extension_of(wanted));
  }
  return path;
}

std::string OutputFolder::way_to(const std::string& path) const {
  const std::string copy = path_to(place_of(path));
  return relative_path(std::ranges::count(files_, copy, &MigratedFile::path) > 0 ? copy : path, folder_);
}

bool OutputFolder::is_inside(const std::string& path) const {
  return common_folder(final_path(path), final_path(folder_)) == final_path(path);
}

void OutputFolder::add(MigratedFile file, std::string bytes) {
  member_names_.insert(member_name_of(file.path));
  contents_.push_back({file.path, std::move(bytes)});
  files_.push_back(std::move(file));
}

bool OutputFolder::has_file_like(const std::string& pattern) const {
  return std::ranges::any_of(files_, [&](const MigratedFile& file) {
    return matches_glob(pattern, relative_path(file.path, folder_));
  });
}

std::vector<std::string> OutputFolder::other_members() const {
  if (!is_folder(folder_)) return {};
  std::set<std::string> own;
  for (const MigratedFile& file : files_) own.insert(absolute_path(file.path));
  std::vector<std::string> others = members_of(folder_);
  std::erase_if(others, [&](const std::string& path) { return own.contains(absolute_path(path)); });
  return others;
}

void OutputFolder::write(bool force) const {
  std::set<std::string> folders;
  for (const MigratedFile& file : files_) {
    folders.insert(parent_of(file.path));
    if (!is_name_taken(file.path)) continue;
    if (has_been_read(file.path))
      throw Error(fmt::format("{} is an input of this command; nothing was written", file.path),
                  "name another folder or file");
    if (!force)
      throw Error(fmt::format("{} is there already; nothing was written", file.path),
                  "name another folder, or add --force to replace it");
  }
  for (const std::string& folder : folders) {
    if (!folder.empty()) make_folder(folder);
  }
  replace_files(contents_);
}

}  // namespace djc
