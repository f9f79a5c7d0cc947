#include "store/store.hpp"

#include <filesystem>

#include <SQLiteCpp/Database.h>
#include <unistd.h>

#include "scheduler/model/format.hpp"
#include "scheduler/state/lookup.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/night.hpp"

namespace djc {
namespace {

class StoreFile {
 public:
  StoreFile() = default;
  StoreFile(const StoreFile&) = delete;
  StoreFile& operator=(const StoreFile&) = delete;
  ~StoreFile() { unlink(path.c_str()); }

  /// One command.
  void change(const std::function<void(TestNight&)>& work, bool commit = true) const {
    Store store(path, Access::write_or_create);
    TestNight night;
    night.state = store.load(Scope::live);
    store.record({.text = "a change"}, night.state.clock, "");
    work(night);
    if (commit) store.commit(night.state);
  }

  [[nodiscard]] std::string ask(const std::string& sql) const {
    return SQLite::Database(path).execAndGet(sql).getString();
  }

  std::string path = std::filesystem::temp_directory_path() / fmt::format("djc-test-{}.db", getpid());
};

}  // namespace

TEST_CASE("a store loads only what is live, but statements can name the rest") {
  const StoreFile file;
  file.change([](TestNight& night) { night.submit("OLD ID=GONE; A ID=N,RL=B; B ID=N,HC=2").run("run"); });
  Store store(file.path, Access::read);
  const State state = store.load(Scope::live);
  CHECK(state.jobs.all().size() == 2);
  CHECK(state.networks.all().size() == 1);
  CHECK(require_job(state, QualifiedName{{}, Name("OLD")}).state == JobState::completed);
}

TEST_CASE("a store writes only what changed") {
  const StoreFile file;
  file.change([](TestNight& night) { night.submit("A ID=N,HC=1; B ID=N,HC=1; C ID=N,HC=1"); });
  SQLite::Database(file.path, SQLite::OPEN_READWRITE)
      .exec(
          "CREATE TABLE seen (name); CREATE TRIGGER watch AFTER INSERT ON jobs BEGIN INSERT INTO seen VALUES "
          "(new.name); END");
  file.change([](TestNight& night) { night.run("*F J=B,H"); });
  CHECK(file.ask("SELECT group_concat(name) FROM seen") == "B");
}

TEST_CASE("a store keeps every row, however they fall into batches") {
  for (const int count : {1, 31, 32, 33, 64, 16'385}) {
    CAPTURE(count);
    std::string jobs = "J0 ID=N,RL=J1";
    for (int job = 1; job < count; ++job) jobs += fmt::format("; J{} ID=N,HC=1,RL=J{}", job, job + 1);
    const StoreFile file;
    file.change([&](TestNight& night) { night.submit(jobs); });
    for (const char* table : {"jobs", "entries", "edges", "steps"})
      CHECK(file.ask(fmt::format("SELECT count(*) FROM {}", table)) == std::to_string(count));
    CHECK(file.ask("SELECT count(*) FROM edges WHERE successor = 'J' || job") == std::to_string(count));
  }
}

TEST_CASE("what is not committed leaves no trace") {
  const StoreFile file;
  file.change([](TestNight& night) { night.submit("A"); }, false);
  CHECK_FALSE(std::filesystem::exists(file.path));
  file.change([](TestNight& night) { night.submit("A"); });
  file.change([](TestNight& night) { night.run("run"); }, false);
  CHECK(file.ask("SELECT state || (SELECT count(*) FROM changes) FROM job_status") == "ready1");
}

TEST_CASE("attempts are counted across commands") {
  const StoreFile file;
  file.change([](TestNight& night) { night.run("job A attempt 2 rc 4").submit("A").run("run"); });
  file.change([](TestNight& night) { night.run("resubmit A\nrun\nexpect A rc 4"); });
}

}  // namespace djc
