#include "cli/text/incidents.hpp"

#include <set>

#include "cli/text/job_columns.hpp"
#include "cli/text/name_lines.hpp"
#include "scheduler/analysis/incidents.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

void print_others(Output& out, const State& state, const Incident& incident, std::string_view fate) {
  const Name net = state.jobs[incident.jobs.front()].net;
  std::vector<std::string> names;
  for (const JobNumber job : std::span(incident.jobs).subspan(1))
    names.push_back(state.jobs[job].qualified_name().seen_from(net));
  if (!names.empty())
    print_names(out, fmt::format("    {} more {} for the same cause:", names.size(), fate), names);
}

}  // namespace

void print_waiting_jobs(Section section, Output& out, const JobDescriber& describer, const State& state,
                        std::span<const JobNumber> jobs) {
  const WaitGraph waits(state);
  std::set<JobNumber> shown;
  for (const Incident& incident : group_waiting(state, waits, jobs)) {
    const Job& first = state.jobs[incident.jobs.front()];
    if (shown.insert(first.number).second) {
      put_job_columns(section.item(), first).line(describer.reason_for_waiting(waits, first));
    } else if (incident.jobs.size() > 1) {
      put_job_columns(section.item(), first)
          .line(describer.cause(*incident.cause, waits.predecessors(first.number).size()));
    }
    print_others(out, state, incident, incident.jobs.size() == 2 ? "waits" : "wait");
  }
}

void print_flushed_jobs(Section& section, Output& out, const JobDescriber& describer, const State& state,
                        std::span<const JobNumber> jobs) {
  for (const Incident& incident : group_flushed(state, jobs)) {
    const Job& first = state.jobs[incident.jobs.front()];
    put_job_columns(section.item(), first)
        .line(fmt::format("{}: {}", describer.fate(first), describer.reason_for_ending(first)),
              style_of(first.state));
    print_others(out, state, incident, "flushed");
  }
}

}  // namespace djc
