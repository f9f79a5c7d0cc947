#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include <SQLiteCpp/Database.h>

#include "scheduler/model/event.hpp"
#include "scheduler/model/statement.hpp"
#include "store/history.hpp"

namespace djc {

/// Writes down one command's statements, the text that they read and the events that they caused.
class Journal {
 public:
  explicit Journal(SQLite::Database& database);
  ~Journal();

  [[nodiscard]] std::int64_t change() const;
  void add_statement(const Statement& statement, Time clock, const std::string& portable);
  void add_source(const std::string& file, const Source& source);
  /// A line of JCL that is submitted.
  void add_line(const std::string& file, std::uint32_t number, std::string_view text);
  /// P8: takes back lines of this statement, whose job is not read, so that `export` does not submit it.
  std::string drop_lines(const std::string& file, std::uint32_t first, std::uint32_t last);
  /// `export` then submits these lines before the other JCL of the statement.
  void put_lines_first(const std::string& file, std::uint32_t first, std::uint32_t last);
  void add_event(const Event& event);
  void add_omission(const Omission& omission, Time clock);
  /// Until this, the last lines and events are not in the tables.
  void flush();

 private:
  struct Writers;
  std::unique_ptr<Writers> writers_;
};

/// Oldest first.
void read_events(SQLite::Database& database, EventSink& sink);
/// Those of the site, and the others from that time on.
Omissions read_omissions(SQLite::Database& database, Time since);
void read_sources(SQLite::Database& database, const TextListener& take);

void read_history(SQLite::Database& database, const std::function<void(const AppliedStatement&)>& take);

}  // namespace djc
