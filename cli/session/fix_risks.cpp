#include "cli/session/fix_risks.hpp"

#include <map>

#include "parser/jcl/card_statement.hpp"
#include "parser/jcl/operands.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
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
          design.place(job).own_count - std::ssize(design.predecessors[job]);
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

std::string risk_of(const Finding& finding, Shortages& shortages) {
  const std::u32string card = widened(finding.card);
  const std::size_t start = std::min<std::size_t>(finding.span.column - 1, card.size());
  // A comma and then a blank reject the job, so there is no wait yet to take away.
  if (const std::string before = narrowed(card.substr(0, start));
      before.ends_with(' ') && trim_right(before).ends_with(','))
    return "";
  const std::string lost = to_upper(narrowed(card.substr(start, finding.span.width)));
  for (ListCursor list(lost); const auto text = list.next();) {
    const Operand operand = split_operand(*text);
    if (is_among(operand.keyword, "NORMAL NC ABNORMAL AB NRCMP PC TYPRUN"))
      return fmt::format("{} would change what a job waits for", *text);
    for (const QualifiedName& successor : successors_in(operand, finding.job.net)) {
      if (shortages[successor]-- <= 0)
        return fmt::format("{} lacks no predecessor among these files, so it could start too early",
                           successor.job);
    }
  }
  return "";
}

}  // namespace

void mark_risky_operands(std::vector<Finding>& findings, const Design& design) {
  std::optional<Shortages> shortages;
  for (Finding& finding : findings) {
    if (finding.rule != fault::lost_operand) continue;
    if (!shortages) shortages = shortages_in(design);
    finding.fix_risk = risk_of(finding, *shortages);
  }
}

}  // namespace djc
