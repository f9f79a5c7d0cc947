#include "tests/support/catch.hpp"
#include "tests/support/night.hpp"

namespace djc {

TEST_CASE("S2: jobs are taken by priority, and then by number") {
  CHECK(TestNight()
            .site("GROUP,NAME=JS3BATCH,EXRESC=(SY1,1)")
            .submit("A; B,PRTY=3; C,PRTY=3")
            .run("run")
            .starts() == "B 0, C 60, A 120");
}

TEST_CASE("S2: a job that cannot be placed is passed over, unless it is behind a barrier") {
  const auto [barrier, starts] = GENERATE(table<std::string, std::string>(
      {{"16", "A 0, C 0, D 0, B 60"}, {"5", "A 0, C 0, B 60, D 60"}, {"PRTY", "A 0, B 60, C 60, D 60"}}));
  TestNight night;
  night.site("GROUP,NAME=G,EXRESC=(SY1,9),BAR=" + barrier +
             "\nCLASS,NAME=T,GROUP=G,TDEPTH=1\nCLASS,NAME=A,GROUP=G,DEF=YES");
  CHECK(night.submit("A,PRTY=9,CLASS=T; B,PRTY=8,CLASS=T; C,PRTY=6; D,PRTY=1").run("run").starts() == starts);
}

TEST_CASE("S3: TLIMIT holds a class back while more than so many of another run") {
  TestNight night;
  night.site("CLASS,NAME=A,DEF=YES\nCLASS,NAME=B,TLIMIT=(A,1)")
      .run("job Y runs 5m")
      .submit("X; Y; Z,CLASS=B")
      .run("run");
  CHECK(night.starts() == "X 0, Y 0, Z 60");
}

TEST_CASE("S4: a twin that cannot be placed does not keep back one that can") {
  TestNight night;
  night.run("*F G,SY1,C,T,OFF").submit("A,PRTY=9; A,PRTY=8,CLASS=T; A").run("run");
  CHECK(night.states() == "A completed, A ready, A completed");
  CHECK(TestNight().site("OPTIONS,DUPJOBNM=YES").submit("A; A").run("run").starts() == "A 0, A 0");
}

TEST_CASE("M1: the JOB statement outranks //*MAIN, and the site fills in what is left out") {
  TestNight night;
  night.site("STANDARDS,LINES=(1,C),CARDS=(9,C)").run("job * lines 2500 cards 150");
  night
      .submit(
          "A; B - LINES=(3); C,LINES=(2) - LINES=(9,W); D - LINES=(2,W); E,CARDS=(149),LINES=3; F - "
          "CARDS=(2),LINES=(3)")
      .run("run");
  CHECK(night.states() == "A abended, B completed, C abended, D completed, E abended, F completed");
}

TEST_CASE("M3: ten million warnings make one event a second") {
  TestNight night;
  night.run("job A lines 1000000000").submit("A - LINES=(1,W,10)").run("run\nexpect A warnings 9999991");
  CHECK(night.count(EventKind::warned) == 60);
}

TEST_CASE("M3: thresholds may fall between whole pages") {
  TestNight().run("job A pages 7").submit("A - PAGES=(5,W,10)").run("run\nexpect A warnings 5");
}

TEST_CASE("M4: every form of deadline") {
  const auto [coded, meant] =
      GENERATE(table<std::string, std::string>({{"(2200,A)", "2026-12-31 22:00"},
                                                {"(600,A)", "2027-01-01 06:00"},
                                                {"(2400,A)", "2027-01-01 00:00"},
                                                {"(3H,A)", "2027-01-01 01:00"},
                                                {"(90M,A,01/05/2027)", "2027-01-05 01:30"},
                                                {"(0800,A,010599)", "1999-01-05 08:00"},
                                                {"(0800,A,1,WEEKLY)", "2027-01-03 08:00"},
                                                {"(0800,A,5,WEEKLY)", "2027-01-07 08:00"},
                                                {"(0800,A,28,MONTHLY)", "2027-01-28 08:00"},
                                                {"(0800,A,29,MONTHLY)", "2027-01-31 08:00"},
                                                {"(23H,A,366,YEARLY)", "2026-12-31 23:00"},
                                                {"(0800,A,60,YEARLY)", "2027-03-01 08:00"}}));
  TestNight().run("clock 2026-12-31 22:00").submit("A - DEADLINE=" + coded).run("expect A deadline " + meant);
}

TEST_CASE("M4: in a leap year, day 365 is 30 December") {
  TestNight()
      .run("clock 2028-01-05 09:00")
      .submit("A - DEADLINE=(0800,A,365,YEARLY)")
      .submit("B - DEADLINE=(0800,A,366,YEARLY)")
      .run("expect A deadline 2028-12-30 08:00\nexpect B deadline 2028-12-31 08:00");
}

TEST_CASE("M5: a site that defines deadline types rejects a job of another, which then misses its deadline") {
  TestNight()
      .site("DEADLINE,A=(10,1H)")
      .submit("A - DEADLINE=(1H,B)")
      .run("wait 2h\nexpect A rejected\nexpect A late");
  TestNight()
      .site("MAINPROC,NAME=SY1")
      .submit("A - DEADLINE=(1H,B)")
      .run("wait 2h\nexpect A completed\nexpect A on-time");
}

TEST_CASE("S3: the JOB statement chooses the mains, whatever //*MAIN says") {
  const auto [coded, outcome] = GENERATE(table<std::string, std::string>({{"SYSTEM=SY3", "system SY3"},
                                                                          {"SYSAFF=(SY3)", "system SY3"},
                                                                          {"SYSTEM=(-SY1,SY2)", "system SY3"},
                                                                          {"SYSAFF=*", "system SY1"},
                                                                          {"SYSTEM=ANY", "system SY1"},
                                                                          {"SYSTEM=JGLOBAL", "system SY1"},
                                                                          {"SYSTEM=SY9", "rejected"}}));
  TestNight()
      .site("MAINPROC,NAME=SY1\nMAINPROC,NAME=SY2\nMAINPROC,NAME=SY3")
      .run("submit <<END\n//A JOB (1)," + coded +
           "\n//*MAIN SYSTEM=SY2\n//S EXEC PGM=X\nEND\nrun\nexpect A " + outcome);
}

TEST_CASE(
    "M5: a deadline years past costs one event, and steps resume after the operator lowers the priority") {
  TestNight night;
  night.site("DEADLINE,A=(2,1H,+1,1M)")
      .submit("A - DEADLINE=(0800,A,032175),HOLD=YES")
      .run("wait 9000d\nexpect A priority 14\nexpect A late");
  CHECK(night.count(EventKind::priority_changed) == 1);
  night.run("*F J=A,P=3\nwait 2m\nexpect A priority 5");
}

TEST_CASE("*F L changes the jobs that are in the system only with ALL") {
  TestNight night;
  night.site("DEADLINE,A=(5,1H)")
      .submit("A - DEADLINE=(2H,A),HOLD=YES")
      .run("*F L,T=A,PRTY=9")
      .submit("B - DEADLINE=(2H,A),HOLD=YES");
  night.run(
      "wait 1h\nexpect A priority 5\nexpect B priority 9\nrefused *F L,T=B,PRTY=1\n*F "
      "L,T=A,ALL,PINC=+2,INT=10M\nwait 10m\nexpect A priority 7");
}

TEST_CASE("M6: a rerun that completes in time keeps the job from being late") {
  TestNight()
      .run("job A attempt 1 abends S0C7")
      .submit("A - DEADLINE=(5M,A)")
      .run("run\nresubmit A\nwait 1h\nexpect 1 on-time");
}

TEST_CASE("M7: a restarted job starts again, as its next attempt") {
  TestNight night;
  night.run("job A attempt 2 rc 4")
      .submit("A ID=N")
      .run("wait 30s\nfail SY1\nrefused fail SY1\nwait 30s\nrestore SY1\nrun\nexpect A rc 4");
  CHECK(night.starts() == "A 0, A 60");
}

TEST_CASE("M8: an update holds back the callers of that library alone") {
  TestNight night;
  night.site("DYNALLOC,DDN=IATPLBST,DSN=A.LIB\nDYNALLOC,DDN=IATPLB02,DSN=B.LIB");
  night.run(
      "submit <<END\n//A JOB\n//S EXEC P\n//B JOB\n//*MAIN PROC=02\n//S EXEC P\n//U JOB\n//*MAIN "
      "UPDATE=(A.LIB)\n//S EXEC P\nEND\nrun");
  CHECK(night.starts() == "B 0, U 0, A 60");
}

TEST_CASE("M10: a //*PROCESS job gives a completion only with MAIN or DJCPROC") {
  const auto [function, state] = GENERATE(
      table<std::string, std::string>({{"CI", "held"}, {"MAIN", "completed"}, {"DJCPROC", "completed"}}));
  TestNight()
      .run("submit <<END\n//A JOB\n//*NET ID=N,RL=B\n//*PROCESS " + function + "\nEND")
      .submit("B ID=N,HC=1")
      .run("run\nexpect B " + state);
}

}  // namespace djc
