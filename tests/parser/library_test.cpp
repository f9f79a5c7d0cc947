#include "scheduler/model/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"

namespace djc {
namespace {

DataSet member(const std::string& name, const std::string& text) { return {name, false, name, text}; }
DataSet library(const std::string& name) { return {name, true}; }

}  // namespace

TEST_CASE("with no library, a name that cannot be resolved is no fault") {
  const DeckRead read = read_job_with("// JCLLIB ORDER=MY.LIB\n// INCLUDE MEMBER=NONE\n//T EXEC NONE");
  CHECK(read.faults().empty());
  CHECK(read.job().calls_procedure);
}

TEST_CASE("JCLLIB is searched in order, with symbols replaced") {
  const Catalog catalog{
      member("TEST.LIB(STEPS1)", "//A EXEC PGM=A\n//B EXEC DAILY,KIND=&N\n"),
      member("PROD.LIB(STEPS1)", "//A EXEC PGM=A\n"),
      member("PROD.LIB(DAILY)", "//DAILY PROC KIND=9\n//C EXEC PGM=C\n// INCLUDE MEMBER=DD&KIND\n"),
      member("PROD.LIB(DD1)", "//D DD DUMMY\n")};
  const DeckRead read = read_jcl(
      "//A JOB\n// SET ENV=TEST,N=1\n// JCLLIB ORDER=(&ENV..LIB,'PROD.LIB')\n// INCLUDE MEMBER=STEPS&N\n",
      catalog);
  CHECK(read.faults().empty());
  CHECK(read.job().steps == 2);
  CHECK(read.jobs[0].members.size() == 3);
  CHECK_FALSE(read.job().calls_procedure);
}

TEST_CASE("a missing member is an error only if every library that is searched is at hand") {
  const std::string job = "//A JOB\n// JCLLIB ORDER=MY.LIB\n//S EXEC NONE\n";
  CHECK(read_jcl(job, {library("MY.LIB")}).faults() == "3:10 missing-member");
  CHECK(read_jcl(job, {library("MY.LIB")}).names() == "A");
  CHECK(read_jcl(job, {library("MY.LIB"), library("SYS1.PROCLIB")}).names() == "A!");
  CHECK(read_jcl(job, {library("OTHER.LIB")}).faults().empty());
}

TEST_CASE("a fault in a member is found in that member's file") {
  const DeckRead read =
      read_jcl("//A JOB\n//S EXEC P\n", {member("SYS1.PROCLIB(P)", "//P PROC\n//X EXEC PGM=X,PARM=(\n")});
  CHECK(read.faults() == "2:21 syntax");
  CHECK(read.findings[0].file == "SYS1.PROCLIB(P)");
}

TEST_CASE("members nest 15 deep, and no deeper") {
  const std::string use = GENERATE(as<std::string>(), "// INCLUDE MEMBER=M", "//S EXEC M");
  Catalog catalog{member("*(M16)", "//S EXEC PGM=X\n")};
  for (int i = 1; i < 16; ++i)
    catalog.push_back(member(fmt::format("*(M{})", i), fmt::format("{}{}\n", use, i + 1)));
  CHECK(read_jcl("//A JOB\n" + use + "2\n", catalog).names() == "A");
  CHECK(read_jcl("//A JOB\n" + use + "1\n", catalog).job().fault.str().ends_with("more than 15 deep"));
}

TEST_CASE("a loop of members is reported once, as a path") {
  const DeckRead read = read_jcl("//A JOB\n//S EXEC P\n//T EXEC P\n",
                                 {member("*(P)", "// INCLUDE MEMBER=I\n"), member("*(I)", "//S EXEC P\n")});
  CHECK(read.faults() == "1:5 nesting");
  CHECK(read.job().fault.str().ends_with("*(P) -> *(I) -> *(P)"));
}

}  // namespace djc
