#include "store/sql/connection.hpp"

#include <SQLiteCpp/Backup.h>
#include <fmt/format.h>
#include <sqlite3.h>

#include "store/sql/schema.hpp"
#include "system/path.hpp"

namespace djc {
namespace {

constexpr int busy_timeout_ms = 60'000;

Error no_store(const std::string& path) {
  return Error(fmt::format("there is no store at {}", path),
               "make one with `djc submit PATH --clock 'DATE TIME'`, name another with --db or $DJC_DB, or "
               "ask about JCL with --from PATH");
}

Error not_a_store(const std::string& path) {
  return Error(fmt::format("{} is not a djc store; it was left as it is", path),
               "name another file with --db");
}

bool must_exist(Access access) { return access == Access::read || access == Access::write_existing; }

// Readers too ask for write access, to roll back what a killed writer left. SQLite falls back on read-only.
int open_flags(Access access) {
  return SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | (must_exist(access) ? 0 : SQLITE_OPEN_CREATE);
}

// Counting its memory costs SQLite a lock for each allocation. This must be said before it is first used.
[[maybe_unused]] const int memory_is_not_counted = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);

// To SQLite, `:memory:` and names that begin `file:` are not files.
std::string plain_path(const std::string& path) { return has_root(path) ? path : "./" + path; }

}  // namespace

Connection::NewFile::NewFile(std::string path, Access access) : path_(std::move(path)) {
  if (!must_exist(access)) folder_.emplace(parent_of(plain_path(path_)));
  const FileKind kind = kind_of_file(path_);
  existed_ = kind != FileKind::missing;
  if (!existed_ && must_exist(access)) throw no_store(path_);
  if (kind == FileKind::folder) throw not_a_store(path_);
}

Connection::NewFile::~NewFile() {
  if (!existed_) folder_->remove_if_empty(path_);
}

Connection::Connection(std::string path, Access access, const Schema& schema)
    : path_(std::move(path)),
      new_file_(path_, access),
      database_(plain_path(path_), open_flags(access), busy_timeout_ms) {
  // Readers are shut out once a change spills into the file, so up to 256 MiB of it stay in memory until the
  // commit.
  if (access != Access::read && new_file_.existed()) database_.exec("PRAGMA cache_spill = -262144");
  // A writer takes its lock before it reads, so that two of them cannot both act on the same state.
  database_.exec(access == Access::read ? "BEGIN" : "BEGIN IMMEDIATE");
  const int format = identify(access, schema.format());
  if (is_new_) {
    database_.exec(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", store_application_id,
                               schema.format()));
    database_.exec(schema.creation);
  } else if (format < schema.format()) {
    migrate(access, format, schema);
  }
}

// A reader works on a copy, since the file may be read-only, or still in use by an older djc.
void Connection::migrate(Access access, int format, const Schema& schema) {
  if (access == Access::read)
    SQLite::Backup(migrated_copy_.emplace("", SQLITE_OPEN_READWRITE), database_).executeStep();
  for (const char* migration : schema.migrations.subspan(static_cast<std::size_t>(format) - 1))
    database().exec(migration);
  database().exec(fmt::format("PRAGMA user_version = {}", schema.format()));
}

int Connection::identify(Access access, int latest) {
  const int application = pragma("application_id");
  const FileStatus file = status_of(path_);
  is_new_ = application == 0 && file.kind == FileKind::regular && file.size == 0;
  if (is_new_ && must_exist(access)) throw no_store(path_);
  if (is_new_) return 0;
  if (application != store_application_id) throw not_a_store(path_);
  const int format = pragma("user_version");
  if (format > latest) {
    throw Error(
        fmt::format("{} was written by a newer djc (format {}; this one reads {}); it was left as it is",
                    path_, format, latest),
        "use the newer djc, or name another file with --db");
  }
  if (format < 1) throw not_a_store(path_);
  if (access == Access::create_new) {
    throw Error(fmt::format("{} is a store already, and a replay needs a new one", path_),
                "remove it, or name another file");
  }
  return format;
}

int Connection::pragma(const std::string& name) { return database_.execAndGet("PRAGMA " + name).getInt(); }

Error store_error(const std::string& path, const SQLite::Exception& failure) {
  const std::string cause = failure.what();
  const int code =
      failure.getExtendedErrorCode() == SQLITE_IOERR_NOMEM ? SQLITE_NOMEM : failure.getErrorCode() & 0xFF;
  switch (code) {
    case SQLITE_NOMEM:
      return Error(fmt::format("there is not enough memory to use {}; nothing was changed", path));
    case SQLITE_NOTADB: return not_a_store(path);
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
      return Error(fmt::format("cannot use {}: {}", path, cause),
                   "check the path, and its folder's permissions");
    case SQLITE_FULL:
      return Error(fmt::format("cannot write {}: {}; nothing was changed", path, cause),
                   "check the disk's free space");
    case SQLITE_IOERR:
      return Error(fmt::format("cannot read or write {}: {}; nothing was changed", path, cause),
                   "check the disk, and its free space");
    // The second is a table or a column that is missing.
    case SQLITE_CORRUPT:
    case SQLITE_ERROR:
      return Error(fmt::format("{} is damaged: {}", path, cause),
                   "restore it from a copy, or start a new store");
    default: return Error(fmt::format("cannot use {}: {}; nothing was changed", path, cause));
  }
}

}  // namespace djc
