#include "scheduler/analysis/why.hpp"

#include "cli/wording/job_describer.hpp"
#include "cli/wording/phrases.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/night.hpp"

namespace djc {
namespace {

Explanation why_of(const TestNight& night, std::string_view job) {
  IgnoreEvents nobody;
  return explain(night.state, projected(night.state, nobody), QualifiedName{{}, Name(job)});
}

}  // namespace

TEST_CASE("why finds the root of a chain, and its first remedy frees the job") {
  const auto [setup, jobs, kind] = GENERATE(table<std::string, std::string, CauseKind>({
      {"job A attempt 1 abends S0C7", "A ID=N,RL=B; B ID=N,HC=1,RL=Z", CauseKind::abend},
      {"", "B ID=N,HC=2,RL=Z", CauseKind::missing_job},
      {"", "A ID=N,RL=B; B ID=N,HC=3,RL=Z", CauseKind::count_too_high},
      {"", "A ID=N,RL=B,AB=X; B ID=N,HC=1,RL=Z", CauseKind::rejected},
      {"", "A ID=M,OH=YES,NR=(N,Z)", CauseKind::hold},
      {"", "A ID=N,HC=1,RL=B; B ID=N,HC=1,RL=(A,Z)", CauseKind::cycle},
      {"fail SY1\n*F Q,H\n*F G,ALL,G,JS3BATCH,INIT,0", "A ID=N,RL=Z", CauseKind::no_place},
  }));
  CAPTURE(jobs);
  TestNight night;
  night.run(setup).submit(jobs + "; Z ID=N,HC=1").run("run\nexpect Z held");
  const Explanation answer = why_of(night, "Z");
  REQUIRE(answer.roots.size() == 1);
  const Diagnosis& diagnosis = answer.roots[0].diagnoses.at(0);
  CHECK(diagnosis.cause.kind == kind);
  for (const RemedyStep& step : diagnosis.remedies.at(0).steps) {
    for (int i = 0; i < step.times; ++i) night.run(step_text(step));
  }
  night.run("run\nexpect Z completed");
}

TEST_CASE("why names the jobs that hold the initiators") {
  TestNight night;
  night.site("GROUP,NAME=JS3BATCH,EXRESC=(SY1,2)").submit("A; B; C");
  const Explanation answer = why_of(night, "C");
  REQUIRE(answer.obstacles.size() == 1);
  CHECK(answer.obstacles[0].obstacle.kind == ObstacleKind::no_initiator);
  CHECK(answer.obstacles[0].holders.size() == 2);
  CHECK(why_of(night, "B").obstacles.empty());
}

}  // namespace djc
