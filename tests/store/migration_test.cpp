#include <filesystem>

#include <unistd.h>

#include "scheduler/model/format.hpp"
#include "store/sql/connection.hpp"
#include "tests/support/catch.hpp"

namespace djc {

TEST_CASE("an old store is migrated for good by a writer, in memory by a reader, and whole or not at all") {
  const std::string path = std::filesystem::temp_directory_path() / fmt::format("djc-old-{}.db", getpid());
  const std::array steps{"ALTER TABLE t ADD b DEFAULT 2", "ALTER TABLE t ADD c DEFAULT 3", "NONSENSE"};
  const auto schema = [&](std::size_t count) {
    return Schema{"CREATE TABLE t (a); INSERT INTO t VALUES (1)", std::span(steps).first(count)};
  };
  const auto format = [&] { return SQLite::Database(path).execAndGet("PRAGMA user_version").getInt(); };
  Connection(path, Access::create_new, schema(0)).commit();

  CHECK(Connection(path, Access::read, schema(2))
            .database()
            .execAndGet("SELECT a || b || c FROM t")
            .getString() == "123");
  CHECK_THROWS(Connection(path, Access::write_or_create, schema(3)));
  CHECK(format() == 1);
  Connection(path, Access::write_or_create, schema(1)).commit();
  Connection(path, Access::write_or_create, schema(2)).commit();
  CHECK(format() == 3);
  CHECK_THROWS_WITH(Connection(path, Access::read, schema(1)), has_text("newer djc"));
  unlink(path.c_str());
}

}  // namespace djc
