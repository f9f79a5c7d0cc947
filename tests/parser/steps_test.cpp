#include <fmt/format.h>
#include <fmt/ranges.h>

#include "scheduler/model/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"

namespace djc {
namespace {

DeckRead read_steps(const std::string& cards) { return read_jcl("//A JOB\n" + cards + '\n'); }

/// "reads A.B, creates C.D(1)", and a question mark for each place that djc cannot know.
std::string uses_in(const std::string& cards) {
  const DeckRead read = read_steps(cards);
  CHECK(read.faults().empty());
  std::vector<std::string> uses;
  for (const DataUse& use : read.job().effective().uses)
    uses.push_back(fmt::format("{} {}{}", use.access, use.name,
                               use.generation ? fmt::format("({})", *use.generation) : ""));
  uses.resize(uses.size() + read.job().effective().unknown_data.size(), "?");
  return fmt::format("{}", fmt::join(uses, ", "));
}

std::string severities_in(const std::string& cards) {
  std::string text;
  for (const Finding& finding : read_steps(cards).findings)
    text += fmt::format("{} {};", finding.severity, finding.rule);
  return text;
}

}  // namespace

TEST_CASE("D1: DISP says what a step does to a data set") {
  const auto use_of = [](const std::string& operands) {
    return uses_in("//S EXEC PGM=X\n//D DD " + operands);
  };
  CHECK(use_of("DSN=A.B") == "creates A.B");
  CHECK(use_of("DSNAME=A.B(+1),DISP=(,CATLG,DELETE)") == "creates A.B(1)");
  CHECK(use_of("DSN=A.B(+1),DISP=MOD") == "creates A.B(1)");
  CHECK(use_of("DSN=A.B,DISP=MOD") == "updates A.B");
  CHECK(use_of("DSN=A.B(MEM),DISP=SHR") == "reads A.B");
  CHECK(use_of("DSN=A.B(-1),DISP=(OLD,DELETE)") == "deletes A.B(-1)");
  CHECK(use_of("DSN=A.B,DISP=SHR\n//* djc: updates D") == "updates A.B");
  for (const auto* operands :
       {"DSN=&&TEMP", "DSN=&TEMP,DISP=(NEW,PASS)", "DUMMY,DSN=A.B", "DSN=NULLFILE", "SYSOUT=*"})
    CHECK(use_of(operands).empty());
  CHECK(use_of("DSN=&HLQ..B,DISP=SHR") == "?");
}

TEST_CASE("D1: a utility outranks SHR and OLD") {
  CHECK(uses_in("//S EXEC PGM=IEBGENER\n//SYSUT1 DD DSN=A,DISP=OLD\n//SYSUT2 DD DSN=B,DISP=SHR") ==
        "reads A, updates B");
  CHECK(uses_in("//S EXEC PGM=MINE\n//SYSUT1 DD DSN=A,DISP=OLD\n//SYSUT2 DD DSN=B,DISP=SHR") ==
        "updates A, reads B");
  CHECK(uses_in("//S EXEC PGM=IDCAMS\n//O DD DSN=B,DISP=SHR\n//SYSIN DD *\n DELETE (C D) /* DELETE E */\n"
                " DEFINE CLUSTER -\n (NAME(C))\n REPRO INDATASET(A) OFILE(O)") ==
        "deletes C, deletes D, creates C, reads A, updates B");
  CHECK(uses_in("//S EXEC PGM=IDCAMS\n//SYSIN DD *\n EXPORT A ODS(B)\n BLDINDEX IDS(C) ODS(D)") ==
        "updates B, reads A, reads C, updates D");
  CHECK(uses_in("//S EXEC PGM=IEBCOPY\n//IN DD DSN=A,DISP=OLD\n//OUT DD DSN=B,DISP=SHR\n//SYSIN DD *\n COPY "
                "OUTDD=OUT,\n   INDD=((IN,R))") == "reads A, updates B");
  CHECK(uses_in("//S EXEC PGM=IDCAMS\n//SYSIN DD DSN=CARDS(DEL),DISP=SHR") == "reads CARDS, ?");
}

TEST_CASE("P1: overrides, concatenations and references are worked in") {
  const std::string procedure =
      "//P PROC Q=TEST\n//S EXEC PGM=X\n//IN DD DSN=&Q..A,DISP=SHR\n// DD DSN=&Q..B,DISP=SHR\n"
      "//T EXEC PGM=X\n//OUT DD DSN=&Q..C,DISP=OLD\n// PEND\n";
  CHECK(uses_in(procedure + "//R EXEC P,Q=PROD") == "reads PROD.A, reads PROD.B, updates PROD.C");
  CHECK(uses_in(procedure + "//R EXEC P\n//S.IN DD\n// DD DSN=MY.B\n// DD DSN=MY.D,DISP=SHR") ==
        "reads TEST.A, reads MY.B, reads MY.D, updates TEST.C");
  CHECK(uses_in(procedure + "//R EXEC P\n//T.OUT DD DISP=SHR\n//NEW DD DSN=E") ==
        "reads TEST.A, reads TEST.B, reads TEST.C, creates E");
  CHECK(uses_in(procedure + "//R EXEC P\n//T.OUT DD DUMMY") == "reads TEST.A, reads TEST.B");
  CHECK(uses_in(procedure + "//R EXEC P\n//U EXEC PGM=X\n//D DD DSN=*.R.T.OUT,DISP=(OLD,DELETE)") ==
        "reads TEST.A, reads TEST.B, updates TEST.C, deletes TEST.C");
  // The DISP may be in the procedure.
  CHECK(uses_in("//R EXEC UNREAD\n//S.IN DD DSN=A\n//S.OUT DD DSN=B,DISP=OLD") == "updates B, ?");
}

TEST_CASE("an ordinary JCL error is reported, but does not reject its job") {
  for (const auto* operands : {"DSN=A.B,DISP=SHAR", "DSN=A.B,DISP=(,,PASS)", "DSN=A..B", "DSN=A.TOOLONGNAME",
                               "DSN=A.1B", "DSN=a.b", "DSN=A.B(+256)", "DSN=A.B()"}) {
    CAPTURE(operands);
    CHECK(severities_in(fmt::format("//S EXEC PGM=X\n//D DD {}", operands)) == "error bad-value;");
  }
  for (const auto* cond : {"(4,LTE)", "(4096,LT)", "(LT,4)", "(EVEN,ONLY)", "4"})
    CHECK(severities_in(fmt::format("//S EXEC PGM=X,COND={}", cond)) == "error bad-value;");
  CHECK(severities_in("//S EXEC PGM=X,PRAM=1") == "error syntax;");
  CHECK(severities_in("//S EXEC PGM=X,FUTURE=1") == "warning syntax;");
  CHECK(read_steps("//S EXEC PGM=X,COND=(4,LTE)").names() == "A");
}

TEST_CASE("a reference must name an earlier step, unless a member that was not read may have it") {
  for (const std::string cards : {"//T EXEC PGM=X,COND=(4,LT,NONE)", "//T EXEC PGM=X\n//D DD DSN=*.NONE.D",
                                  "// IF NONE.RC = 0 THEN\n//T EXEC PGM=X\n// ENDIF"}) {
    CHECK(severities_in("//S EXEC PGM=X\n" + cards + "\n//NONE EXEC PGM=X") == "error bad-reference;");
    CHECK(severities_in("//NONE EXEC PGM=X\n//D DD DUMMY\n" + cards).empty());
    CHECK(severities_in("// INCLUDE MEMBER=UNREAD\n" + cards).empty());
  }
}

TEST_CASE("an override must name a step of the procedure, and a reference a DD statement of its step") {
  const std::string procedure = "//P PROC\n//S EXEC PGM=X\n//D DD DUMMY\n// PEND\n";
  for (const auto* cards : {"//R EXEC P,PARM.T=1", "//R EXEC P,COND.T=(4,LT)", "//R EXEC P\n//T.D DD DUMMY",
                            "//R EXEC P\n//U EXEC PGM=X\n//D DD DSN=*.R.S.E"})
    CHECK(severities_in(procedure + cards) == "error bad-reference;");
  CHECK(severities_in(procedure + "//R EXEC P,PARM.S=1\n//S.E DD DUMMY\n//U EXEC PGM=X\n//D DD DSN=*.R.S.E")
            .empty());
}

TEST_CASE("a value that may yet change is no error") {
  CHECK(severities_in("//S EXEC PGM=&P,COND=(&N,LT)\n//D DD DSN=&HLQ..TOOLONG&X,DISP=%%DISP").empty());
  for (const auto* name : {"<HLQ>.LOAD", "${hlq}.LOAD", "{site.prefix}.LOAD", "A.DATA@(S5).B"})
    CHECK(severities_in(fmt::format("//S EXEC PGM=X\n//D DD DSN={}", name)) == "warning bad-value;");
  const std::string procedure =
      "//P PROC M=\n//S EXEC PGM=X\n//D DD DSN=LIB(&M),DISP=SHR\n// PEND\n//R EXEC P\n";
  CHECK(severities_in(procedure + "//D DD DUMMY").empty());
  CHECK(severities_in(procedure + "//D DD DUMMY\n//T EXEC P\n//U EXEC P") == "error bad-value;");
}

}  // namespace djc
