#include "store/journal.hpp"

#include <map>
#include <vector>

#include <fmt/format.h>

#include "store/rows/job_rows.hpp"
#include "store/sql/rows.hpp"
#include "store/undo.hpp"

namespace djc {

/// Lines are kept in runs of about this size: a row for each would cost more than all the rest of a submit.
constexpr std::size_t source_run_bytes = std::size_t{256} * 1024;

struct StatementRow {
  std::int64_t id = 0;
  std::int64_t change = 0;
  Time clock{};
  std::string file{};
  std::uint32_t line = 0;
  std::string text{};
  std::string portable{};
};

struct SourceRow {
  std::int64_t statement = 0;
  std::string read_by{};  ///< Empty if it goes on from the last run of JCL.
  std::string file{};
  std::uint32_t first_line = 0;
  std::string text{};
};

struct OmissionRow {
  std::int64_t statement = 0;
  Time clock{};
  Omission omission{};
};

struct EventRow {
  std::int64_t statement = 0;
  Event event{};
};

template <>
struct TableOf<StatementRow> {
  static constexpr const char* name = "statements";
  static void columns(auto visit, auto& row) {
    visit("id", row.id);
    visit("change", row.change);
    visit("clock", row.clock);
    visit("file", row.file);
    visit("line", row.line);
    visit("text", row.text);
    visit("portable", row.portable);
  }
};

template <>
struct TableOf<SourceRow> {
  static constexpr const char* name = "sources";
  static void columns(auto visit, auto& row) {
    visit("statement", row.statement);
    visit("read_by", row.read_by);
    visit("file", row.file);
    visit("first_line", row.first_line);
    visit("text", row.text);
  }
};

template <>
struct TableOf<OmissionRow> {
  static constexpr const char* name = "omissions";
  static void columns(auto visit, auto& row) {
    visit("statement", row.statement);
    visit("clock", row.clock);
    visit("kind", row.omission.kind);
    visit("file", row.omission.file);
    visit("line", row.omission.line);
    visit("name", row.omission.name);
    visit("message", row.omission.message);
    visit("unread_jcl", row.omission.unread_jcl);
  }
};

template <>
struct TableOf<EventRow> {
  static constexpr const char* name = "events";
  static void columns(auto visit, auto& row) {
    visit("statement", row.statement);
    visit("time", row.event.time);
    visit("kind", row.event.kind);
    visit("rule", row.event.rule);
    visit("job", row.event.job);
    visit("net", row.event.subject.net);
    visit("name", row.event.subject.job);
    visit("state", row.event.state);
    visit("ending", row.event.ending);
    visit("holds", row.event.holds);
    visit("completion", row.event.completion);
    visit("number", row.event.number);
    visit("rc", row.event.outcome.rc);
    visit("abend", row.event.outcome.abend);
    visit("other_net", row.event.other.net);
    visit("other", row.event.other.job);
    visit("text", row.event.text);
    visit("process", row.event.process);
  }
};

struct Journal::Writers {
  explicit Writers(SQLite::Database& of)
      : database(of),
        statements(of),
        sources(of),
        events(of),
        omissions(of),
        statement(number_from(of, "SELECT max(id) FROM statements")),
        change(begin_change(of)) {}

  SQLite::Database& database;

  RowWriter<StatementRow> statements;
  RowWriter<SourceRow> sources;
  RowAdder<EventRow> events;
  RowWriter<OmissionRow> omissions;
  std::int64_t statement;  ///< The latest.
  std::int64_t change;
  SourceRow run;  ///< Not yet written.
  std::uint32_t next_line = 0;
};

Journal::Journal(SQLite::Database& database) : writers_(std::make_unique<Writers>(database)) {}
Journal::~Journal() = default;

std::int64_t Journal::change() const { return writers_->change; }

void Journal::add_statement(const Statement& statement, Time clock, const std::string& portable) {
  flush();
  writers_->next_line = 0;
  writers_->statements.write({++writers_->statement, writers_->change, clock, statement.file, statement.line,
                              statement.text, portable});
}

void Journal::add_source(const std::string& file, const Source& source) {
  writers_->sources.write({writers_->statement, source.statement, file, 1, source.text});
}

void Journal::add_line(const std::string& file, std::uint32_t number, std::string_view text) {
  SourceRow& run = writers_->run;
  const bool goes_on = number == writers_->next_line && file == run.file;
  if (!goes_on || run.text.size() >= source_run_bytes) flush();
  if (run.text.empty()) run = {writers_->statement, goes_on ? "" : "submit", file, number};
  run.text.append(text) += '\n';
  writers_->next_line = number + 1;
}

std::string Journal::drop_lines(const std::string& file, std::uint32_t first, std::uint32_t last) {
  flush();
  std::string dropped;
  std::vector<SourceRow> runs;
  RowReader<SourceRow>(writers_->database,
                       "WHERE statement = ? AND file = ? AND read_by IN ('submit', '') AND first_line <= ?")
      .each([&](SourceRow run) { runs.push_back(std::move(run)); }, writers_->statement, file, last);
  for (const SourceRow& run : runs) {
    // Empty lines keep the numbers of those that follow.
    std::string kept;
    std::uint32_t line = run.first_line;
    for (const char byte : run.text) {
      if (byte == '\n' || line < first || line > last) kept += byte;
      if (line >= first && line <= last) dropped += byte;
      line += byte == '\n' ? 1 : 0;
    }
    const bool is_gone = kept.find_first_not_of('\n') == std::string::npos && runs.size() == 1 &&
                         run.text.size() < source_run_bytes;
    Query change(
        writers_->database,
        fmt::format(
            "{} WHERE statement = ?1 AND file = ?2 AND first_line = ?3 AND read_by = ?4 AND text != ?5",
            is_gone ? "DELETE FROM sources" : "UPDATE sources SET text = ?5"));
    put_all(change, run.statement, file, run.first_line, run.read_by, kept);
    change.exec();
  }
  return dropped;
}

// The same statement in other letters, since read_history() gives the runs of `submit` last.
void Journal::put_lines_first(const std::string& file, std::uint32_t first, std::uint32_t last) {
  if (std::string lines = drop_lines(file, first, last); !lines.empty())
    writers_->sources.write({writers_->statement, "SUBMIT", file, first, std::move(lines)});
}

void Journal::add_event(const Event& event) { writers_->events.add({writers_->statement, event}); }

void Journal::add_omission(const Omission& omission, Time clock) {
  writers_->omissions.write({writers_->statement, clock, omission});
}

void Journal::flush() {
  writers_->events.flush();
  if (!writers_->run.text.empty()) writers_->sources.write(writers_->run);
  writers_->run.text.clear();
}

void read_events(SQLite::Database& database, EventSink& sink) {
  const bool in_real_night = follows_log(database);
  std::map<JobNumber, JobId> real_ids;
  for (Query ids(database, "SELECT number, jobid FROM jobs WHERE jobid IS NOT NULL"); ids.executeStep();)
    get(ids.getColumn(1), real_ids[JobNumber{ids.getColumn(0).getUInt()}]);
  RowReader<EventRow>(database, "ORDER BY id").each([&](EventRow row) {
    const auto real = real_ids.find(row.event.job);
    row.event.id = real != real_ids.end() ? real->second : JobId::own(row.event.job, in_real_night);
    sink.on_event(row.event);
  });
}

Omissions read_omissions(SQLite::Database& database, Time since) {
  Omissions omissions;
  RowReader<OmissionRow>(database, "WHERE clock >= ? OR kind = 'site' ORDER BY rowid")
      .each([&](const OmissionRow& row) { omissions.push_back(row.omission); }, since);
  return omissions;
}

void read_sources(SQLite::Database& database, const TextListener& take) {
  RowReader<SourceRow>(database, "WHERE read_by NOT LIKE 'follow %' ORDER BY id")
      .each([&](const SourceRow& run) { take(run.file, run.first_line, run.text); });
}

void read_history(SQLite::Database& database, const std::function<void(const AppliedStatement&)>& take) {
  RowReader<SourceRow> sources(database, "WHERE statement = ? ORDER BY read_by IN ('submit', ''), id");
  RowReader<StatementRow>(database, "ORDER BY id").each([&](const StatementRow& row) {
    AppliedStatement applied{row.portable, {}};
    const auto add = [&](const SourceRow& run) {
      if (!run.read_by.empty() || applied.sources.empty()) applied.sources.push_back({run.read_by, ""});
      applied.sources.back().text += run.text;
    };
    sources.each(add, row.id);
    take(applied);
  });
}

}  // namespace djc
