#include <algorithm>
#include <map>

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/definition.hpp"
#include "cli/json/sarif.hpp"
#include "cli/session/fix_risks.hpp"
#include "cli/session/fixes.hpp"
#include "cli/session/last_use.hpp"
#include "cli/text/findings.hpp"
#include "cli/text/github.hpp"
#include "parser/deck/deck_reader.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// What one run of check has found and done.
struct Checked {
  std::size_t jobs = 0;
  std::size_t networks = 0;
  std::size_t processes = 0;
  std::vector<Finding> findings{};
  Omissions unseen{};
  std::vector<std::optional<SarifFix>> offers{};  ///< For SARIF: one for each finding.
  std::vector<FindingFix> fixes{};
  std::string diff{};

  [[nodiscard]] bool is_empty() const { return jobs + processes == 0; }
};

Checked check_survey(DesignReader&& survey, const Options& options) {
  Checked checked{survey.design.size(), survey.design.networks(), survey.processes,
                  survey.check(options.disabled)};
  checked.unseen = survey.unseen_by_check(checked.findings);
  leave_until_exit(std::move(survey.design));
  return checked;
}

std::vector<std::optional<SarifFix>> offers_for(const PendingEdits& files,
                                                const std::vector<Finding>& findings,
                                                const Options& options) {
  std::map<std::string, const SavedFile*> by_path;
  for (std::size_t index = 0; index < files.size(); ++index) {
    if (const SavedFile& file = files[index].file; takes_sarif_fixes(file))
      by_path.emplace(file.path(), &file);
  }
  std::vector<std::optional<SarifFix>> offers;
  for (const std::optional<Fix>& fix : fixes_for(files, findings, options)) {
    const auto file = by_path.find(findings[offers.size()].file);
    offers.push_back(fix && file != by_path.end() ? sarif_fix(*file->second, *fix) : std::nullopt);
  }
  return offers;
}

Checked check_with_fixes(const Options& options, Terminal& terminal) {
  PendingEdits files(options);
  std::vector<FindingFix> fixes =
      options.fix || options.diff ? fix_all(files, options, terminal) : std::vector<FindingFix>();
  Checked checked = check_survey(survey_of(files, options, terminal), options);
  if (std::ranges::count(options.disabled, not_text_rule) == 0)
    checked.findings.insert(checked.findings.end(), files.skipped.begin(), files.skipped.end());
  mark_risky_names(checked.findings, files.unseen);
  checked.unseen.insert(checked.unseen.begin(), files.unseen.begin(), files.unseen.end());
  if (options.format == "sarif") checked.offers = offers_for(files, checked.findings, options);
  if (options.diff) files.warn_of_unpatchable(terminal.errors());
  checked.fixes = std::move(fixes);
  for (std::size_t index = 0; options.diff && index < files.size(); ++index)
    checked.diff += files.diff(index);
  if (options.fix && !options.diff) files.write();
  return checked;
}

void print_check_totals(Output& out, const Checked& checked) {
  std::vector<std::string> counts;
  for (const Severity severity : all_values<Severity>()) {
    const auto count = std::ranges::count(checked.findings, severity, &Finding::severity);
    if (count > 0) counts.push_back(counted(count, word(severity)));
  }
  if (!checked.findings.empty() || !checked.fixes.empty()) out.line();
  if (checked.is_empty())
    return out.line("Nothing was checked: there is no JOB statement here.", Style::warning);
  out.line(fmt::format("{} in {}{}: {}{}", counted(checked.jobs, "job"), counted(checked.networks, "network"),
                       checked.processes == 0 ? ""
                                              : fmt::format(", and {} Process{}", checked.processes,
                                                            checked.processes == 1 ? "" : "es"),
                       counts.empty() ? "no findings" : listed(counts, "and"),
                       checked.fixes.empty() ? "" : " after " + counted(checked.fixes.size(), "mend")),
           Style::strong);
}

void print_checked(Terminal& terminal, const Options& options, const Checked& checked) {
  terminal.out.verbatim(checked.diff);
  // The diff stands alone on standard output, so that it can go to `patch`.
  Output& out = options.diff ? terminal.errors() : terminal.out;
  for (const auto& [finding, fix] : checked.fixes) {
    out.put(fmt::format("{}:{}: ", finding.file, finding.span.line), Style::strong)
        .put(options.diff ? "would mend: " : "mended: ", Style::good);
    out.put(fix.description + ' ').line(fmt::format("[{}]", finding.rule), Style::faint);
  }
  for (const Finding& finding : checked.findings)
    (options.format == "github" ? print_annotation : print_finding)(out, finding);
  print_check_totals(out, checked);
  print_unseen(out, checked.unseen);
}

void write_checked(JsonWriter& json, const Options& options, const Checked& checked) {
  json.field("jobs", checked.jobs).field("nets", checked.networks);
  json.key("findings").objects(checked.findings, [&](const Finding& finding) {
    write_finding(json, finding);
  });
  write_unseen(json, checked.unseen);
  if (!options.fix && !options.diff) return;
  json.key("mends").objects(checked.fixes, [&](const FindingFix& one) {
    write_finding(json, one.finding);
    json.field("mend", one.fix.description);
  });
  json.field_if(options.diff, "diff", checked.diff);
}

}  // namespace

Exit check_command(const Options& options, Terminal& terminal) {
  for (const std::string& rule : options.disabled) {
    if (const auto help = help_for_unknown_rule(rule))
      throw Error(fmt::format("there is no rule {} to disable", rule), *help);
  }
  const bool sarif = options.format == "sarif";
  if (sarif && options.diff)
    throw Error("--diff and SARIF both want standard output", "leave out --diff: SARIF carries the mends");
  if (options.unsafe_fixes && !options.fix && !options.diff && !sarif)
    throw Error("--unsafe-fixes changes nothing by itself",
                "add --diff to see the fixes, or --fix to make them");
  const Checked checked = options.fix || options.diff || sarif
                              ? check_with_fixes(options, terminal)
                              : check_survey(DesignReader(options, terminal), options);
  if (checked.is_empty() && (sarif || options.json))
    print_remark(terminal.errors(), Severity::warning, "nothing was checked: there is no JOB statement here");
  JsonWriter json(terminal.out);
  if (sarif) {
    write_sarif(json, checked.findings, checked.offers, checked.unseen);
  } else if (options.json) {
    json.object([&] { write_checked(json, options, checked); });
  } else {
    print_checked(terminal, options, checked);
  }
  const Severity failing = options.strict ? Severity::warning : Severity::error;
  const bool fails = (options.strict && checked.is_empty()) ||
                     std::ranges::any_of(checked.findings,
                                         [&](const Finding& finding) { return finding.severity <= failing; });
  return strictly(fails ? Exit::no : Exit::fine, checked.unseen, options);
}

}  // namespace djc
