#pragma once

#include "cli/results/report.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/simulation/night.hpp"
#include "cli/work/simulation/session.hpp"
#include "scheduler/analysis/forecast/forecast.hpp"
#include "scheduler/model/event.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

struct ReportRequest {
  NightSource source;
  Statements what_ifs;
  ForecastSettings forecast;
  Duration proof_timeout;
};

/// Plays a night to its end, and gathers its report. The report's states use this object's store and
/// libraries.
class ReportBuilder final : private EventSink {
 public:
  ReportBuilder(const ReportRequest& request, const ReadSettings& input, Observer& observer);

  [[nodiscard]] const Report& report() const { return report_; }

 private:
  void on_event(const Event& event) override { report_.events.push_back(event); }
  void play(const NightSource& source, const Statements& statements);

  Session session_;
  Report report_;
};

}  // namespace djc
