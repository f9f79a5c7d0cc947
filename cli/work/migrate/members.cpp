#include "cli/work/migrate/members.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

#include "cli/wording/group_cards.hpp"
#include "parser/cards/operands.hpp"
#include "parser/edit/card_parts.hpp"
#include "parser/edit/job_edits.hpp"
#include "parser/migrate/job_conversion.hpp"
#include "parser/text/ascii.hpp"
#include "parser/threads/workers.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

struct PlacedJob {
  const JobDefinition* job;
  Placement placement;
};

struct FailedJob {
  const JobDefinition* job;
  std::string cause;
};

/// What a job is called in its group, if that is not what it was called in its network.
using NewNames = std::map<QualifiedName, QualifiedName>;

NewNames new_names_of(const std::vector<std::vector<PlacedJob>>& files) {
  NewNames names;
  for (const auto& [job, placement] : files | std::views::join) {
    const QualifiedName now{placement.group, placement.name};
    if (!now.net.empty() && now != job->qualified_name()) names.emplace(job->qualified_name(), now);
  }
  return names;
}

NewMember rewritten(const Document& document, std::span<const PlacedJob> jobs, const NewNames& names) {
  Rewrite rewrite(document, EditMode::record);
  std::vector<Losses> losses(jobs.size());
  rewrite.for_each_index(jobs.size(), [&](Rewrite& part, std::size_t index) {
    convert_job(part, *jobs[index].job, jobs[index].placement, losses[index]);
  });
  if (!names.empty()) {
    rename_in_claims(rewrite, [&](const QualifiedName& old) {
      const auto found = names.find(old);
      return found == names.end() ? std::nullopt : std::optional(found->second);
    });
  }
  NewMember member;
  if (!rewrite.changes.empty()) member.document = rewrite.finish();
  for (Losses& some : losses) std::ranges::move(some, std::back_inserter(member.losses));
  note_statements_between_jobs(document, member.losses);
  return member;
}

/// The last words of an editor's remedy are about the whole file.
std::string cause_and_remedy(const Error& error) {
  const std::string_view remedy = error.remedy();
  const std::size_t end = remedy.rfind("; nothing was changed");
  return end == std::string_view::npos ? error.what()
                                       : fmt::format("{}; {}", error.what(), remedy.substr(0, end));
}

/// Reading back cannot say which job is at fault, so this tries halves.
std::vector<FailedJob> failing_jobs(const Document& document, std::span<const PlacedJob> all,
                                    const Error& error) {
  std::vector<FailedJob> failed;
  for (std::vector open{all}; !open.empty();) {
    const std::span<const PlacedJob> jobs = open.back();
    open.pop_back();
    try {
      rewritten(document, jobs, {});
    } catch (const Error& own) {
      if (jobs.size() == 1) failed.push_back({jobs.front().job, cause_and_remedy(own)});
      if (jobs.size() > 1)
        open.insert(open.end(), {jobs.subspan(jobs.size() / 2), jobs.first(jobs.size() / 2)});
    }
  }
  if (!failed.empty()) return failed;
  for (const PlacedJob& one : all) failed.push_back({one.job, cause_and_remedy(error)});
  return failed;
}

class MemberConversion {
 public:
  MemberConversion(const OldLibrary& library, MigrationPlan& plan) : library_(library), plan_(plan) {}

  /// None if a job has failed, since its network may have jobs in any file.
  std::optional<std::vector<NewMember>> try_all() {
    std::vector<std::vector<PlacedJob>> jobs(library_.files.size());
    for (std::size_t file = 0; file < jobs.size(); ++file) jobs[file] = jobs_to_convert(file);
    const NewNames names = new_names_of(jobs);
    using Result = std::pair<NewMember, std::vector<FailedJob>>;
    const auto convert = [&](std::size_t file) {
      try {
        return Result(rewritten(library_.files[file], jobs[file], names), {});
      } catch (const Error& error) {
        // A claim that no longer fits its card stops the jobs beside it, if there are any.
        if (jobs[file].empty()) throw;
        return Result({}, failing_jobs(library_.files[file], jobs[file], error));
      }
    };
    std::vector<NewMember> members;
    const std::size_t failed_before = failed_.size();
    in_parallel(jobs.size(), convert, [&](Result result) {
      members.push_back(std::move(result.first));
      for (const FailedJob& failed : result.second) give_up(*failed.job, failed.cause);
    });
    return failed_.size() == failed_before ? std::optional(std::move(members)) : std::nullopt;
  }

  void give_up_faulty_jobs() {
    for (std::size_t file = 0; file < library_.files.size(); ++file) {
      for (const SharedDefinition& job : library_.files[file].jobs) {
        const PlannedGroup* group = plan_.group_of(*job);
        if (!job->fault.empty() && (group == nullptr || !group->is_stopped))
          give_up(*job, fmt::format("{}:{}: {} has an error: {}", *job->file, job->line, job->name,
                                    job->fault.str()));
      }
    }
  }

 private:
  void give_up(const JobDefinition& job, const std::string& cause) {
    failed_.insert(&job);
    PlannedGroup* group = plan_.group_of(job);
    group != nullptr ? group->stop(cause)
                     : plan_.unconverted.push_back({job.qualified_name(), *job.file, job.line, "JOB", cause});
  }

  std::vector<PlacedJob> jobs_to_convert(std::size_t file) {
    std::vector<PlacedJob> jobs;
    const Document& document = library_.files[file];
    for (std::size_t index = 0; index < document.jobs.size(); ++index) {
      const JobDefinition& job = *document.jobs[index];
      const PlannedGroup* group = plan_.group_of(job);
      if (failed_.contains(&job) || (group != nullptr && group->is_stopped) ||
          library_.is_sent({file, index}))
        continue;
      Placement placement{.name = job.name};
      if (group != nullptr && !group->conversion.keeps_net) {
        const auto external = plan_.external_counts.find({file, index});
        placement = {group->conversion.group, group->name_for(job.qualified_name()),
                     external == plan_.external_counts.end() ? 0 : external->second};
      }
      jobs.push_back({&job, placement});
    }
    return jobs;
  }

  const OldLibrary& library_;
  MigrationPlan& plan_;
  std::set<const JobDefinition*> failed_;
};

/// A site that wants an account on each job wants one on a group too.
std::string accounting_of(const Document& document, const JobDefinition& job) {
  const std::string text = logical_text(document, document.statements_of(job).front());
  std::string_view operands = text;
  take_field(operands);
  take_field(operands);
  const Operand first = split_operand(ListCursor(operands).next().value_or(""));
  constexpr std::size_t fits_on_card = 50;
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '&' && c != '%' && c != '{'; };
  return first.keyword.empty() && first.value.size() <= fits_on_card &&
                 std::ranges::all_of(first.value, is_plain)
             ? std::string(first.value)
             : "";
}

}  // namespace

std::vector<NewMember> convert_members(const OldLibrary& library, MigrationPlan& plan) {
  MemberConversion conversion(library, plan);
  conversion.give_up_faulty_jobs();
  for (;;) {
    if (std::optional<std::vector<NewMember>> members = conversion.try_all()) return *std::move(members);
  }
}

Document group_member(const std::string& path, const JobGroup& group, const Document& model,
                      const JobDefinition& job) {
  return model.with_only(path, group_cards(group, accounting_of(model, job)));
}

}  // namespace djc
