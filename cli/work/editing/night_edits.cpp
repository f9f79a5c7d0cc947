#include "cli/work/editing/night_edits.hpp"

#include <algorithm>
#include <ranges>
#include <set>

#include "cli/wording/findings.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

DesignDecks files_to_edit(const std::vector<std::string>& paths, const ReadSettings& input,
                          Observer& observer) {
  DesignDecks designs = designs_of(paths, input);
  if (!paths.empty()) return designs;
  const NightFiles night(*designs.front().front().night, input.exclusions);
  const DesignReader reader({designs.front()}, input, observer);
  std::set<std::string> wanted;
  for (Vertex job = 0; job < reader.design.size(); ++job) wanted.insert(*reader.design[job].file);
  // Such a file may have JCL that was not read as a job, of which the edit must tell.
  for (const Omission& omission : reader.unseen()) wanted.insert(omission.file);
  std::vector<Deck> decks;
  for (const std::string& path : night.by_path | std::views::join) {
    if (wanted.contains(path)) decks.push_back({path});
  }
  return {decks};
}

void warn_of_changed_nights(const PendingEdits& files, const ReadSettings& input, Observer& observer) {
  if (input.nights.size() < 2) return;
  std::set<std::string> changed;
  for (std::size_t index = 0; index < files.size(); ++index) {
    if (files.is_changed(index)) changed.insert(absolute_path(files[index].file.path()));
  }
  std::vector<std::string> nights;
  for (const SharedNight& night : input.nights) {
    const NightFiles its(*night, input.exclusions);
    const bool has_changed =
        std::ranges::any_of(its.by_path | std::views::join,
                            [&](const std::string& path) { return changed.contains(absolute_path(path)); });
    if (has_changed) nights.push_back(night->name);
  }
  if (!nights.empty())
    observer.on_warning(
        fmt::format("this edit changes members {}, and djc has not checked that it suits each night",
                    nights_text(nights)),
        "run `djc check` afterwards, which checks every night");
}

}  // namespace djc
