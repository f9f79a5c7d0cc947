#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "cli/work/simulation/coverage.hpp"
#include "parser/deck/job_builder.hpp"
#include "parser/deck/job_reader.hpp"
#include "parser/process/process_reader.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/event.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// Passes on what is read, and tells the coverage of it.
class CoveredJcl final : public JclSink {
 public:
  CoveredJcl(Coverage& coverage, JclSink& next) : coverage_(coverage), next_(next) {}

  void on_job(ReadJob job) override {
    coverage_.add(job);
    next_.on_job(std::move(job));
  }
  void on_finding(Finding finding) override {
    coverage_.add(finding);
    next_.on_finding(std::move(finding));
  }
  void on_omission(const Omission& omission) override { coverage_.add(omission); }
  void on_process(const ReadProcess& process) override {
    for (const Finding& finding : process.findings) coverage_.add(finding);
    next_.on_process(process);
  }
  void on_statement_between_jobs(const ControlStatement& statement, const std::string& file,
                                 std::uint32_t line) override {
    next_.on_statement_between_jobs(statement, file, line);
  }

 private:
  Coverage& coverage_;
  JclSink& next_;
};

/// Tells the coverage of what happens to a state.
class CoveredEvents final : public EventSink {
 public:
  CoveredEvents(Coverage& coverage, const State& state) : coverage_(coverage), state_(state) {}

  void on_event(const Event& event) override { coverage_.note(state_, event); }
  void on_idle_order(const IdleOrder& order) override { coverage_.note(state_, order); }

 private:
  Coverage& coverage_;
  const State& state_;
};

}  // namespace djc
