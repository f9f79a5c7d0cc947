#include "cli/wording/diff.hpp"

#include "cli/wording/findings.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

std::string margin_text(const std::optional<DeadlineMargin>& side) {
  if (!side) return "no deadline with known run times";
  const std::string due = clock_text(time_of_day(side->deadline)).substr(0, 5);
  if (!side->margin) return fmt::format("misses {}, and never completes", due);
  return *side->margin < Duration::zero()
             ? fmt::format("misses {} by {}", due, duration_text(-*side->margin))
             : fmt::format("meets {} with {} to spare", due, duration_text(*side->margin));
}

class DiffWriter {
 public:
  DiffWriter(const DiffResult& result, const Quote& quote) : result_(result), quote_(quote) {}

  std::vector<DiffSection> sections() {
    begin("Order lost", true);
    add(result_.order_lost, [&](const NamePair& pair) {
      const auto shared = result_.data_at_risk.find(pair);
      return pair_text(pair.second, "no longer waits for", pair.first) +
             (shared == result_.data_at_risk.end() ? ""
                                                   : "; this matters to " + some_of(shared->second, quote_));
    });
    begin("New findings", true);
    add(result_.findings_new);
    begin("Not compared", true);
    add(result_.undecided, quote_);
    begin("Deadlines, on a night with no abend");
    for (const auto& [change, nights] : result_.deadlines) {
      if (change.is_change())
        add_line(fmt::format("{}: {}; before: {}", quote_(change.job.str()), margin_text(change.after),
                             margin_text(change.before)),
                 nights);
    }
    begin("Nights");
    for (const std::string& night : result_.nights_added)
      add_line("added " + quote_(night) + ", which `djc check` checks", {});
    for (const std::string& night : result_.nights_removed) add_line("removed " + quote_(night), {});
    for (const std::string& night : result_.nights_moved) add_line(quote_(night) + " has other days", {});
    begin("Jobs");
    add(result_.jobs_added, [&](const QualifiedName& job) { return "added " + quote_(job.str()); });
    add(result_.jobs_removed, [&](const QualifiedName& job) { return "removed " + quote_(job.str()); });
    add(result_.jobs_changed, [&](const ChangedJob& job) { return change_text(job); });
    begin("Releases");
    add(result_.edges_added,
        [&](const NamePair& edge) { return pair_text(edge.first, "now releases", edge.second); });
    add(result_.edges_removed,
        [&](const NamePair& edge) { return pair_text(edge.first, "no longer releases", edge.second); });
    begin("Findings that have gone");
    add(result_.findings_gone);
    std::erase_if(sections_, [](const DiffSection& section) { return section.lines.empty(); });
    return std::move(sections_);
  }

 private:
  void begin(std::string_view heading, bool is_alarming = false) {
    sections_.push_back({heading, {}, is_alarming});
  }

  /// What holds for every night needs no word about them.
  void add_line(const std::string& line, const std::vector<std::string>& nights) {
    sections_.back().lines.push_back(
        nights.empty() || nights == result_.nights ? line : line + ", " + nights_text(nights));
  }

  template <typename Item>
  void add(const ByNights<Item>& items, const auto& text_of_item) {
    for (const auto& [item, nights] : items) add_line(text_of_item(item), nights);
  }

  void add(const std::vector<Finding>& findings) {
    for (const Finding& finding : findings)
      add_line(quote_(fmt::format("{}:{}:{}: {}: {} [{}]", finding.file, finding.span.line,
                                  finding.span.column, finding.severity, finding.message, finding.rule)),
               finding.nights);
  }

  [[nodiscard]] std::string pair_text(const QualifiedName& one, std::string_view verb,
                                      const QualifiedName& other) const {
    if (one.net != other.net || one.net.empty())
      return fmt::format("{} {} {}", quote_(one.str()), verb, quote_(other.str()));
    return fmt::format("{} {} {} (network {})", quote_(one.job.str()), verb, quote_(other.job.str()),
                       quote_(one.net.str()));
  }

  [[nodiscard]] std::string change_text(const ChangedJob& job) const {
    std::vector<std::string> parts;
    parts.reserve(job.keywords.size());
    const auto value = [&](const std::optional<std::string>& coded) {
      return coded ? quote_(*coded) : "none";
    };
    for (const auto& [keyword, before, after] : job.keywords)
      parts.push_back(fmt::format("{} from {} to {}", keyword, value(before), value(after)));
    return fmt::format("changed {}: {}", quote_(job.name.str()), fmt::join(parts, "; "));
  }

  const DiffResult& result_;
  const Quote& quote_;
  std::vector<DiffSection> sections_;
};

}  // namespace

std::string diff_headline(const DiffResult& result) {
  const std::string scope = result.nights.empty() ? "" : ", " + nights_text(result.nights);
  if (result.is_same()) return fmt::format("The designs are the same{}.", scope);
  std::vector<std::string> parts;
  const auto add = [&](std::size_t count, std::string_view noun, std::string_view rest) {
    if (count > 0) parts.push_back(counted(count, noun).append(rest));
  };
  add(result.order_lost.size(), "pair", " of jobs can now run out of order");
  add(result.findings_new.size(), "new finding", "");
  add(result.deadlines_affected(), "deadline", " affected");
  add(result.nights_added.size(), "night", " added");
  add(result.nights_removed.size(), "night", " removed");
  add(result.nights_moved.size(), "night", " on other days");
  add(result.jobs_added.size(), "job", " added");
  add(result.jobs_removed.size(), "job", " removed");
  add(result.jobs_changed.size(), "job", " changed");
  add(result.findings_gone.size(), "finding", " gone");
  if (parts.empty()) return "The designs may differ: djc could not compare all of them.";
  if (!result.undecided.empty()) parts.emplace_back("not everything was compared");
  // A renamed job is one removed and one added, and its order has not been judged.
  const bool may_be_renamed = !result.jobs_added.empty() && !result.jobs_removed.empty();
  if (result.order_lost.empty() && result.undecided.empty() && !result.edges_removed.empty() &&
      !may_be_renamed)
    parts.emplace_back("no order is lost");
  return fmt::format("The designs differ: {}.", fmt::join(parts, "; "));
}

std::vector<DiffSection> diff_sections(const DiffResult& result, const Quote& quote) {
  return DiffWriter(result, quote).sections();
}

}  // namespace djc
