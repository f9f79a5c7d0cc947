#include "parser/deck/night_reader.hpp"

#include <algorithm>
#include <iterator>
#include <ranges>
#include <unordered_set>

#include <tsl/robin_map.h>

#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// For each job that has not been sent by another, the last of the night's paths that has one of its name.
using LastPaths = tsl::robin_map<QualifiedName, std::size_t>;

/// Calls `visit` with each item, and the job that stands or falls with it: itself, or the job that sends it.
/// That is null for an item that is no job.
void for_each_item(const ReadItems& contents, auto visit) {
  const JobDefinition* owner = nullptr;
  std::uint32_t still_sent = 0;
  for (const ReadItems::Item& item : contents.items) {
    const auto* job = std::get_if<ReadJob>(&item);
    if (job != nullptr && still_sent > 0) {
      --still_sent;
    } else if (job != nullptr) {
      owner = job->definition.get();
      still_sent = owner->sent_jobs;
    }
    visit(item, job != nullptr ? owner : nullptr);
  }
}

/// The first and the last line of a replaced job.
using LineRange = std::pair<std::uint32_t, std::uint32_t>;

void give_lines(const std::string& path, std::string_view lines, std::span<const LineRange> left_out,
                const LineListener& listener) {
  std::uint32_t number = 0;
  for (const std::string_view line : lines_in(lines)) {
    for (++number; !left_out.empty() && left_out.front().second < number;) left_out = left_out.subspan(1);
    if (left_out.empty() || number < left_out.front().first) listener(path, {number, line, line});
  }
}

}  // namespace

NightFiles::NightFiles(const Night& night, std::span<const std::string> exclusions)
    : by_path(night.paths.size()) {
  const std::string folder = parent_of(night.project_file);
  std::vector<bool> has_matched(night.exclusions.size());
  const auto is_excluded = [&](const std::string& path) {
    bool excluded = matches_any(exclusions, path);
    const std::string in_project =
        night.exclusions.empty() || folder.empty() ? path : relative_path(path, folder);
    for (std::size_t i = 0; i < has_matched.size(); ++i) {
      if (matches_glob(night.exclusions[i].pattern, in_project)) has_matched[i] = excluded = true;
    }
    return excluded;
  };
  std::unordered_set<std::string> taken;
  std::vector<std::string> others;
  for (std::size_t place = by_path.size(); place-- > 0;) {
    for (std::string& path : members_of(night.paths[place], &others)) {
      if (path.starts_with("./")) path.erase(0, 2);
      if (!is_excluded(path) && taken.insert(path).second) by_path[place].push_back(std::move(path));
    }
  }
  for (const std::string& path : others) {
    if (!is_excluded(path)) omissions.push_back(unopened_entry(path));
  }
  for (std::size_t i = 0; i < has_matched.size(); ++i) {
    const auto& [pattern, line] = night.exclusions[i];
    if (!has_matched[i])
      omissions.push_back({OmissionKind::line, night.project_file, line, pattern,
                           fmt::format("this pattern matches no file of night {}", night.name)});
  }
}

void NightReader::read(const Night& night, const ReadContext& context, const Encoding& encoding,
                       JclSink& sink, const LineListener& listener) {
  const NightFiles files(night, context.exclusions);
  with_listings_ = sink.wants_listings;
  if (!listener) read_ahead(files, context, encoding);
  LastPaths last_paths;
  for (std::size_t place = 0; place < files.by_path.size(); ++place) {
    for (const std::string& path : files.by_path[place]) {
      for_each_item(file(path, context, encoding, listener != nullptr).contents,
                    [&](const ReadItems::Item& /*item*/, const JobDefinition* job) {
                      if (job != nullptr && place > 0) last_paths[job->qualified_name()] = place;
                    });
    }
  }
  for (std::size_t place = 0; place < files.by_path.size(); ++place) {
    for (const std::string& path : files.by_path[place]) {
      const File& read = files_.at(path);
      std::vector<LineRange> replaced;
      for_each_item(read.contents, [&](const ReadItems::Item& item, const JobDefinition* job) {
        const auto last = job != nullptr ? last_paths.find(job->qualified_name()) : last_paths.end();
        if (last == last_paths.end() || last->second == place)
          return ReadItems::give(ReadItems::Item(item), path, sink);
        const JobDefinition& own = *std::get<ReadJob>(item).definition;
        replaced.emplace_back(job->line, own.last_line);
      });
      if (listener) give_lines(path, read.lines, replaced, listener);
    }
  }
  for (const Omission& omission : files.omissions) sink.on_omission(omission);
}

void NightReader::read_ahead(const NightFiles& files, const ReadContext& context, const Encoding& encoding) {
  if (with_listings_ || context.libraries.is_watched()) return;
  std::vector<std::string> unread;
  std::ranges::copy_if(
      files.by_path | std::views::join, std::back_inserter(unread),
      [&](const std::string& path) { return !files_.contains(path) && text_of(path) == nullptr; });
  read_folder_members(unread, context, encoding, [&](const std::string& path, ReadItems contents) {
    files_[path].contents = std::move(contents);
  });
}

void NightReader::use_text(Deck deck) {
  std::string path = absolute_path(deck.path);
  texts_.emplace(std::move(path), std::move(deck));
}

const Deck* NightReader::text_of(const std::string& path) const {
  const auto found = texts_.empty() ? texts_.end() : texts_.find(absolute_path(path));
  return found == texts_.end() ? nullptr : &found->second;
}

const NightReader::File& NightReader::file(const std::string& path, const ReadContext& context,
                                           const Encoding& encoding, bool with_lines) {
  const auto [slot, is_new] = files_.try_emplace(path);
  File& read = slot->second;
  if (!is_new) return read;
  read.contents.wants_listings = with_listings_;
  LineListener keep_line;
  if (with_lines)
    keep_line = [&](const std::string& /*file*/, const Card& card) { read.lines.append(card.text) += '\n'; };
  const Deck* text = text_of(path);
  text != nullptr ? read_deck(*text, context, encoding, read.contents, keep_line)
                  : read_folder_member(path, context, encoding, read.contents, keep_line);
  return read;
}

}  // namespace djc
