#pragma once

#include <map>
#include <set>
#include <vector>

#include "cli/session/session.hpp"
#include "scheduler/analysis/check/check.hpp"

namespace djc {

/// The JCL that a command's paths name, read as a design and not run.
class DesignReader final : private JclSink {
 public:
  DesignReader(const Options& options, Terminal& terminal)
      : DesignReader(decks_of(options.paths), options, terminal) {}
  DesignReader(std::vector<Deck> decks, const Options& options, Terminal& terminal)
      : DesignReader(std::move(decks), setup_statements(options, terminal), options, terminal) {}
  /// Jobs for which `is_left_out` is true are not part of the design.
  DesignReader(std::vector<Deck> decks, const Statements& setup, const Options& options, Terminal& terminal,
               std::function<bool(const JobDefinition&)> is_left_out = {});

  /// The findings of the reader and of the design rules, sorted, but for the rules named.
  [[nodiscard]] std::vector<Finding> check(const std::vector<std::string>& disabled) const;
  /// What `check` does not see: also a rejected job for which no error is shown.
  [[nodiscard]] Omissions unseen_by_check(const std::vector<Finding>& shown);
  /// What a proof does not see: also the second job of a name, and the successors that are not there.
  [[nodiscard]] Omissions unseen_by_proof();
  /// Throws Error unless there are jobs, and neither the reader nor the site rejects any.
  void require_readable(const std::vector<std::string>& paths) const;

  Design design;
  std::vector<Finding> findings;  ///< The reader's.
  std::size_t processes = 0;

 private:
  void on_job(ReadJob job) override;
  void on_process(const ReadProcess& process) override;
  void on_statement_between_jobs(const ControlStatement& statement, const std::string& file,
                                 std::uint32_t line) override;
  /// Adds the jobs that Processes submit, and follows the Processes that jobs submit.
  void follow_submissions();
  void follow(const ProcessDefinition& process, Name node);
  void on_finding(Finding finding) override { findings.push_back(std::move(finding)); }
  /// Gives each finding its card and column. A design keeps no cards, so this reads those jobs again.
  [[nodiscard]] std::vector<Finding> locate(std::vector<DesignFinding> found) const;
  [[nodiscard]] const Deck* kept_deck(Vertex job) const;
  /// By the reader or the site; empty if neither rejects it.
  [[nodiscard]] std::string rejection_cause(Vertex job) const;

  std::function<bool(const JobDefinition&)> is_left_out_;
  Session session_;
  std::vector<std::pair<SharedProcess, Name>> unfollowed_;  ///< With their PNODEs.
  std::vector<SharedDefinition> submitters_;
  std::set<std::pair<SharedProcess, Name>> followed_;
  std::set<std::pair<std::string, Name>> submitted_;
  bool following_ = false;
  bool has_faulty_job_ = false;
  /// The decks that cannot be read again from their paths, by the vertex after their last job.
  std::map<Vertex, Deck> kept_;
};

}  // namespace djc
