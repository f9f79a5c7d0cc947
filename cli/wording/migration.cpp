#include "cli/wording/migration.hpp"

#include <algorithm>

#include "cli/wording/findings.hpp"
#include "cli/wording/unseen.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/job_group.hpp"

namespace djc {
namespace {

std::string networks_text(const Conversion& conversion) {
  return fmt::format("{} {}", conversion.networks.size() == 1 ? "Network" : "Networks",
                     some_of(conversion.networks));
}

SummaryPart overview_of(const Migration& migration) {
  SummaryPart part{"Migration to JES2"};
  const auto networks_with = [&](ConversionVerdict verdict) {
    std::size_t count = 0;
    for (const Conversion& one : migration.conversions)
      count += one.verdict == verdict ? one.networks.size() : 0;
    return count;
  };
  const auto files_of = [&](MigratedFile::Kind kind) {
    return std::ranges::count(migration.files, kind, &MigratedFile::kind);
  };
  part.paragraphs = {
      fmt::format("Jobs that convert cleanly: {} of {}.", migration.clean_jobs, migration.jobs),
      fmt::format("Networks: {} equivalent, {} different, {} undecided.",
                  networks_with(ConversionVerdict::equivalent), networks_with(ConversionVerdict::differs),
                  networks_with(ConversionVerdict::unknown)),
      fmt::format("Written to {}: {} converted, {} unchanged, and {}.", migration.folder,
                  counted(files_of(MigratedFile::Kind::converted), "file"),
                  files_of(MigratedFile::Kind::unchanged),
                  counted(files_of(MigratedFile::Kind::group), "new group member"))};
  if (!migration.conversions.empty()) part.table = {{"Group", "Jobs", "Verdict", "Networks"}};
  for (const Conversion& one : migration.conversions)
    part.table.push_back({one.group.empty() ? "none" : one.group.str(), std::to_string(one.jobs),
                          std::string(word(one.verdict)), fmt::format("{}", fmt::join(one.networks, ", "))});
  return part;
}

std::string heading_for(const Conversion& conversion) {
  if (conversion.keeps_net) return networks_text(conversion) + ": //*NET is kept";
  if (conversion.group.empty()) return networks_text(conversion) + ": not converted";
  constexpr auto verdicts = spellings("is equivalent", "is not proved", "differs");
  return fmt::format("{}: group {} {}", networks_text(conversion), conversion.group,
                     verdicts.at(static_cast<std::size_t>(conversion.verdict)));
}

SummaryPart details_of(const Conversion& conversion) {
  SummaryPart part{heading_for(conversion)};
  for (const ShownDifference& difference : conversion.differences) {
    SummaryPart::Item& item =
        part.items.emplace_back(SummaryPart::Item{difference.message, difference.story});
    if (!difference.nights.empty()) item.text += ", " + nights_text(difference.nights);
    item.details.push_back(fmt::format("Replay {} and {}", difference.jes3.file, difference.jes2.file));
  }
  if (conversion.may_differ_more)
    part.items.push_back({"other jobs may differ too: djc stopped its search here"});
  for (const std::string& reason : conversion.reasons) part.items.push_back({reason});
  for (const std::string& caution : conversion.cautions) part.items.push_back({caution});
  if (conversion.verdict == ConversionVerdict::differs)
    part.paragraphs = {
        "No coding that djc tried is exact. JES2 can also read //*NET itself (INPUTDEF JES3JECL=PROCESS);",
        "--keep-net leaves those statements in such a network."};
  return part;
}

SummaryPart table_of_losses(std::string heading, const Losses& losses) {
  SummaryPart part{std::move(heading), {}, {{"Job", "Keyword", "Member", "What to do"}}};
  for (const Loss& loss : losses)
    part.table.push_back(
        {loss.job.job.str(), loss.keyword, fmt::format("{}:{}", loss.file, loss.line), loss.message});
  return part;
}

SummaryPart basis_of(const Migration& migration) {
  SummaryPart part{"What the verdicts rest on",
                   {"Equivalent means: for every mix of normal ends and abends, the same jobs run after the "
                    "same predecessors,",
                    "also when the abended jobs that hold up others are resubmitted once and complete.",
                    "The proof has no JCL errors, cancels, holds or job selection. It was not compared with "
                    "a real system.",
                    "It assumes these rules, which IBM's manuals do not settle:"}};
  std::set<Assumption> all;
  for (const Conversion& one : migration.conversions)
    all.insert(one.assumptions.begin(), one.assumptions.end());
  for (const Assumption assumption : all) {
    const AssumedRule assumed = assumed_rule(assumption, migration.switches);
    part.items.push_back({fmt::format("{}, {}: {}", system_of(assumed.rule), assumed.rule, assumed.claim)});
  }
  return part;
}

}  // namespace

std::string_view system_of(Rule rule) { return rule >= Rule::g2 ? "JES2" : "JES3"; }

std::vector<Jes2Setting> settings_for(const Migration& migration) {
  std::vector<Jes2Setting> settings;
  const auto add = [&](const std::string& name, std::size_t needed, std::size_t usual,
                       std::string_view what) {
    settings.push_back({name, needed, usual,
                        fmt::format("GRPDEF {} must be at least {}, for {}; the default of {} is {}", name,
                                    needed, what, usual, needed > usual ? "too low" : "enough")});
  };
  if (migration.areas > 0) {
    add("ZJCNUM", migration.areas, usual_most_group_areas, "the new groups of one night");
    add("JOBGROUP_JOB_MAX", migration.largest_group, usual_most_group_jobs, "the largest group");
  }
  if (std::ranges::any_of(migration.conversions, &Conversion::keeps_net))
    settings.push_back({"JES3JECL", 0, 0,
                        "INPUTDEF JES3JECL=PROCESS and JECLDEF JES3=(NET=PROCESS) make JES2 read the //*NET "
                        "statements that are kept"});
  return settings;
}

Summary summary_of(const Migration& migration) {
  Summary summary{overview_of(migration)};
  for (const Conversion& conversion : migration.conversions) {
    if (SummaryPart part = details_of(conversion); !part.items.empty()) summary.push_back(std::move(part));
  }
  if (!migration.unconverted.empty())
    summary.push_back(table_of_losses("Other jobs that are not converted", migration.unconverted));
  if (!migration.lost.empty()) summary.push_back(table_of_losses("Lost or changed", migration.lost));
  SummaryPart settings{"What JES2 needs"};
  for (const Jes2Setting& setting : settings_for(migration)) settings.items.push_back({setting.message});
  if (migration.areas > 0) {
    settings.items.push_back(
        {"the checkpoint must be in z22 mode ($ACTIVATE), and each group must be submitted before its jobs"});
    settings.items.push_back(
        {"check the account of each JOBGROUP; give it OWNER= if its jobs have another owner than its "
         "submitter"});
  }
  for (SummaryPart part : {settings, basis_of(migration)}) {
    if (!part.items.empty()) summary.push_back(std::move(part));
  }
  if (!migration.unseen.empty()) summary.push_back({"", {unseen_text(migration.unseen) + '.'}});
  return summary;
}

}  // namespace djc
