#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "parser/deck/job_reader.hpp"

namespace djc {

/// All that the reader makes of a text.
struct DeckRead final : JclSink {
  DeckRead() { outline.emplace(); }

  void on_job(ReadJob job) override;
  void on_finding(Finding finding) override { findings.push_back(std::move(finding)); }
  void on_statement_between_jobs(const ControlStatement& statement, const std::string& /*file*/,
                                 std::uint32_t /*line*/) override {
    between_jobs.push_back(statement);
  }

  /// "A B@BOSTON C!": each job, with its node if it was sent, and a mark if it is rejected.
  [[nodiscard]] std::string names() const;
  /// "2:7 syntax, 3:1 near-miss"
  [[nodiscard]] std::string faults() const;
  [[nodiscard]] const JobDefinition& job(std::size_t index = 0) const { return *jobs.at(index).definition; }

  std::vector<ReadJob> jobs;
  std::vector<Finding> findings;
  std::vector<ControlStatement> between_jobs;
};

DeckRead read_jcl(const std::string& text, const Catalog& catalog = {}, bool internal_reader = true);

/// A job A with these cards between its JOB statement, on line 1, and its one step.
DeckRead read_job_with(const std::string& cards);

/// JCL from shorthand. "A ID=N,RL=B; B,PRTY=3 ID=N,HC=1 LINES=(1,C); C - HOLD=YES" gives each job's name and
/// JOB keywords, the operands of its //*NET or a dash, and those of its //*MAIN.
std::string jcl_of(std::string_view shorthand);

}  // namespace djc
