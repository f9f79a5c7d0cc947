#pragma once

// A row type lists its columns once, in a function `columns(visit, row)`. The SQL that writes and reads it is
// made from that list, so the two cannot drift apart.

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <SQLiteCpp/Database.h>

#include "store/sql/fields.hpp"

namespace djc {

/// Specialised for each row type: `name`, and `columns(visit, row)`, which calls `visit(column, field)`.
template <typename Row>
struct TableOf;

template <typename Row>
std::string column_list(std::string (*format)(const char* column) = nullptr) {
  std::string list;
  Row row{};
  TableOf<Row>::columns(
      [&](const char* column, auto& /*field*/) {
        list.append(list.empty() ? "" : ", ").append(format != nullptr ? format(column) : column);
      },
      row);
  return list;
}

void put_all(Query& query, const auto&... arguments) {
  [[maybe_unused]] int parameter = 0;
  (put(query, ++parameter, arguments), ...);
}

/// A statement that writes a fixed number of rows. `verb` is REPLACE, or a form of INSERT.
template <typename Row, std::size_t Count>
class WriteQuery {
 public:
  WriteQuery(SQLite::Database& database, const char* verb) : database_(database), verb_(verb) {}

  void run(std::span<const Row, Count> rows) {
    // Most commands write to few tables, so this is put off until it is needed.
    if (!query_) query_.emplace(database_, sql());
    int index = 0;
    for (const Row& row : rows)
      TableOf<Row>::columns([&](const char* /*column*/, const auto& field) { put_field(++index, field); },
                            row);
    query_->exec();
    query_->reset();
  }

 private:
  [[nodiscard]] std::string sql() const {
    const std::string marks = column_list<Row>([](const char*) { return std::string("?"); });
    std::string text = std::string(verb_) + " INTO " + TableOf<Row>::name + " (" + column_list<Row>() + ")";
    for (std::size_t row = 0; row < Count; ++row)
      text.append(row == 0 ? " VALUES (" : ", (").append(marks) += ')';
    return text;
  }

  void put_field(int index, const auto& field) { put(*query_, index, field); }
  // The rows outlive the query's run, so SQLite need not copy their text.
  void put_field(int index, const std::string& text) { query_->bindNoCopy(index, text); }

  SQLite::Database& database_;
  const char* verb_;
  std::optional<Query> query_;
};

/// Inserts rows, each in place of any with its key.
template <typename Row>
class RowWriter {
 public:
  explicit RowWriter(SQLite::Database& database) : query_(database, "REPLACE") {}

  void write(const Row& row) { query_.run(std::span<const Row, 1>(&row, 1)); }

 private:
  WriteQuery<Row, 1> query_;
};

/// Inserts rows whose keys are new. One statement takes many, so SQLite keeps its place in the table.
template <typename Row>
class RowAdder {
 public:
  explicit RowAdder(SQLite::Database& database) : batch_(database, verb), single_(database, verb) {}

  void add(Row row) {
    waiting_.push_back(std::move(row));
    if (waiting_.size() < batch_size) return;
    batch_.run(std::span<const Row, batch_size>(waiting_));
    waiting_.clear();
  }

  /// Until this, the last few rows are not in the table.
  void flush() {
    for (const Row& row : waiting_) single_.run(std::span<const Row, 1>(&row, 1));
    waiting_.clear();
  }

 private:
  static constexpr std::size_t batch_size = 32;
  // A failure takes back the whole command, so SQLite need not keep a journal for each statement.
  static constexpr const char* verb = "INSERT OR FAIL";

  WriteQuery<Row, batch_size> batch_;
  WriteQuery<Row, 1> single_;
  std::vector<Row> waiting_;
};

/// Inserts the rows that `add_rows(item, adder)` gives for each item.
template <typename Row>
void insert_for_each(SQLite::Database& database, const auto& items, auto add_rows) {
  RowAdder<Row> adder(database);
  for (const auto& item : items) add_rows(item, adder);
  adder.flush();
}

template <typename Row>
class RowReader {
 public:
  /// `clauses` follow FROM, and may have parameters.
  RowReader(SQLite::Database& database, const std::string& clauses)
      : query_(database, "SELECT " + column_list<Row>() + " FROM " + TableOf<Row>::name + " " + clauses) {}

  void start(const auto&... arguments) {
    query_.reset();
    put_all(query_, arguments...);
  }

  /// None at the end.
  std::optional<Row> next() {
    std::optional<Row> row;
    if (!query_.executeStep()) return row;
    int index = 0;
    TableOf<Row>::columns([&](const char* /*column*/, auto& field) { get(query_.getColumn(index++), field); },
                          row.emplace());
    return row;
  }

  void each(auto take, const auto&... arguments) {
    start(arguments...);
    while (std::optional<Row> row = next()) take(*std::move(row));
  }

 private:
  Query query_;
};

/// For a query that gives one number; NULL is 0.
inline std::int64_t number_from(SQLite::Database& database, const char* sql) {
  return database.execAndGet(sql).getInt64();
}

/// For a query that gives one column.
template <RowId Id>
std::vector<Id> ids_from(SQLite::Database& database, const char* sql, const auto&... arguments) {
  Query query(database, sql);
  put_all(query, arguments...);
  std::vector<Id> ids;
  while (query.executeStep()) get(query.getColumn(0), ids.emplace_back());
  return ids;
}

}  // namespace djc
