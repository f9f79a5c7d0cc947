#include <chrono>

#include <fmt/format.h>

#include "scheduler/analysis/check/check_context.hpp"
#include "scheduler/analysis/verify/data_conflicts.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

void report_conflict(CheckContext& check, const DataConflict& conflict) {
  const Vertex user = conflict.user.job;
  const Vertex changer = conflict.writer.job;
  const DataUse& use = *conflict.user.strongest;
  const DataUse& change = *conflict.writer.strongest;
  const std::string writer = check.name_of(changer, user);
  const QualifiedName name = check.design[user].qualified_name();
  // Only the user can say whether a deletion comes first or last, or which of two like changes does.
  const bool has_order = change.access != DataAccess::deletes && change.access != use.access;
  Finding& finding = check.report(
      user, check.step_anchor(user, use.place, use.step),
      fmt::format("{} {} {}, which {} {}, {}", name.job, use.access, use.name, writer,
                  change.access == use.access ? fmt::format("also {}", change.access)
                                              : std::string(word(change.access)),
                  conflict.is_proved ? "and neither job waits for the other"
                                     : "and djc ran out of time to find their order"),
      has_order ? fmt::format("let {} wait:  djc edit PATH --link {} {}", name.job,
                              check.design[changer].qualified_name(), name)
                : "if their order matters, let one wait for the other, with  djc edit PATH --link");
  finding.detail = fmt::format("{} has it in {}, and {} in {}", name.job, check.cite(user, use), writer,
                               check.cite(changer, change));
  if (!conflict.is_proved || (use.access == DataAccess::updates && change.access == DataAccess::updates))
    finding.severity = Severity::note;
  if (check.design.groups.has(user) || check.design.groups.has(changer)) {
    finding.help = "if their order matters, put both in one job group, and code AFTER on the later one";
    return;
  }
  if (conflict.is_proved && std::ranges::count(check.design.awaited()[user], changer) > 0) {
    finding.message = fmt::format("{} {} {}, and can start before {} is done with it", name.job, use.access,
                                  use.name, writer);
    finding.help = fmt::format("check the NHOLD of {}", name.job);
    if (check.design.signalling(changer) != nullptr || !check.design.submissions_from(changer).empty())
      finding.help.insert(0, fmt::format("let {} signal or submit only after that step; and ", writer));
    return;
  }
  if (!has_order || !conflict.is_proved) return;
  finding.repair = check.design[changer].qualified_name();
  finding.fix_risk =
      fmt::format("djc only infers that {} should come first, and {} may then end later", writer, name.job);
}

}  // namespace

// D1
void check_unordered_data(CheckContext& check) {
  const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(20);
  for (const DataConflict& conflict :
       find_data_conflicts(check.design, [&] { return std::chrono::steady_clock::now() >= end; }))
    report_conflict(check, conflict);
}

}  // namespace djc
