#include "cli/work/diff/version.hpp"

#include <algorithm>

#include "parser/text/ascii.hpp"
#include "parser/text/columns.hpp"
#include "scheduler/analysis/deadline_reports.hpp"
#include "scheduler/analysis/verify/topology.hpp"

namespace djc {
namespace {

std::map<QualifiedName, Version::PartlyRead> partly_read_jobs(const DesignReader& reader) {
  std::map<QualifiedName, Version::PartlyRead> found;
  for (const Finding& finding : reader.findings) {
    if (((finding.severity == Severity::error && !finding.is_simulated) || finding.is_ignored) &&
        !finding.job.job.empty())
      found.insert({finding.job, {finding.message}});
  }
  std::vector<Vertex> jobs;
  for (Vertex job = 0; job < reader.design.size() && !found.empty(); ++job) {
    if (found.contains(reader.design[job].qualified_name())) jobs.push_back(job);
  }
  reader.for_cards_of(jobs, [&](std::size_t index, const std::string& cards) {
    std::string& all = found[reader.design[jobs[index]].qualified_name()].cards;
    for (const std::string_view card : lines_in(cards))
      all.append(trim_right(up_to(card, last_jes3_column))) += '\n';
  });
  return found;
}

/// Of the jobs that have a run time, as all before them do.
std::map<QualifiedName, DeadlineMargin> margins_of(const DesignReader& reader) {
  const Design& design = reader.design;
  const Script& script = reader.setup().script;
  if (script.lines().empty()) return {};
  const auto is_untimed = [&](Vertex job) { return !script.has_run_time(design[job].qualified_name()); };
  const std::vector<bool> is_unknown = downstream_of(design, is_untimed);
  std::set<QualifiedName> wanted;
  for (Vertex job = 0; job < design.size(); ++job) {
    if (design[job].parameter(Verb::main, "DEADLINE") != nullptr && !is_unknown[job] && !is_untimed(job))
      wanted.insert(design[job].qualified_name());
  }
  if (wanted.empty()) return {};
  const State night = reader.played();
  std::map<QualifiedName, DeadlineMargin> margins;
  for (const DeadlineReport& report : report_all_deadlines(night)) {
    if (const QualifiedName name = report.job.qualified_name(); wanted.contains(name))
      margins.emplace(name, DeadlineMargin{report.deadline, report.margin()});
  }
  return margins;
}

}  // namespace

Version::Version(const DesignDecks& designs, const ReadSettings& input, Observer& observer)
    : disabled_rules(input.disabled_rules), designs_(std::make_unique<DesignSet>(designs, input, observer)) {
  unseen = designs_->check_each(disabled_rules);
  for (DesignSet::Entry& entry : designs_->entries()) {
    parts.push_back(
        {entry.night, &entry.reader.design, std::move(entry.findings), margins_of(entry.reader),
         partly_read_jobs(entry.reader),
         entry.night.empty() ? std::vector<CalendarDay>() : designs[parts.size()].front().night->days});
  }
}

const Version::Part* Version::night(const std::string& name) const {
  const auto found = std::ranges::find(parts, name, &Part::night);
  return found == parts.end() ? nullptr : &*found;
}

}  // namespace djc
