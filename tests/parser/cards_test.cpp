#include "scheduler/model/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"

namespace djc {

TEST_CASE("columns 72 to 80 are not part of a JCL statement") {
  const DeckRead read = read_jcl(
      fmt::format("{:72}00000100\n{:>71} 00000200\n{:72}00000300\n", "//A JOB (1),", "", "//  PRTY=3") +
      "//S EXEC PGM=X\n");
  CHECK(read.faults().empty());
  CHECK(read.job().priority == 3);
}

TEST_CASE("a JES3 statement is read through column 72") {
  const std::string operands = "ID=N,HC=12";
  const DeckRead read =
      read_job_with("//*NET" + std::string(66 - operands.size(), ' ') + operands + "00000200");
  CHECK(read.faults().empty());
  CHECK(read.job().net_card().nhold == 12);
}

TEST_CASE("comments may stand between the cards of a statement") {
  const DeckRead read = read_jcl("//A JOB (1), WHO\n//* WHY\n//  CLASS=B\n//S EXEC PGM=X\n");
  CHECK(read.faults().empty());
  CHECK(read.job().job_class == Name("B"));
}

TEST_CASE("a card that something invisible turns into data is not lost in silence") {
  const std::string margin = GENERATE("\x1B[1;32m", "\x1B[m\x1B[K", "\u200B", "\u00A0", "\f");
  CHECK(read_jcl("//A JOB\n" + margin + "//*NET ID=N\n//S EXEC PGM=X\n").faults() == "2:1 near-miss");
  CHECK(read_jcl("//A JOB\n//S EXEC PGM=X\n" + margin + "text // more\n").faults().empty());
}

TEST_CASE("a string may hold blanks, commas and keywords, and resumes in column 16") {
  const DeckRead read =
      read_jcl("//A JOB (1),'O''HARA, PRTY=9 \n//             CLASS=Z',PRTY=2\n//S EXEC PGM=X\n");
  CHECK(read.faults().empty());
  CHECK(read.job().priority == 2);
  CHECK(read.job().job_class.empty());
}

TEST_CASE("JCL inside data is data") {
  const auto [dd, names] = GENERATE(table<std::string, std::string>({
      {"DD *\nTEXT\n//B JOB\n", "A B C"},
      {"DD DATA\n//B JOB\n/*\n", "A C"},
      {"DD DATA,DLM=$$\n/*\n//B JOB\n$$\n", "A C"},
      {"DD *,DLM='&&7'\n//B JOB\n&7\n", "A C"},
      {"DD DUMMY\n//*DATASET DDNAME=IN,J=YES\n//B JOB\n//*ENDDATASET\n", "A C"},
      {"DD DUMMY\n//*DATASET DDNAME=IN\nTEXT\n//B JOB\n", "A B C"},
      {"DD DATA\n//B JOB\n", "A"},
  }));
  CHECK(read_jcl("//A JOB\n//S EXEC PGM=X\n//IN " + dd + "//C JOB\n").names() == names);
}

TEST_CASE("the steps of an in-stream procedure are not the job's own") {
  const DeckRead read =
      read_jcl("//A JOB\n//P PROC\n//X EXEC PGM=X\n//Y EXEC PGM=Y\n// PEND\n//*NET ID=N\n//S EXEC P\n");
  CHECK(read.faults().empty());
  CHECK(read.job().steps == 1);
  CHECK_FALSE(read.job().calls_procedure);
}

TEST_CASE("sound cards give no finding") {
  const std::string cards =
      GENERATE(as<std::string>(), "// IF (RC = 0 &\n//  RC < 4) THEN\n// ELSE\n// ENDIF",
               "/*JOBPARM SYSAFF=*\n/*ROUTE PRINT R1\n/*",
               "//*NETWORK SET-UP\n//*MAINTAINED BY OPS\n//*******", "//**SYSUT2 DD DUMMY", "//**NET ID=OLD",
               "//* NET PAY = GROSS - TAX", "//* MAIN STEP: RC=4 IS FINE", "// D A,L", "\n   \n");
  CHECK(read_job_with(cards).faults().empty());
}

TEST_CASE("each fault is found at its own column") {
  const auto [cards, faults] = GENERATE(table<std::string, std::string>({
      {"//X DD DSN=A,", "2:13 syntax"},
      {"//X DD DSN=A(B", "2:13 syntax"},
      {"//X DD DSN='A", "2:12 syntax"},
      {"//X DD DSN=A,\n//                 DISP=SHR", "3:20 syntax"},
      {"//X EXCE PGM=A", "2:5 syntax"},
      {"//X\tDD DUMMY", "2:4 syntax"},
      {"//X dd DUMMY", "2:5 syntax"},
      {"//X DD DSN=‘A’", "2:12 syntax"},
      {"//X DD A='é',dsn=B", "2:14 syntax"},
      {"//TOOLONGNAME DD DUMMY", "2:3 bad-value"},
      {"// IF RC=0 THEN", "2:4 syntax"},
      {"// ENDIF", "2:4 syntax"},
      {"//P PROC", "2:5 syntax"},
      {"//*NET ID=N\n//*NET ID=M", "3:1 misplaced"},
      {"//*PROCESS MAIN\n//*NET ID=N", "3:1 misplaced"},
      {"//*NET ID=N HC=1", "2:13 lost-operand"},
      {"//*NET ID=N\n//*HC=1", "3:4 lost-operand"},
      {"//* NET ID=N", "2:1 near-miss"},
      {"/*NET ID=N", "2:1 near-miss"},
      {"//*net id=n", "2:1 near-miss"},
      {"//*NETID=N", "2:1 near-miss"},
      {"//*NET,ID=N", "2:1 near-miss"},
      {"//*MIAN CLASS=A", "2:1 near-miss"},
      {" //*NET ID=N", "2:2 near-miss"},
      {" //B JOB (1)", "2:1 near-miss"},
      {"//**F Q,H", "2:1 near-miss"},
      {"//*NET TOTALS FOLLOW", "2:1 comment-like-statement"},
      {"//*FORMAT DD DSN=X", "2:1 comment-like-statement"},
      {"//* djc: extrnal 1", "2:10 bad-directive"},
      {"//", "3:5 lost-cards"},
  }));
  CAPTURE(cards);
  CHECK_THAT(read_job_with(cards).faults(), Catch::Matchers::EndsWith(faults));
}

TEST_CASE("a faulty job does not take the next with it") {
  CHECK(read_jcl("//A JOB (1,\n//B JOB\n//S EXEC PGM=X\n").names() == "A! B");
}

TEST_CASE("passwords are masked before anything can quote them") {
  const DeckRead read = read_jcl("//A JOB (1),PASSWORD=(OLD,\n//  NEW),PRTY=99\n");
  REQUIRE(read.findings.size() == 1);
  CHECK(read.findings[0].card == "//  ***),PRTY=99");
}

TEST_CASE("the members of an IEBUPDTE unload are apart") {
  const DeckRead read = read_jcl(
      "./ ADD NAME=A\n//A JOB\n//S EXEC PGM=X\n//I DD DATA\n./ ADD NAME=P\n//P PROC\n//S EXEC PGM=X\n./ ADD "
      "NAME=B\n//B JOB\n./ ENDUP\n");
  CHECK(read.names() == "A B");
  CHECK(read.job().steps == 1);
}

TEST_CASE("djc cards declare counts and allow rules") {
  const DeckRead read =
      read_job_with("//* djc: external 2\n//* DJC: allow near-miss, cycle because we say so\n//* NET ID=N");
  CHECK(read.faults().empty());
  CHECK(read.jobs[0].directives.external == 2);
  CHECK(read.jobs[0].directives.allowed.size() == 2);
}

}  // namespace djc
