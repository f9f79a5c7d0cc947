#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "cli/work/common/observer.hpp"
#include "cli/work/simulation/omission_collector.hpp"
#include "parser/deck/job_reader.hpp"
#include "parser/process/process_reader.hpp"
#include "scheduler/engine/engine.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/finding.hpp"

namespace djc {

/// Remembers the finding. A member that a job submits may have been read among the paths too.
bool is_news(const Finding& finding, std::set<std::string>& reported);

/// Reports what is wrong with each job, and hands it to the engine.
class Submitter final : public JclSink {
 public:
  Submitter(Observer& observer, JobReceiver& receiver, OmissionCollector& collector,
            const std::vector<std::string>& disabled_rules, std::set<std::string>& reported)
      : observer_(observer),
        receiver_(receiver),
        collector_(collector),
        disabled_rules_(disabled_rules),
        reported_(reported) {}

  void on_job(ReadJob job) override;
  void on_finding(Finding finding) override;
  void on_process(const ReadProcess& process) override;
  void on_statement_between_jobs(const ControlStatement& statement, const std::string& file,
                                 std::uint32_t line) override;

  bool found_any = false;

 private:
  Observer& observer_;
  JobReceiver& receiver_;
  OmissionCollector& collector_;
  const std::vector<std::string>& disabled_rules_;
  std::set<std::string>& reported_;
};

}  // namespace djc
