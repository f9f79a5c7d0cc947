#include "scheduler/model/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/night.hpp"

namespace djc {

TEST_CASE("N2: nothing compares the count with the predecessors") {
  CHECK(TestNight().submit("A ID=N,RL=B; B ID=N,HC=2").run("run").states() == "A completed, B held");
  CHECK(
      TestNight().run("job B runs 5m").submit("A ID=N,RL=C; B ID=N,RL=C; C ID=N,HC=1").run("run").starts() ==
      "A 0, B 0, C 60");
}

TEST_CASE("N3 to N5: the successor's own card decides") {
  const auto [outcome, policy, state] =
      GENERATE(table<std::string, std::string, std::string>({{"rc 16", "AB=F", "completed"},
                                                             {"rc 0", "NC=R", "held"},
                                                             {"rc 0", "NC=F", "flushed"},
                                                             {"abends S0C7", "NC=D", "held"},
                                                             {"jclerror", "AB=D", "completed"},
                                                             {"abends U0100", "AB=F", "flushed"}}));
  TestNight()
      .run("job A " + outcome)
      .submit("A ID=N,RL=B,AB=F; B ID=N,HC=1," + policy)
      .run("run\nexpect B " + state);
}

TEST_CASE("N4: a successor that is named twice gets one completion") {
  TestNight().submit("A ID=N,RL=(B,B),NR=(N,B); B ID=N,HC=2").run("run\nexpect B nhold 1");
}

TEST_CASE("N6: a flush crosses networks and takes running jobs, but stops at an ended one") {
  TestNight night;
  night.run("job A runs 2m abends S0C7\njob C runs 9m")
      .submit("A ID=N,RL=B; B ID=N,HC=1,AB=F,RL=D,NR=(M,C); C ID=M; D ID=N,RL=E; E ID=N,HC=2");
  CHECK(night.run("run").states() == "A abended, B flushed, C flushed, D completed, E held");
}

TEST_CASE("N6: a flush of a very long chain does not recurse") {
  std::string jobs = "J0 ID=N,HC=1,RL=J1";
  for (int i = 1; i < 20000; ++i) jobs += fmt::format("; J{} ID=N,HC=1,RL=J{}", i, i + 1);
  TestNight().submit(jobs).run("*F N,ID=N,F\nexpect J19999 flushed");
}

TEST_CASE("N7: a completion waits for its successor, and holds the network open") {
  TestNight()
      .submit("A ID=N,RL=B")
      .run("run\nexpect net N open")
      .submit("B ID=N,HC=1")
      .run("run\nexpect B completed\nexpect net N purged");
}

TEST_CASE("N8: an unfinished job rejects its namesake in the same network only") {
  CHECK(TestNight().submit("A ID=N; A ID=N; A ID=M").states() == "A ready, A rejected, A ready");
}

TEST_CASE("N9: a rerun keeps the entry's card, and releases its successors again") {
  TestNight night;
  night.run("job A attempt 1 abends S0C7").submit("A ID=N,RL=B; B ID=N,HC=3,AB=D").run("run");
  night.submit("A ID=N,HC=5,RL=X").run("run\nexpect A completed\nexpect B nhold 1");
}

TEST_CASE("N10: a rerun after success follows NRCMP, and releases no successor") {
  const auto [nrcmp, state] = GENERATE(
      table<std::string, std::string>({{"HOLD", "held"}, {"NOHO", "completed"}, {"FLSH", "flushed"}}));
  TestNight()
      .submit("A ID=N,RL=B; B ID=N,HC=2")
      .run("run")
      .submit("A ID=N,PC=" + nrcmp)
      .run("run\nexpect 3 " + state + "\nexpect B nhold 1");
}

TEST_CASE("N11: only ABCMP=KEEP keeps a network for the rerun of its last job") {
  const std::string script = "job B attempt 1 abends S0C7";
  TestNight()
      .run(script)
      .submit("A ID=N,RL=B; B ID=N,HC=1")
      .run("run\nexpect net N purged\nresubmit B\nrun\nexpect B held");
  TestNight()
      .run(script)
      .submit("A ID=N,RL=B; B ID=N,HC=1,AC=KEEP")
      .run("run\nresubmit B\nrun\nexpect B completed\nexpect net N purged");
}

TEST_CASE("N12: a signal is the job's one completion") {
  TestNight()
      .run("job A runs 9m signals normal after 1m")
      .submit("A ID=N,RL=B; B ID=N,HC=2")
      .run("wait 1m\nrefused signal A normal\nrun\nexpect B nhold 1");
}

TEST_CASE("N13 and N14: holds are separate, and a list is checked whole") {
  TestNight().submit("A,TYPRUN=HOLD ID=N,OH=YES; B ID=N").run(R"(wait 0s
    refused *F J=(A,B),R
    *F N,ID=N,H
    *F N,ID=N,J=A,R
    *F J=A,R
    expect A held
    *F N,ID=N,R
    expect A ready
    *F J=B,C
    expect B abend S222)");
}

TEST_CASE("a bare name that is in two networks is refused") {
  TestNight().submit("A ID=N; A ID=M").run("refused resubmit A\nexpect M.A ready");
}

TEST_CASE("X2: each node has its own networks and its own names") {
  TestNight night;
  night.run("submit <<END\n//S JOB\n// XMIT DEST=OSLO\n//A JOB\n//*NET ID=N,RL=B\n/*\nEND")
      .submit("A ID=N; B ID=N,HC=1")
      .run("run");
  CHECK(night.starts() == "A 0, A 0");
  CHECK(night.run("resubmit S").states() ==
        "S transmitted, A completed, A completed, B held, S transmitted, A held");
}

}  // namespace djc
