#pragma once

#include <memory>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "parser/deck/job_reader.hpp"
#include "scheduler/model/overloaded.hpp"

namespace djc {

/// Keeps what one file holds, to be given to another sink later.
class ReadItems : public JclSink {
 public:
  using BetweenJobs = std::pair<ControlStatement, std::uint32_t>;
  // Nearly all are jobs, so the others stay out of line.
  using Item = std::variant<ReadJob, std::shared_ptr<Finding>, std::shared_ptr<Omission>,
                            std::shared_ptr<ReadProcess>, BetweenJobs>;

  void on_job(ReadJob job) override { items.emplace_back(std::move(job)); }
  void on_finding(Finding finding) override {
    items.emplace_back(std::make_shared<Finding>(std::move(finding)));
  }
  void on_omission(const Omission& omission) override {
    items.emplace_back(std::make_shared<Omission>(omission));
  }
  void on_process(const ReadProcess& process) override {
    items.emplace_back(std::make_shared<ReadProcess>(process));
  }
  void on_statement_between_jobs(const ControlStatement& statement, const std::string& /*file*/,
                                 std::uint32_t line) override {
    items.emplace_back(BetweenJobs(statement, line));
  }

  static void give(Item&& item, const std::string& file, JclSink& sink) {
    std::visit(Overloaded{[&](ReadJob& job) { sink.on_job(std::move(job)); },
                          [&](const std::shared_ptr<Finding>& finding) { sink.on_finding(*finding); },
                          [&](const std::shared_ptr<Omission>& omission) { sink.on_omission(*omission); },
                          [&](const std::shared_ptr<ReadProcess>& process) { sink.on_process(*process); },
                          [&](const BetweenJobs& between) {
                            sink.on_statement_between_jobs(between.first, file, between.second);
                          }},
               item);
  }

  std::vector<Item> items;
};

}  // namespace djc
