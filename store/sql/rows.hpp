#pragma once

// A row type lists its columns once, in a function `columns(visit, row)`. The SQL that writes and reads it is
// made from that list, so the two cannot drift apart.

#include <optional>
#include <string>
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

/// Inserts rows, each in place of any with its key.
template <typename Row>
class RowWriter {
 public:
  explicit RowWriter(SQLite::Database& database) : database_(database) {}

  void write(const Row& row) {
    // Most commands write to few tables, so this is put off until it is needed.
    if (!query_)
      query_.emplace(database_, std::string("REPLACE INTO ") + TableOf<Row>::name + " (" +
                                    column_list<Row>() + ") VALUES (" +
                                    column_list<Row>([](const char*) { return std::string("?"); }) + ")");
    int index = 0;
    TableOf<Row>::columns([&](const char* /*column*/, const auto& field) { put_field(++index, field); }, row);
    query_->exec();
    query_->reset();
  }

 private:
  void put_field(int index, const auto& field) { put(*query_, index, field); }
  // The row outlives the query's run, so SQLite need not copy its text.
  void put_field(int index, const std::string& text) { query_->bindNoCopy(index, text); }

  SQLite::Database& database_;
  std::optional<Query> query_;
};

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
