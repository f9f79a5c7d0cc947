#pragma once

#include <optional>
#include <string>

#include <SQLiteCpp/Database.h>

#include "scheduler/model/error.hpp"
#include "store/sql/access.hpp"
#include "store/sql/schema.hpp"
#include "system/file_system.hpp"

namespace djc {

/// An open store and its one transaction, which is rolled back unless it is committed.
class Connection {
 public:
  /// Makes the schema if the store is new. Refuses, untouched, a file that is not a store, or is a newer one.
  Connection(std::string path, Access access, const Schema& schema = current_schema());
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;

  SQLite::Database& database() { return migrated_copy_ ? *migrated_copy_ : database_; }
  [[nodiscard]] bool is_new() const { return is_new_; }
  void commit() { database_.exec("COMMIT"); }

 private:
  /// Removes a file that was made here and never filled, so that a failed command leaves nothing behind;
  /// unless another command may have opened it.
  class NewFile {
   public:
    NewFile(std::string path, Access access);
    NewFile(const NewFile&) = delete;
    NewFile& operator=(const NewFile&) = delete;
    ~NewFile();

    [[nodiscard]] bool existed() const { return existed_; }

   private:
    std::string path_;
    std::optional<FolderLock> folder_;
    bool existed_;
  };

  /// Gives its format; 0 if it is new.
  int identify(Access access, int latest);
  void migrate(Access access, int format, const Schema& schema);
  int pragma(const std::string& name);

  std::string path_;
  NewFile new_file_;
  SQLite::Database database_;  // Closing it rolls back, and must come before new_file_ looks at the size.
  bool is_new_ = false;
  std::optional<SQLite::Database> migrated_copy_;
};

/// SQLite's failure in the user's terms.
Error store_error(const std::string& path, const SQLite::Exception& failure);

}  // namespace djc
