#include "cli/text/show.hpp"

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/definition.hpp"
#include "cli/json/processes.hpp"
#include "cli/session/session.hpp"
#include "cli/text/findings.hpp"
#include "cli/text/processes.hpp"

namespace djc {
namespace {

struct StatementBetweenJobs {
  ControlStatement statement;
  std::string file;
  std::uint32_t line;
};

/// Prints each job as it is read. Findings go to standard error, and into the JSON too.
class JobLister final : public JclSink {
 public:
  JobLister(Terminal& terminal, JsonWriter* json, bool with_records)
      : terminal_(terminal), json_(json), with_records_(with_records) {}

  void on_job(ReadJob job) override {
    for (Finding& finding : job.findings) on_finding(std::move(finding));
    ++jobs;
    if (!with_records_) job.records.clear();
    if (json_ == nullptr) return print_definition(terminal_.out, job);
    json_->object([&] { write_definition(*json_, job); });
  }

  void on_process(const ReadProcess& process) override {
    for (const Finding& finding : process.findings) on_finding(finding);
    processes.push_back(process.definition);
    if (json_ == nullptr) print_process_definition(terminal_.out, *process.definition);
  }

  void on_finding(Finding finding) override {
    print_finding(terminal_.errors(), finding);
    if (finding.severity == Severity::error) exit = Exit::no;
    findings.push_back(std::move(finding));
  }

  void on_statement_between_jobs(const ControlStatement& statement, const std::string& file,
                                 std::uint32_t line) override {
    if (json_ == nullptr) return print_statement_between_jobs(terminal_.out, statement, file, line);
    between_jobs.push_back({statement, file, line});
  }

  std::size_t jobs = 0;
  std::vector<Finding> findings;
  std::vector<StatementBetweenJobs> between_jobs;
  std::vector<SharedProcess> processes;
  Exit exit = Exit::fine;

 private:
  Terminal& terminal_;
  JsonWriter* json_;  ///< Null for text.
  bool with_records_;
};

}  // namespace

Exit show_command(const Options& options, Terminal& terminal) {
  JsonWriter json(terminal.out);
  JobLister lister(terminal, options.json ? &json : nullptr, options.records);
  Session session(options, terminal);
  session.apply(setup_statements(options, terminal));
  Omissions unseen;
  const auto read_all = [&] {
    for (const Deck& deck : decks_of(options.paths)) session.read(deck, lister);
    unseen = session.unseen();
  };

  if (options.json) {
    json.object([&] {
      json.key("jobs").array(read_all);
      json.key("between_jobs").objects(lister.between_jobs, [&](const StatementBetweenJobs& between_jobs) {
        write_control(json.field("file", between_jobs.file).field("line", between_jobs.line),
                      between_jobs.statement);
      });
      json.key("processes").objects(lister.processes, [&](const SharedProcess& process) {
        write_process_definition(json, *process);
      });
      json.key("findings").objects(lister.findings, [&](const Finding& finding) {
        write_finding(json, finding);
      });
      write_unseen(json, unseen);
    });
  } else {
    read_all();
    print_unseen(terminal.out, unseen);
  }
  if (lister.jobs == 0 && lister.processes.empty())
    print_remark(terminal.errors(), Severity::note, "there is no JOB statement here");
  return strictly(lister.exit, unseen, options);
}

}  // namespace djc
