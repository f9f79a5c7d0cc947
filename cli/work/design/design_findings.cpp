// How DesignReader checks a design, and finds the card of each finding.

#include <algorithm>
#include <optional>
#include <string_view>
#include <tuple>

#include "cli/work/design/design_reader.hpp"
#include "cli/work/design/fix_risks.hpp"
#include "parser/cards/card_reader.hpp"
#include "parser/jcl/locate.hpp"
#include "parser/library/data_sets.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/threads/workers.hpp"

namespace djc {
namespace {

std::string cards_of(const JobDefinition& job, LineReader& lines) {
  std::string cards;
  for (std::optional<Line> line = lines.next(); line; line = lines.next()) {
    if (line->number >= job.line) cards.append(line->text) += '\n';
    if (line->number >= job.last_line) break;
  }
  return cards;
}

/// A file is read from its beginning, so its jobs stay in one batch.
std::vector<std::span<const Vertex>> batches_of_whole_files(const Design& design,
                                                            std::span<const Vertex> jobs) {
  constexpr std::size_t least = 256;
  std::vector<std::span<const Vertex>> batches;
  for (; !jobs.empty(); jobs = jobs.subspan(batches.back().size())) {
    std::size_t size = std::min(least, jobs.size());
    while (size < jobs.size() && *design[jobs[size]].file == *design[jobs[size - 1]].file) ++size;
    batches.push_back(jobs.first(size));
  }
  return batches;
}

}  // namespace

std::vector<Finding> DesignReader::check(const std::vector<std::string>& disabled, KnownPlaces* known) const {
  const auto enabled = [&](std::string_view rule) { return std::ranges::count(disabled, rule) == 0; };
  std::vector<DesignFinding> found =
      check_design(design, setup().site, setup().script, setup().switches, enabled);
  std::erase_if(found, [&](const DesignFinding& one) {
    return is_among(one.finding.rule,
                    "nhold-too-high unknown-successor unknown-net duplicate-job held-for-ever rerun-waits "
                    "unordered-data") &&
           (unsure_networks.contains(one.finding.job.net) || unsure_networks.contains(Name()));
  });
  const auto on_groups =
      std::ranges::stable_partition(found, std::logical_not(), &DesignFinding::is_on_group);
  std::vector<Finding> all;
  for (DesignFinding& one : on_groups) all.push_back(std::move(one.finding));
  found.erase(on_groups.begin(), on_groups.end());
  std::ranges::move(locate(std::move(found), known), std::back_inserter(all));
  mark_risky_names(all, session_.unseen());
  std::ranges::copy_if(findings, std::back_inserter(all), enabled, &Finding::rule);
  // A fault in a procedure is found again for each job that calls it.
  if (!std::ranges::is_sorted(all, {}, identity_of)) std::ranges::stable_sort(all, {}, identity_of);
  all.erase(std::ranges::unique(all, {}, identity_of).begin(), all.end());
  return all;
}

const Deck* DesignReader::kept_deck(Vertex job) const {
  if (const Deck* text = nights_ != nullptr ? nights_->text_of(*design[job].file) : nullptr) return text;
  // Such a job may be in the in-stream data of another.
  const auto is_its_file = [&](const auto& one) {
    return one.second.path == *design[job].file && one.second.first_line <= design[job].line;
  };
  const auto last =
      std::find_if(kept_.rbegin(), job < jobs_in_files_ ? kept_.rbegin() : kept_.rend(), is_its_file);
  if (job >= jobs_in_files_) return last == kept_.rend() ? nullptr : &last->second;
  const auto kept = kept_.upper_bound(job);
  return kept != kept_.end() && kept->second.path == *design[job].file ? &kept->second : nullptr;
}

void DesignReader::for_cards_of(std::span<const Vertex> jobs,
                                const std::function<void(std::size_t, const std::string&)>& visit) const {
  std::optional<LineReader> lines;
  const JobDefinition* last = nullptr;
  const Deck* last_deck = nullptr;
  std::string cards;
  for (std::size_t index = 0; index < jobs.size(); ++index) {
    const JobDefinition& job = design[jobs[index]];
    const Deck* deck = kept_deck(jobs[index]);
    if (std::exchange(last_deck, deck) != deck || last == nullptr || *last->file != *job.file ||
        (last != &job && job.line <= last->last_line))
      lines = open_deck(deck != nullptr ? *deck : Deck{*job.file}, session_.encoding());
    if (std::exchange(last, &job) != &job) cards = cards_of(job, *lines);
    visit(index, cards);
  }
}

std::vector<Finding> DesignReader::locate(std::vector<DesignFinding> found, KnownPlaces* known) const {
  std::vector<DesignFinding*> in_order;
  in_order.reserve(found.size());
  for (DesignFinding& one : found) in_order.push_back(&one);
  std::ranges::stable_sort(in_order, {}, &DesignFinding::job);
  const auto key_of = [&](const DesignFinding& one) {
    const Anchor& anchor = one.finding.anchor;
    return KnownPlaces::key_type{&design[one.job], anchor.verb, anchor.keyword,
                                 anchor.item,      anchor.span, anchor.line};
  };
  std::vector<DesignFinding*> unplaced;
  std::vector<Vertex> jobs;
  for (DesignFinding* one : in_order) {
    if (known != nullptr && known->contains(key_of(*one))) {
      std::tie(one->finding.span, one->finding.card) = known->at(key_of(*one));
    } else {
      unplaced.push_back(one);
      jobs.push_back(one->job);
    }
  }
  const std::vector<std::span<const Vertex>> batches = batches_of_whole_files(design, jobs);
  const auto locate_batch = [&](std::size_t number) {
    const std::span<const Vertex> batch = batches[number];
    const auto own =
        std::span(unplaced).subspan(static_cast<std::size_t>(batch.data() - jobs.data()), batch.size());
    for_cards_of(batch, [&](std::size_t index, const std::string& cards) {
      locate_finding(CardReader(LineReader(bytes_of(cards), {}, design[batch[index]].line)),
                     session_.state().dialect, own[index]->finding);
    });
    return own;
  };
  in_parallel(batches.size(), locate_batch, [&](std::span<DesignFinding* const> done) {
    if (known == nullptr) return;
    for (const DesignFinding* one : done)
      known->try_emplace(key_of(*one), one->finding.span, one->finding.card);
  });
  std::vector<Finding> located;
  located.reserve(found.size());
  for (DesignFinding* one : in_order) located.push_back(std::move(one->finding));
  return located;
}

}  // namespace djc
