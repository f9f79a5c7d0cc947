#include "parser/site/site_reader.hpp"
#include "scheduler/model/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"

namespace djc {
namespace {

struct SiteRead {
  explicit SiteRead(const std::string& deck)
      : action(read_site(LineReader(bytes_of(deck), "site"), read.findings)) {}

  DeckRead read;
  SetSite action;
  const Site& site = *action.site;
};

}  // namespace

TEST_CASE("a site is read by JES3's card rules") {
  const SiteRead deck(
      fmt::format("* COMMENT\n{:71}X00000100\n*\n      NAME=SY2 AND "
                  "COMMENT\nBUFFER,PAGES=(9,9)\nENDINISH\nMAINPROC,NAME=NEVER\n",
                  "MAINPROC,  WHY"));
  CHECK(deck.read.faults().empty());
  CHECK(deck.site.mains == std::vector<Main>{{Name("SY2")}});
}

TEST_CASE("each group has a share of each main") {
  const SiteRead deck(
      "GROUP,NAME=G,EXRESC=(B,5),EXRESC=(*ALL,1,,DEMAND)\nGROUP,NAME=H,EXRESC=(A,3)\nMAINPROC,NAME="
      "A\nMAINPROC,NAME=B\n");
  std::string shares;
  for (const GroupOnMain& share : deck.site.groups_on_mains)
    shares += fmt::format("{}/{}={} ", share.group, share.main, share.initiators.value_or(-1));
  CHECK(shares == "G/A=1 G/B=5 H/A=3 H/B=0 JS3BATCH/A=2 JS3BATCH/B=2 ");
}

TEST_CASE("MLIMIT takes the class and the main in either order") {
  const std::string start = "MAINPROC,NAME=SY1\nCLASS,NAME=B\nCLASS,NAME=A,MLIMIT=";
  const std::vector<ClassLimit> wanted{{Name("A"), Name("SY1"), Name("B"), 2}};
  CHECK(SiteRead(start + "(B,SY1,2)").site.class_limits == wanted);
  CHECK(SiteRead(start + "(SY1,B,2)").site.class_limits == wanted);
}

TEST_CASE("one note lists what would change timing") {
  const SiteRead deck(
      "SELECT,NAME=S\nGROUP,NAME=G,JSPAN=3,MODE=WLM\nCLASS,NAME=A,SDEPTH=2,LOG=YES\nDEVICE,XTYPE=(X)\n");
  REQUIRE(deck.read.faults() == "1:1 not-simulated");
  CHECK_THAT(deck.read.findings[0].message,
             Catch::Matchers::EndsWith(
                 "CLASS SDEPTH, GROUP JSPAN, GROUP MODE=WLM (read as no limit on initiators) and SELECT"));
  CHECK_FALSE(deck.site.groups_on_mains[0].initiators);
}

TEST_CASE("a site's digest has no password, and gives the same site") {
  const SiteRead deck(
      "NJERMT,NAME=HERE,HOME=YES,PWD=SECRET\nRJPWS,N=R1,P=SECRET\nDEADLINE,A=(10,1H,+1,30M),B=(+2,0130),C=(1,"
      "2M),D=(1,2M),\nE=(14,24H,+14,1440M)\n");
  CHECK_THAT(deck.action.digest, !has_text("SECRET"));
  const SiteRead again(deck.action.digest);
  CHECK(again.site.home == Name("HERE"));
  CHECK(again.site.deadline_types.size() == 5);
  CHECK(again.site.deadline_types == deck.site.deadline_types);
}

TEST_CASE("no card of a digest begins as a comment does") {
  for (std::string main = "M"; main.size() <= 8; main += 'M') {
    const SiteRead deck(fmt::format(
        "MAINPROC,NAME={0}\nCLASS,NAME=ABCDEFGH,PRTY=10,FAILURE=RESTART,TDEPTH=10,\nMDEPTH=({0},1,*ALL,2)\n",
        main));
    REQUIRE(deck.read.faults().empty());
    CHECK(SiteRead(deck.action.digest).site.classes == deck.site.classes);
  }
}

TEST_CASE("a faulty site statement is found at its place") {
  const auto [deck, faults] = GENERATE(table<std::string, std::string>({
      {"GROUP,NAME=G,EXRESC=(SY9,1)", "1:22 bad-value"},
      {"GROUP,NAME=G\nCLASS,NAME=A,\n GROUP=H", "3:8 bad-value"},
      {"CLASS,NAME=A,TLIMIT=(B,1)", "1:22 bad-value"},
      {"CLASS,NAME=A,MDEPTH=3", "1:21 bad-value"},
      {"CLASS,NAME=A\nCLASS,NAME=A", "2:1 bad-value"},
      {"CLASS NAME=A", "1:1 bad-value"},
      {"CLASS,NAME=A,", "1:13 bad-value"},
      {"CLASS,NAME=A,SPART='X,TDEPTH=1", "1:20 bad-value"},
      {"DYNALLOC,DDN=IATPLBST,DSN='A B'", "1:29 bad-value"},
      {"CLASS,NAME=A\nTDEPTH=1", "2:1 syntax"},
      {"CLASS,NAME=A,TDEPHT=1", "1:14 near-miss"},
      {"class,name=a", "1:1 syntax"},
      {"GRUOP,NAME=G", "1:1 syntax"},
      {"DEADLINE,A=(10,25H)", "1:16 bad-value"},
      {"STANDARDS,PRTY=16", "1:16 bad-value"},
      {"//A JOB\n//S EXEC PGM=X\nA=B", "1:1 syntax"},
  }));
  CAPTURE(deck);
  CHECK(SiteRead(deck).read.faults() == faults);
}

}  // namespace djc
