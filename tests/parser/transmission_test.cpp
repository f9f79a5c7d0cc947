#include "scheduler/model/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"

namespace djc {
namespace {

constexpr std::string_view far_job = "//FAR JOB\n//S EXEC PGM=X\n";

DeckRead read_sent(const std::string& statement, const std::string& after_records,
                   bool internal_reader = true) {
  return read_jcl(
      fmt::format("//SEND JOB\n{}\n{}{}//NEAR JOB\n//S EXEC PGM=X\n", statement, far_job, after_records), {},
      internal_reader);
}

}  // namespace

TEST_CASE("XMIT sends all up to the standard delimiter") {
  const DeckRead read = read_sent("//OUT XMIT DEST=OSLO", "/*\n");
  CHECK(read.names() == "SEND FAR@OSLO NEAR");
  CHECK(read.jobs[0].records == far_job);
  CHECK(read.job().sent_jobs == 1);
}

TEST_CASE("a guest system is on its node") {
  CHECK(read_sent("// XMIT DEST=OSLO.GUEST1", "/*\n").names() == "SEND FAR@OSLO NEAR");
}
TEST_CASE("records for the home node are read at home") {
  CHECK(read_sent("// XMIT DEST=N1", "/*\n").names() == "SEND FAR NEAR");
}

TEST_CASE("DLM and SUBCHARS take two characters, with && and '' as one") {
  const auto [coded, meant] = GENERATE(
      table<std::string, std::string>({{"QQ", "QQ"}, {"'Q+'", "Q+"}, {"'&&4'", "&4"}, {"'Q'''", "Q'"}}));
  CHECK(read_sent("// XMIT DEST=OSLO,DLM=" + coded, "/*\n" + meant + "\n").jobs[0].records ==
        fmt::format("{}/*\n", far_job));
  CHECK(
      read_sent("// XMIT DEST=OSLO,SUBCHARS=" + coded, meant + "EOF\n" + meant + "X\n/*\n").jobs[0].records ==
      fmt::format("{}/*EOF\n{}X\n", far_job, meant));
}

TEST_CASE("from a card reader, /*EOF and /*DEL are sent as they are") {
  const DeckRead read = read_sent("// XMIT DEST=OSLO,DLM=QQ", "/*EOF\n/*DEL\nQQ\n", false);
  CHECK(read.names() == "SEND FAR@OSLO NEAR");
  CHECK(read.jobs[0].records == fmt::format("{}/*EOF\n/*DEL\n", far_job));
}

TEST_CASE("an internal reader acts on /*EOF and /*DEL, unless SUBCHARS hides them") {
  CHECK(read_sent("// XMIT DEST=OSLO,DLM=QQ", "/*EOF\nQQ\n").names() == "SEND! NEAR");
  CHECK(read_sent("// XMIT DEST=OSLO", "/*DEL\n").names() == "SEND! NEAR");
  CHECK(read_sent("// XMIT DEST=OSLO,DLM=QQ,SUBCHARS='/+'", "/+EOF\n//GONE JOB\n/+DEL\nQQ\n").names() ==
        "SEND FAR@OSLO GONE@OSLO! NEAR");
  CHECK(read_jcl("//A JOB\n//S EXEC PGM=X\n/*DEL\n").names() == "A!");
  CHECK(read_jcl("//A JOB\n//S EXEC PGM=X\n/*DEL\n", {}, false).names() == "A");
}

TEST_CASE("what an error on XMIT loses depends on where DLM stands") {
  const auto [statement, names] = GENERATE(table<std::string, std::string>({
      {"// XMIT DLM=QQ,DEST=NINELETTR", "SEND! NEAR"},
      {"// XMIT DLM=QQ", "SEND! NEAR"},
      {"// XMIT DEST=OSLO,DLM=QQ,SUBCHARS=X", "SEND! NEAR"},
      {"//S EXEC PGM=X\n// XMIT DEST=OSLO,DLM=QQ", "SEND! NEAR"},
      {"// XMIT DEST=NINELETTR,DLM=QQ", "SEND!"},
      {"// XMIT DEST=OSLO,DLM=QQQ", "SEND!"},
      {"// XMIT DEST=OSLO,DLM=ZZ", "SEND!"},
  }));
  CAPTURE(statement);
  const DeckRead read = read_sent(statement, "QQ\n");
  CHECK(read.names() == names);
  CHECK_THAT(read.jobs[0].findings.back().message,
             Catch::Matchers::EndsWith(names == "SEND!" ? "FAR and NEAR" : "FAR"));
}

TEST_CASE("only an internal reader supplies a missing standard delimiter") {
  CHECK(read_sent("// XMIT DEST=OSLO", "").names() == "SEND FAR@OSLO NEAR@OSLO");
  CHECK(read_sent("// XMIT DEST=OSLO", "", false).names() == "SEND!");
}

TEST_CASE("only //*NETACCT is supported between JOB and XMIT") {
  CHECK(read_sent("//*NETACCT ROOM=7\n// XMIT DEST=OSLO", "/*\n").faults().empty());
  CHECK(read_sent("//*NET ID=N\n// XMIT DEST=OSLO", "/*\n").faults() == "3:4 misplaced");
}

TEST_CASE("XMIT does not nest") {
  CHECK(read_sent("// XMIT DEST=OSLO,DLM=QQ", "//HOP JOB\n// XMIT DEST=ROME\n//X JOB\n/*\nQQ\n").names() ==
        "SEND FAR@OSLO HOP@OSLO! NEAR");
}

TEST_CASE("//*ROUTE XEQ sends all up to the second JOB statement, delimiters too") {
  const DeckRead read = read_sent("//*ROUTE XEQ 2", "//IN DD *\nDATA\n/*\n//T EXEC PGM=Y\n");
  CHECK(read.names() == "SEND FAR@2 NEAR");
  CHECK(read.job(1).steps == 2);
}

TEST_CASE("a routed job may begin with NJB, unless it stays at home") {
  const std::string rest = "\n//FAR NJB (1)\n//S EXEC PGM=X\n//NEAR JOB\n";
  CHECK(read_jcl("//SEND JOB\n//*ROUTE XEQ OSLO.GUEST1" + rest).names() == "SEND FAR@OSLO NEAR");
  CHECK(read_jcl("//SEND JOB\n//*ROUTE XEQ N1" + rest).names() == "SEND! NEAR");
  CHECK(read_sent("//*ROUTE XEQ N1", "").names() == "SEND FAR NEAR");
}

}  // namespace djc
