#include "store/rows/job_rows.hpp"

#include <algorithm>

#include "store/rows/details.hpp"
#include "store/rows/step_rows.hpp"
#include "store/rows/value_json.hpp"

namespace djc {

struct MomentColumns {
  std::optional<Time> time{};
  std::optional<std::uint64_t> order{};

  static MomentColumns of(const Moment& moment) {
    return moment ? MomentColumns{moment.time, moment.order} : MomentColumns{};
  }
  [[nodiscard]] Moment moment() const { return {time.value_or(Time()), order.value_or(0)}; }
};

/// A job, and those parts of its definition that are single values.
struct JobRow {
  Job job{};
  MomentColumns started{};
  MomentColumns ended{};
  std::string file{};
  JobDefinition coded{};
  NetCard card{};
  std::optional<Time> deadline{};  ///< For queries; it follows from the cards.
  std::int32_t awaited_for = 0;
};

struct EdgeRow {
  JobNumber job;
  std::size_t position;
  Name netrel;
  Name successor;
};

struct ParameterRow {
  JobNumber job;
  std::size_t statement;
  std::size_t position;
  Verb verb;
  std::string keyword;
  std::string coded;
  std::string value;
};

namespace {

JobRow row_of(const Job& job) {
  const JobDefinition& whole = *job.definition;
  JobRow row{job, MomentColumns::of(job.started), MomentColumns::of(job.ended), *whole.file, whole};
  row.deadline = job.deadline();
  row.awaited_for = job.awaited_for.count();
  if (row.coded.net) row.card = *std::move(row.coded.net);
  return row;
}

std::vector<ParameterRow> rows_of(const Controls& controls) {
  std::vector<ParameterRow> rows;
  for (std::size_t index = 0; const ControlStatement& statement : controls) {
    if (statement.parameters.empty()) rows.push_back({{}, index, 0, statement.verb, "", "", "null"});
    for (std::size_t position = 0; const Parameter& parameter : statement.parameters)
      rows.push_back({{},
                      index,
                      position++,
                      statement.verb,
                      parameter.keyword,
                      parameter.coded,
                      to_json(parameter.value)});
    ++index;
  }
  return rows;
}

}  // namespace

template <>
struct TableOf<JobRow> {
  static constexpr const char* name = "jobs";
  static void columns(auto visit, auto& row) {
    visit("number", row.job.number);
    visit("name", row.job.name);
    visit("net", row.job.net);
    visit("node", row.job.node);
    visit("read", row.job.read);
    visit("network", row.job.network);
    visit("entry", row.job.entry);
    visit("state", row.job.state);
    visit("holds", row.job.holds);
    visit("nhold", row.job.nhold);
    visit("class", row.job.job_class);
    visit("priority", row.job.priority);
    visit("system", row.job.system);
    visit("started", row.started.time);
    visit("started_order", row.started.order);
    visit("ended", row.ended.time);
    visit("ended_order", row.ended.order);
    visit("ending", row.job.ending);
    visit("rc", row.job.outcome.rc);
    visit("abend", row.job.outcome.abend);
    visit("cause", row.job.cause);
    visit("by_process", row.job.by_process);
    visit("by_job", row.job.by_job);
    visit("awaited_for", row.awaited_for);
    visit("restart_step", row.job.restart.step);
    visit("conds_from", row.job.restart.conds_from);
    visit("completion", row.job.completion_given);
    visit("signalled", row.job.signalled);
    visit("starts", row.job.starts);
    visit("warnings", row.job.warnings);
    visit("deadline", row.deadline);
    visit("jobid", row.job.real_id);
    visit("logged", row.job.logged);
    visit("job_group", row.job.group);
    visit("concurrent", row.job.is_concurrent);
    visit("coded_group", row.coded.group);
    visit("file", row.file);
    visit("line", row.coded.line);
    visit("last_line", row.coded.last_line);
    visit("steps", row.coded.steps);
    visit("disposition", row.coded.disposition);
    visit("fault", row.coded.fault);
    visit("sent_to", row.coded.node);
    visit("carried", row.coded.sent_jobs);
    visit("calls_procedure", row.coded.calls_procedure);
    visit("coded_class", row.coded.job_class);
    visit("coded_priority", row.coded.priority);
    visit("coded_nhold", row.card.nhold);
    visit("coded_ophold", row.card.ophold);
    visit("net_is_faulty", row.card.is_faulty);
    visit("coded_normal", row.card.policies.normal);
    visit("coded_abnormal", row.card.policies.abnormal);
    visit("coded_abcmp", row.card.policies.abcmp);
    visit("coded_nrcmp", row.card.policies.nrcmp);
  }
};

template <>
struct TableOf<EdgeRow> {
  static constexpr const char* name = "edges";
  static void columns(auto visit, auto& row) {
    visit("job", row.job);
    visit("position", row.position);
    visit("netrel", row.netrel);
    visit("successor", row.successor);
  }
};

template <>
struct TableOf<ParameterRow> {
  static constexpr const char* name = "parameters";
  static void columns(auto visit, auto& row) {
    visit("job", row.job);
    visit("statement", row.statement);
    visit("position", row.position);
    visit("verb", row.verb);
    visit("keyword", row.keyword);
    visit("coded", row.coded);
    visit("value", row.value);
  }
};

bool follows_log(SQLite::Database& database) {
  return number_from(database, "SELECT EXISTS (SELECT 1 FROM followed_messages)") == 1;
}

void insert_jobs(SQLite::Database& database, std::span<const Job> jobs) {
  insert_for_each<JobRow>(database, jobs, [](const Job& job, auto& rows) { rows.add(row_of(job)); });
  insert_for_each<EdgeRow>(database, jobs, [](const Job& job, auto& rows) {
    const std::optional<NetCard>& card = job.definition->net;
    if (!card) return;
    std::size_t position = 0;
    for (const Name successor : card->release) rows.add({job.number, position++, Name(), successor});
    if (card->netrel) rows.add({job.number, position, card->netrel->net, card->netrel->job});
  });
  // Jobs that follow each other mostly have the same parameters, whose JSON is slow to make.
  Controls last_controls;
  std::vector<ParameterRow> last_rows;
  insert_for_each<ParameterRow>(database, jobs, [&](const Job& job, auto& rows) {
    if (job.definition->controls != last_controls)
      last_rows = rows_of(last_controls = job.definition->controls);
    for (ParameterRow row : last_rows) {
      row.job = job.number;
      rows.add(std::move(row));
    }
  });
  insert_steps(database, jobs);
}

void update_jobs(SQLite::Database& database, std::span<const Job> before, std::span<const Job> after) {
  RowWriter<JobRow> writer(database);
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (before[i] != after[i]) writer.write(row_of(after[i]));
  }
  update_step_results(database, before, after);
}

struct JobRowReader::Readers {
  explicit Readers(SQLite::Database& database)
      : jobs(database, "WHERE number BETWEEN ? AND ? ORDER BY number"),
        edges(database, "position"),
        parameters(database, "statement, position"),
        steps(database),
        in_real_night(follows_log(database)) {}

  Job job_of(JobRow&& row) {
    if (!file || *file != row.file) file = std::make_shared<const std::string>(row.file);
    row.coded.name = row.job.name;
    row.coded.file = file;
    if (!row.job.net.empty() && row.coded.group.empty())
      row.coded.net = read_card(row.job, std::move(row.card));
    row.coded.controls = read_controls(row.job.number);
    row.coded.effective_job = steps.effective_job_of(row.job.number);
    row.job.step_results = steps.results_of(row.job.number);
    row.job.awaited_for = decltype(Job::awaited_for)(row.awaited_for);
    row.job.in_real_night = in_real_night;
    row.job.started = row.started.moment();
    row.job.ended = row.ended.moment();
    row.job.define(std::make_shared<const JobDefinition>(std::move(row.coded)));
    return std::move(row.job);
  }

  NetCard read_card(const Job& job, NetCard card) {
    card.id = job.net;
    const auto add = [&](const EdgeRow& edge) {
      if (edge.netrel.empty()) return card.release.push_back(edge.successor);
      card.netrel = {edge.netrel, edge.successor};
    };
    edges.each_of(job.number, add);
    return card;
  }

  std::vector<ControlStatement> read_controls(JobNumber job) {
    std::vector<ControlStatement> controls;
    const auto add = [&](ParameterRow row) {
      if (row.position == 0 || controls.empty()) controls.push_back({row.verb});
      if (row.keyword.empty()) return;
      controls.back().parameters.push_back(
          {std::move(row.keyword), std::move(row.coded), value_from_json(row.value)});
    };
    parameters.each_of(job, add);
    return controls;
  }

  RowReader<JobRow> jobs;
  Details<EdgeRow> edges;
  Details<ParameterRow> parameters;
  StepRowReader steps;
  bool in_real_night;
  std::shared_ptr<const std::string> file;  ///< Of the last job read; the next is likely to share it.
};

JobRowReader::JobRowReader(SQLite::Database& database) : readers_(std::make_unique<Readers>(database)) {}
JobRowReader::~JobRowReader() = default;

void JobRowReader::each_between(JobNumber first, JobNumber last, const Take& take) {
  readers_->edges.start(first, last);
  readers_->parameters.start(first, last);
  readers_->steps.start(first, last);
  readers_->jobs.each([&](JobRow&& row) { take(readers_->job_of(std::move(row))); }, first, last);
}

void JobRowReader::each_of(std::vector<JobNumber> numbers, const Take& take) {
  std::ranges::sort(numbers);
  const auto have_gap = [](JobNumber one, JobNumber next) { return value_of(next) - value_of(one) > 1; };
  for (auto first = numbers.begin(); first != numbers.end();) {
    const auto last = std::min(std::adjacent_find(first, numbers.end(), have_gap), numbers.end() - 1);
    each_between(*first, *last, take);
    first = last + 1;
  }
}

}  // namespace djc
