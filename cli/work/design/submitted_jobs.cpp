#include "cli/work/design/submitted_jobs.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "parser/cards/operands.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/analysis/verify/topology.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/state/step_script.hpp"
#include "scheduler/state/submission_graph.hpp"

namespace djc {

void SubmittedJobs::follow() {
  for (; next_ < design_.size(); ++next_) {
    if (!design_.info(next_).may_submit && !setup_.script.has_submissions()) continue;
    const SharedDefinition job = design_.shared(next_);
    for (const auto& [step, sources] :
         design_.can_run(next_) ? submissions_of(setup_.script, *job) : std::vector<Submission>()) {
      const Name node = setup_.site.node_of(*job);
      const auto [known, is_new] = known_.try_emplace({sources, node});
      std::optional<std::vector<Vertex>>& jobs = known->second;
      if (is_new) jobs = read_(sources, node);
      if (jobs) {
        found_.push_back({next_, step, &*jobs});
        continue;
      }
      std::vector<JclSource> unknown = sources;
      std::erase_if(unknown, [&](const JclSource& source) { return is_known_(source.data_set); });
      design_.unread_submissions.push_back({next_, step, why_unread(unknown), !sources.empty()});
      for (const JclSource& source : sources)
        design_.expect_job(Name(inside_brackets(from(source.data_set, source.data_set.find('(')))));
    }
  }
}

void SubmittedJobs::link(Vertex jobs_in_files) {
  if (found_.empty()) return;
  std::vector<SharedDefinition> in_files;
  in_files.reserve(jobs_in_files);
  for (Vertex job = 0; job < jobs_in_files; ++job) in_files.push_back(design_.shared(job));
  SubmissionGraph graph(setup_, in_files);
  for (const auto& [from, step, jobs] : found_) {
    SubmissionLink link = SubmissionLink::between(from, from, design_[from].effective(), step);
    for (const Vertex job : *jobs) {
      link.to = job;
      // The night begins with such a job, although a loop comes back to it.
      const bool is_first = job < jobs_in_files && graph.submitter_of(design_[job]) == nullptr;
      if (job != from && !is_first && design_.can_run(job) && design_[job].node == design_[from].node)
        design_.add_submission(link);
    }
  }
}

Omissions simplified_submissions(const Design& design) {
  Omissions omissions;
  if (design.submissions().empty()) return omissions;
  const std::vector<bool> can_be_flushed = flushable_jobs(design);
  for (const SubmissionLink& link : design.submissions()) {
    const JobDefinition& job = design[link.to];
    const auto add = [&](std::string message) {
      omissions.push_back(
          {OmissionKind::proof, *job.file, job.line, design[link.from].name.str(), std::move(message)});
    };
    const auto may_flush_it_first = [&](Vertex predecessor) {
      const Policies policies = design.info(link.to).policies;
      return std::ranges::count(design.submissions_to(predecessor), link.from, &SubmissionLink::from) == 0 &&
             (can_be_flushed[predecessor] || policies.normal == Response::flush ||
              policies.abnormal == Response::flush);
    };
    if (std::ranges::any_of(design.predecessors[link.to], may_flush_it_first)) {
      add(fmt::format("the proof lets a flush reach {} even before {} has submitted it", job.name,
                      design[link.from].name));
    } else if (design.submissions_to(link.to).size() > 1) {
      add(fmt::format("the proof has {} run once, although several steps can submit it", job.name));
    } else if (link.on_completion && may_be_bypassed(design[link.from].effective(), link.step)) {
      add(
          fmt::format("the proof has {} submit {} whenever it completes, although COND, IF or RESTART can "
                      "bypass that step",
                      design[link.from].name, job.name));
    }
  }
  return omissions;
}

}  // namespace djc
