#pragma once

#include <vector>

#include "cli/json/writer.hpp"
#include "cli/results/job_selection.hpp"
#include "cli/results/reply.hpp"
#include "scheduler/analysis/deadline_reports.hpp"
#include "scheduler/model/event.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"

// Each of these writes members into an object that is open.

namespace djc {

/// number, name and net.
JsonWriter& write_identity(JsonWriter& json, const Job& job);
void write_job(JsonWriter& json, const State& state, const Job& job);
void write_deadlines(JsonWriter& json, const std::vector<DeadlineReport>& reports);
void write_replies(JsonWriter& json, const std::vector<Reply>& replies);
void write_tally(JsonWriter& json, Tally tally);
/// What `replay` and `status` print; the networks are those of the selection's NETID.
void write_state(JsonWriter& json, const State& state, const JobSelection& selection = {});

/// Writes each event as an item of an array that is open.
class JsonEvents final : public EventSink {
 public:
  explicit JsonEvents(JsonWriter& json) : json_(json) {}
  void on_event(const Event& event) override;

 private:
  JsonWriter& json_;
};

}  // namespace djc
