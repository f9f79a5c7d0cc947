#include "cli/wording/counterexample.hpp"
#include "scheduler/model/format.hpp"
#include "tests/scheduler/brute_force.hpp"
#include "tests/scheduler/random_design.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"
#include "tests/support/night.hpp"

namespace djc {
namespace {

int abends_in(const Question& fault) {
  if (!fault.choices) return -1;
  std::set<std::pair<Vertex, bool>> abending;
  for (const auto& choices : {fault.choices, fault.other_choices}) {
    std::set<Vertex> rerun;
    for (const Choice& turn : choices ? *choices : Choices()) {
      if (turn.kind == Choice::Kind::resubmitted) rerun.insert(turn.job);
      if (turn.kind == Choice::Kind::abends) abending.emplace(turn.job, rerun.contains(turn.job));
    }
  }
  return static_cast<int>(abending.size());
}

void compare_with_brute_force(unsigned seed, std::size_t most_jobs, bool reruns, std::set<Property>& met) {
  RandomDesign random(seed, most_jobs);
  // Every run of a larger design with reruns is too many to search, unless its abends are few.
  if (reruns && most_jobs > 4) random.max_abends = random.max_abends.value_or(2);
  CAPTURE(seed, random.jcl, random.max_abends.value_or(99));
  Design design;
  std::vector<SearchedJob> jobs;
  for (const ReadJob& job : read_jcl(random.jcl).jobs) {
    design.add(job.definition, job.directives);
    jobs.push_back({job.definition, job.directives.external});
  }
  design.link();
  Verification verification(design, {random.max_abends, reruns});
  for (const Claim& claim : random.claims) verification.add_claim(claim);
  verification.run([] { return false; });

  Faults found;
  for (const Question& fault : verification.questions()) {
    if (fault.answer == Question::Answer::sound) continue;
    met.insert(fault.property);
    found[fmt::format("{} {}", fault.property,
                      fault.claim ? fault.claim->text : design[fault.job].name.str())] = abends_in(fault);
    for (const Counterexample::Run& run : counterexample_of(verification, fault).runs)
      TestNight().run(run.scenario);
  }
  const auto text_of = [](const Faults& faults) {
    std::string text;
    for (const auto& [fault, abends] : faults) text += fmt::format("{} ({})\n", fault, abends);
    return text;
  };
  REQUIRE(text_of(found) == text_of(search_every_run(jobs, random.claims, random.max_abends, reruns)));
}

}  // namespace

TEST_CASE("verify finds just the faults that a search of every run finds, with as few abends", "[proofs]") {
  std::set<Property> met;
  for (unsigned seed = 1; seed <= 3000; ++seed) compare_with_brute_force(seed, 7, false, met);
  CHECK(met.size() == 5);
}

TEST_CASE("so it does with reruns", "[proofs]") {
  std::set<Property> met;
  for (unsigned seed = 5001; seed <= 7000; ++seed)
    compare_with_brute_force(seed, seed % 10 == 0 ? 7 : 4, true, met);
  CHECK(met.size() == 7);
}

}  // namespace djc
