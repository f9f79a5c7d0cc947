#include "cli/wording/unseen.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <stdexcept>
#include <vector>

#include "scheduler/model/format.hpp"
#include "scheduler/model/words.hpp"

namespace djc {
namespace {

std::string kind_text(OmissionKind kind, std::size_t count) {
  switch (kind) {
    case OmissionKind::file: return counted(count, "skipped file");
    case OmissionKind::steps: return counted(count, "place") + " with steps but no JOB statement";
    case OmissionKind::rejected_job: return counted(count, "rejected job");
    case OmissionKind::deadline: return counted(count, "unreadable deadline");
    case OmissionKind::member: return counted(count, "library member") + " not found";
    case OmissionKind::submission: return counted(count, "submission") + " that djc cannot follow";
    case OmissionKind::successor: return counted(count, "successor") + " not among the files";
    case OmissionKind::card: return counted(count, "card") + " ignored";
    case OmissionKind::site: return counted(count, "part") + " of the site ignored";
    case OmissionKind::line: return counted(count, "line") + " with no effect";
    case OmissionKind::run_time:
      return fmt::format("the run time of {}, assumed to be 1m", counted(count, "job"));
    case OmissionKind::odds: return "ranges of run times and odds of failure, which only `djc forecast` uses";
    case OmissionKind::jcl_error:
      return fmt::format("JCL errors in {}, which z/OS would fail", counted(count, "job"));
    case OmissionKind::program:
      return counted(count, "program") + " that may abend, for which there is no `program` line";
    case OmissionKind::data: return counted(count, "place") + " with data sets that djc cannot name";
    case OmissionKind::proof: return counted(count, "step") + " that the proof simplifies";
    case OmissionKind::selection:
      return fmt::format("how JES2 selects jobs, for {}", counted(count, "job group"));
    case OmissionKind::group:
      return fmt::format("ends by a JCL error or by COND on JOB, in {}", counted(count, "job group"));
    case OmissionKind::abend_code:
      return fmt::format("the abend codes that ABENDCC tests, in {}", counted(count, "job group"));
    case OmissionKind::row: return counted(count, "row") + " that djc cannot read";
    case OmissionKind::log: return counted(count, "thing") + " that the log leaves in doubt";
    case OmissionKind::start:
      return fmt::format("the start of {}, which djc takes to be now", counted(count, "ready job"));
    case OmissionKind::overdue:
      return fmt::format("the end of {}, which djc takes to be now unless you `estimate` it",
                         counted(count, "overdue job"));
  }
  throw std::logic_error("every kind of omission has a text");
}

std::string label_of(const Omission& omission) {
  if (omission.kind == OmissionKind::line) return '`' + omission.name + '`';
  if (!omission.name.empty()) return omission.name;
  return omission.line == 0 ? omission.file : fmt::format("{}:{}", omission.file, omission.line);
}

std::string group_text(std::span<const Omission> group) {
  constexpr std::size_t most = 3;
  std::vector<std::string> labels;
  for (const Omission& omission : group) {
    if (const std::string label = label_of(omission); std::ranges::count(labels, label) == 0)
      labels.push_back(label);
    if (labels.size() > most) break;
  }
  if (labels.size() > most) labels.back() = "…";
  const std::string text = kind_text(group.front().kind, group.size());
  return labels.front().empty() ? text : fmt::format("{} ({})", text, fmt::join(labels, ", "));
}

}  // namespace

std::string unseen_text(const Omissions& omissions) {
  std::vector<std::string> parts;
  for (const OmissionKind kind : all_values<OmissionKind>()) {
    const auto group = std::ranges::equal_range(omissions, kind, {}, &Omission::kind);
    if (!group.empty()) parts.push_back(group_text(group));
  }
  return fmt::format("Not seen: {}", fmt::join(parts, "; "));
}

}  // namespace djc
