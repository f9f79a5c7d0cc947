// The worked examples of COND and IF in the JCL Reference, each with the same logic in other JCL.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "parser/cards/operands.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/state/step_results.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/night.hpp"

namespace djc {
namespace {

/// One job. `endings` is like "A rc 4,B abends S0C7".
struct StepTrial {
  /// The steps that start.
  [[nodiscard]] std::string operator()(std::string_view endings = "") const {
    TestNight night;
    for (const std::string_view ending : items_of(endings)) night.run(fmt::format("job J step {}", ending));
    night.run(fmt::format("submit <<END\n//J JOB (1){}\n{}\nEND\nrun", job_keywords, cards));
    const Job& job = night.state.jobs.all().front();
    const EffectiveJob& effective = job.definition->effective();
    REQUIRE_FALSE(effective.has_jcl_error);
    const StepResults results = step_results_of(night.state, job);
    std::vector<std::string> started;
    for (std::size_t step = 0; step < results.size(); ++step) {
      if (results[step].was_started()) started.push_back(effective.label_of(static_cast<StepIndex>(step)));
    }
    return fmt::format("{}", fmt::join(started, " "));
  }

  std::string cards;
  std::string job_keywords{};
};

/// "A B:COND=EVEN" is two EXEC statements.
std::string execs(std::string_view steps) {
  std::string cards;
  while (!steps.empty()) {
    const std::string_view step = take_field(steps);
    const std::size_t colon = std::min(step.find(':'), step.size());
    cards += fmt::format("//{} EXEC PGM=X{}{}\n", up_to(step, colon), colon < step.size() ? "," : "",
                         from(step, colon + 1));
  }
  return cards;
}

std::string procedure(std::string_view name, std::string_view steps) {
  return fmt::format("//{} PROC\n{}// PEND\n", name, execs(steps));
}

std::string if_else(std::string_view condition, std::string_view then, std::string_view otherwise) {
  return fmt::format("// IF {} THEN\n{}// ELSE\n{}// ENDIF\n", condition, then, otherwise);
}

/// The codes from 0 to 32 of a first step after which the second runs.
std::string codes_that_pass(const StepTrial& trial) {
  std::string codes;
  for (int code = 0; code <= 32; ++code) codes += trial(fmt::format("A rc {}", code)) == "A B" ? 'y' : '.';
  return codes;
}

std::string codes_for_which(const std::function<bool(int)>& test) {
  std::string codes;
  for (int code = 0; code <= 32; ++code) codes += test(code) ? 'y' : '.';
  return codes;
}

std::string codes_that_make_true(std::string_view condition) {
  return codes_that_pass({execs("A") + if_else(condition, execs("B"), "")});
}

}  // namespace

TEST_CASE("P2: each operator of COND, on EXEC and on JOB (tables 21 and 26)") {
  const std::map<std::string, std::function<bool(int)>> goes_on{
      {"GT", [](int rc) { return rc >= 8; }}, {"GE", [](int rc) { return rc > 8; }},
      {"EQ", [](int rc) { return rc != 8; }}, {"LT", [](int rc) { return rc <= 8; }},
      {"LE", [](int rc) { return rc < 8; }},  {"NE", [](int rc) { return rc == 8; }}};
  for (const auto& [name, test] : goes_on) {
    CHECK(codes_that_pass({execs("A B:COND=(8," + name + ")")}) == codes_for_which(test));
    CHECK(codes_that_pass({execs("A B"), ",COND=(8," + name + ")"}) == codes_for_which(test));
  }
}

TEST_CASE("P2: EVEN and ONLY (table 22)") {
  const StepTrial run{execs("A B E:COND=((4,EQ),EVEN) O:COND=((4,EQ),ONLY) N:COND=(4,EQ)")};
  CHECK(run() == "A B E N");
  CHECK(run("A rc 4") == "A B");
  CHECK(run("B abends S0C7") == "A B E O");
  CHECK(run("A rc 4,B abends S0C7") == "A B");
  for (const std::string ending : {"abends S122", "abends S222", "jclerror"})
    CHECK(run("B " + ending) == "A B");
}

TEST_CASE("P2: COND on EXEC, example 1: a test of one step") {
  const StepTrial run{execs("A B:COND=(4,GT,A)")};
  CHECK(codes_that_pass(run) == codes_for_which([](int rc) { return rc >= 4; }));
  CHECK(run("A abends S0C4") == "A");
}

TEST_CASE("P2: COND on EXEC, example 2: two tests and ONLY") {
  const StepTrial run{execs("A B C:COND=((16,GE),(90,LE,A),ONLY)")};
  CHECK(run("A rc 17,B abends U1") == "A B C");
  CHECK(run("A rc 89,B abends U1") == "A B C");
  CHECK(run("A rc 17,B rc 17") == "A B");
  CHECK(run("A rc 16,B abends U1") == "A B");
  CHECK(run("A rc 90,B abends U1") == "A B");
}

TEST_CASE("P2: COND on EXEC, example 3: a bypassed step is not tested") {
  const StepTrial run{execs("A B:COND=(4,EQ,A) C:COND=((8,LT,A),(8,GT,B))")};
  CHECK(run("A rc 4") == "A C");
  CHECK(run() == "A B");
}

TEST_CASE("P2: COND on EXEC, example 4: a call gives each step its own COND") {
  const StepTrial run{
      procedure("P", "A B C D E") +
      "//S EXEC PROC=P,COND.C=((20,LT),EVEN),\n// COND.D=(60,GT,A),\n// COND.E=((20,GE),(30,LT,B))"};
  CHECK(run("S.B abends S0C7") == "S.A S.B S.C");
  CHECK(run("S.A rc 21,S.B abends S0C7") == "S.A S.B");
  CHECK(run("S.* rc 30,S.A rc 60") == "S.A S.B S.D S.E");
  CHECK(run("S.* rc 31") == "S.A S.B");
}

TEST_CASE("P6: COND on EXEC, example 5: a restart in a procedure") {
  const std::string steps = procedure("P", "A:COND=(0,NE) B:COND=(0,NE) C D:COND=(4,LT)");
  const StepTrial at_call{steps + "//S EXEC P", ",RESTART=S"};
  CHECK(at_call() == "S.A S.B S.C S.D");
  CHECK(at_call("S.A rc 8") == "S.A S.C");
  CHECK(StepTrial{steps + "//S EXEC P,COND=(8,GT)", ",RESTART=S.B"}() == "S.B");
  CHECK(StepTrial{steps + "//S EXEC P,COND.D=(8,GT)", ",RESTART=S.B"}() == "S.B S.C");
  // The table on page 318: at a call, its COND is false for all its steps.
  CHECK(StepTrial{steps + execs("F") + "//S EXEC P,COND=(8,GT)", ",RESTART=S"}() == "S.A S.B S.C S.D");
}

TEST_CASE("P2: COND on JOB, examples 1 and 2") {
  CHECK(codes_that_pass({execs("A B:COND=EVEN"), ",COND=(7,LT)"}) ==
        codes_for_which([](int rc) { return rc <= 7; }));
  CHECK(codes_that_pass({execs("A B"), ",COND=((20,GE),(30,LT))"}) ==
        codes_for_which([](int rc) { return rc >= 21 && rc <= 30; }));
}

TEST_CASE("P3: the operators of IF (pages 354 to 358)") {
  const auto holds = [](std::string_view condition, const std::function<bool(int)>& test) {
    CAPTURE(condition);
    CHECK(codes_that_make_true(condition) == codes_for_which(test));
  };
  holds("RC > 4", [](int rc) { return rc > 4; });
  holds("(RC = 8 | RC = 10 |\n// RC = 14)", [](int rc) { return rc == 8 || rc == 10 || rc == 14; });
  holds("(RC > 8 & RC < 24)", [](int rc) { return rc >= 9 && rc <= 23; });
  holds("(RC = 8 | RC = 10 | RC > 24)", [](int rc) { return rc == 8 || rc == 10 || rc > 24; });
  for (const auto* condition : {"¬(RC > 8)", "(RC <= 8)", "RC NG 8", "RC ¬> 8"})
    holds(condition, [](int rc) { return rc <= 8; });
  for (const auto* condition : {"¬(RC = 8 | RC > 10)", "(RC ¬= 8 & RC <= 10)"})
    holds(condition, [](int rc) { return rc != 8 && rc <= 10; });
  holds("(RC LT 4 & (RC LT 12 | RC = 16))", [](int rc) { return rc <= 3; });
  holds("((RC LT 4 & RC LT 12) | RC = 16)", [](int rc) { return rc <= 3 || rc == 16; });
  // AND does not outrank OR.
  holds("RC = 16 | RC < 12 & RC < 4", [](int rc) { return rc <= 3; });
}

TEST_CASE("P3: IF, examples 1 to 3: words and signs, with no ELSE or an empty one") {
  for (const std::string_view condition : {"(ABEND | A.RC > 8)", "(ABEND OR A.RC GT 8)"}) {
    for (const std::string& choice : {fmt::format("// IF {} THEN\n{}// ENDIF\n", condition, execs("B")),
                                      if_else(condition, execs("B"), "")}) {
      const StepTrial run{execs("A") + choice + execs("C")};
      CHECK(run("A rc 8") == "A C");
      CHECK(run("A rc 9") == "A B C");
      CHECK(run("A abends S0C4") == "A B");
      CHECK(run("A abends S222") == "A");
    }
  }
}

TEST_CASE("P3: IF, examples 1 and 4: THEN or ELSE") {
  for (const auto* condition : {"(RC > 4 & RC < 8)", "(RC GT 4 AND RC LT 8)"}) {
    const StepTrial run{execs("A") + if_else(condition, execs("B C"), execs("D")) + execs("E")};
    CHECK(run("A rc 5") == "A B C E");
    CHECK(run("A rc 4") == "A D E");
    CHECK(run("A rc 8") == "A D E");
    CHECK(run("A abends S0C4") == "A");
  }
}

TEST_CASE("P3: IF, example 5: an IF in a THEN, about the steps of procedures") {
  const StepTrial run{
      procedure("P", "A B C") + procedure("Q", "D") + "//S EXEC P\n//T EXEC Q\n" +
      if_else("(RC > 12)", if_else("(S.B.RC > 12 OR S.C.RC > 12)", execs("E"), execs("F")), execs("G")) +
      execs("H")};
  CHECK(run("S.B rc 13") == "S.A S.B S.C T.D E H");
  CHECK(run("S.C rc 13") == "S.A S.B S.C T.D E H");
  CHECK(run("T.D rc 13") == "S.A S.B S.C T.D F H");
  CHECK(run("S.B rc 12") == "S.A S.B S.C T.D G H");
}

TEST_CASE("P3: IF, example 6: an IF in an ELSE, about an abend code") {
  const StepTrial run{
      procedure("P", "A") + procedure("Q", "B") + "//S EXEC P\n//T EXEC Q\n" +
      if_else("(S.A.RC > 4)", execs("C"), if_else("(T.B.ABENDCC=U0012)", execs("D"), execs("E"))) +
      execs("F")};
  CHECK(run("S.A rc 5") == "S.A T.B C F");
  CHECK(run("T.B abends U0012") == "S.A T.B D");
  CHECK(run("T.B abends U0013") == "S.A T.B E");
  CHECK(run("S.A rc 4") == "S.A T.B E F");
}

TEST_CASE("P6: IF, examples 7 and 8: a restart inside an IF") {
  const auto restarted = [](const std::string& at, std::string_view condition) {
    return StepTrial{execs("A") + if_else(condition, execs("B C D"), execs("E F")), ",RESTART=" + at}();
  };
  CHECK(restarted("(B,POINT1)", "A.RC=0 | ¬A.RUN") == "B C D");
  CHECK(restarted("(B,POINT1)", "A.RC=0") == "E F");
  CHECK(restarted("(C)", "A.RC=0 | ¬A.RUN") == "C D");
  CHECK(restarted("(C)", "A.RC=0") == "E F");
}

TEST_CASE("P3: IF, example 9: it is decided once") {
  const StepTrial run{execs("A") + if_else("¬ABEND", execs("B C"), execs("D"))};
  CHECK(run() == "A B C");
  CHECK(run("B abends S0C7") == "A B C");
  CHECK(run("A abends S0C7") == "A D");
}

TEST_CASE("P3: a step in an IF must pass its COND too, and nothing bypasses the first step") {
  CHECK(StepTrial{execs("A") + if_else("RC = 0", execs("B:COND=(0,EQ) C"), "")}() == "A C");
  CHECK(StepTrial{if_else("RC = 4", execs("A B"), execs("C"))}() == "A C");
}

TEST_CASE("P4: to end a job with an abend does not undo the abend of an earlier step") {
  TestNight().run("job J abends U1\njob J step A runs 10s\nsubmit <<END\n//J JOB (1)\n" +
                  execs("A B:COND=EVEN") +
                  "END\nwait 20s\nend J jclerror\nexpect J step A abended\nexpect J abend JCL");
}

TEST_CASE("P5: the code of a job follows JOBRC") {
  for (const auto& [coded, code] :
       std::map<std::string, int>{{"MAXRC", 8}, {"LASTRC", 2}, {"(STEP,A)", 4}, {"(STEP,D)", 8}}) {
    TestNight().run(
        fmt::format("job J step A rc 4\njob J step B rc 8\njob J step C rc 2\nsubmit <<END\n//J JOB "
                    "(1),JOBRC={}\n{}END\nrun\nexpect J rc {}",
                    coded, execs("A B C D:COND=ONLY"), code));
  }
}

}  // namespace djc
