#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "parser/cards/card_reader.hpp"
#include "parser/deck/job_builder.hpp"
#include "parser/jcl/outline.hpp"
#include "parser/process/process_reader.hpp"

namespace djc {

/// Receives what a file holds, in order.
class JclSink {
 public:
  virtual ~JclSink() = default;
  virtual void on_job(ReadJob job) = 0;
  /// A finding that belongs to no job.
  virtual void on_finding(Finding finding) = 0;
  /// One that belongs to no job, and for which there is no finding.
  virtual void on_omission(const Omission& /*omission*/) {}
  /// For a file that holds a Connect:Direct Process, and not JCL.
  virtual void on_process(const ReadProcess& /*process*/) {}
  /// A statement that stands between jobs, such as a //** command.
  virtual void on_statement_between_jobs(const ControlStatement& /*statement*/, const std::string& /*file*/,
                                         std::uint32_t /*line*/) {}

  std::optional<Outline> outline;  ///< A sink that wants it filled begins with an empty one.
  bool wants_listings = false;
};

/// What the meaning of cards depends on.
struct ReadContext {
  const Site& site;
  const Dialect& dialect;
  Libraries& libraries;
  bool internal_reader = true;
  DateForm date_form = DateForm::mdy;
  Name node{};                                ///< Where the cards are read; empty at home.
  bool by_process = false;                    ///< A Process submits them, so no command among them is obeyed.
  std::span<const std::string> exclusions{};  ///< Patterns for the files that are left out.
};

/// Reads every job of one file; those that a job transmits come right after it. A file with no JOB
/// statement, such as a procedure, gives nothing.
void read_jobs(CardReader cards, const ReadContext& context, JclSink& sink);

}  // namespace djc
