#include "cli/work/design/fix_risks.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "parser/cards/card_statement.hpp"
#include "parser/cards/operands.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// How many predecessors each job lacks.
using Shortages = std::map<QualifiedName, std::int64_t>;

Shortages shortages_in(const Design& design) {
  Shortages shortages;
  for (const Vertex job : design.members()) {
    if (design.short_of_predecessors(job))
      shortages[design[job].qualified_name()] =
          design.info(job).own_count - std::ssize(design.predecessors[job]);
  }
  return shortages;
}

std::vector<QualifiedName> successors_in(const Operand& operand, Name net) {
  const auto items = items_of(operand.value);
  std::vector<QualifiedName> successors;
  if (is_among(operand.keyword, "NETREL NR") && items.size() == 2)
    successors.push_back({Name(items.front()), Name(items.back())});
  if (is_among(operand.keyword, "RELEASE RL")) {
    for (const std::string_view item : items) successors.push_back({net, Name(item)});
  }
  return successors;
}

bool overrides_setting(const Operand& operand, const JobDefinition* job) {
  return job != nullptr && (job->parameter(Verb::main, operand.keyword) != nullptr ||
                            job->parameter(Verb::job, operand.keyword) != nullptr);
}

std::string risk_of(const Finding& finding, const JobDefinition* job, Shortages& shortages) {
  const std::u32string card = widened(finding.card);
  const std::size_t start = std::min<std::size_t>(finding.span.column - 1, card.size());
  const std::string before = narrowed(card.substr(0, start));
  // A comma at the end of the operands shows that more were meant to follow.
  const bool is_announced = before.ends_with(' ') && trim_right(before).ends_with(',');
  const std::string lost = to_upper(narrowed(card.substr(start, finding.span.width)));
  for (ListCursor list(lost); const auto text = list.next();) {
    const Operand operand = split_operand(*text);
    if (is_among(operand.keyword, "NORMAL NC ABNORMAL AB NRCMP PC TYPRUN"))
      return fmt::format("{} would change what a job waits for", *text);
    if (overrides_setting(operand, job)) return fmt::format("the job has {} already", operand.keyword);
    for (const QualifiedName& successor : successors_in(operand, finding.job.net)) {
      if (shortages[successor]-- <= 0 && !is_announced)
        return fmt::format(
            "the NHOLD of {} does not expect another predecessor, so the job could start too early",
            successor.job);
    }
  }
  return "";
}

}  // namespace

void mark_risky_operands(std::vector<Finding>& findings, const Design& design) {
  if (std::ranges::count(findings, fault::lost_operand, &Finding::rule) == 0) return;
  Shortages shortages = shortages_in(design);
  std::map<std::pair<std::string_view, QualifiedName>, const JobDefinition*> jobs;
  for (Vertex job = 0; job < design.size(); ++job)
    jobs[{*design[job].file, design[job].qualified_name()}] = &design[job];
  for (Finding& finding : findings) {
    if (finding.rule != fault::lost_operand) continue;
    const auto job = jobs.find({finding.file, finding.job});
    finding.fix_risk = risk_of(finding, job == jobs.end() ? nullptr : job->second, shortages);
  }
}

void mark_risky_names(std::vector<Finding>& findings, const Omissions& unseen) {
  const bool may_hide_job =
      std::ranges::any_of(unseen, [](const Omission& one) { return one.unread_jcl || one.is_silenced; });
  for (Finding& finding : findings) {
    if (may_hide_job && finding.fix_risk.empty() && std::holds_alternative<Name>(finding.repair))
      finding.fix_risk = fmt::format("{} may be in JCL that djc could not read", finding.anchor.item);
  }
}

}  // namespace djc
