#include <random>
#include <regex>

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
      if (turn.kind == Choice::Kind::abends || turn.kind == Choice::Kind::has_jcl_error)
        abending.emplace(turn.job, rerun.contains(turn.job));
    }
  }
  return static_cast<int>(abending.size());
}

struct Trial {
  std::size_t most_jobs = 7;
  bool reruns = false;
  Switches switches{};
  bool has_submissions = false;
  bool is_searched = true;
};

Switches turning(std::initializer_list<Switch> keys) {
  Switches switches;
  for (const Switch key : keys) switches.set({key, true});
  return switches;
}

/// The proof lets a flush reach a job that is not submitted yet, and says so; hence these designs have none.
void add_submissions(unsigned seed, Design& design, std::vector<SearchedJob>& jobs) {
  std::mt19937 random(seed);
  for (Vertex job = 1; job < jobs.size(); ++job) {
    const auto submitter = static_cast<Vertex>(random() % job);
    if (random() % 2 == 0 || !jobs[submitter].definition->executes()) continue;
    jobs[job].submitter = submitter;
    design.add_submission({submitter, job});
  }
}

/// Each job follows some of the four before it. Most wait for all of those.
std::string long_network(std::mt19937& random) {
  constexpr std::size_t size = 24;
  std::vector<std::size_t> predecessors(size);
  std::string jcl;
  for (std::size_t job = 0; job < size; ++job) {
    std::vector<std::string> successors;
    for (std::size_t later = job + 1; later < std::min(job + 5, size); ++later) {
      if (random() % 5 >= 2) continue;
      successors.push_back(fmt::format("J{}", later));
      ++predecessors[later];
    }
    const std::size_t spare = predecessors[job] > 0 && random() % 4 == 0 ? 1 : 0;
    const char normal = "DDDDDDDDDDDDDDDDDDFR"[random() % 20];
    const char abnormal = "RRRDF"[random() % 5];
    jcl += fmt::format("//J{} JOB\n//*NET ID=N,HC={},NC={},AB={}{}\n//S EXEC PGM=X\n", job,
                       predecessors[job] - spare, normal, abnormal,
                       successors.empty() ? "" : fmt::format(",RL=({})", fmt::join(successors, ",")));
  }
  return jcl;
}

Faults compare_with_brute_force(unsigned seed, const Trial& trial, std::set<Property>& met) {
  const auto [most_jobs, reruns, switches, has_submissions, is_searched] = trial;
  RandomDesign random(seed, most_jobs);
  if (has_submissions) random.jcl = std::regex_replace(random.jcl, std::regex("=F"), "=D");
  // Every run of a larger design with reruns is too many to search, unless its abends are few.
  if (reruns && most_jobs > 4) random.max_abends = random.max_abends.value_or(2);
  CAPTURE(seed, random.jcl, random.max_abends.value_or(99));
  Design design;
  std::vector<SearchedJob> jobs;
  for (const ReadJob& job : read_jcl(random.jcl).jobs) {
    design.add(job.definition, job.directives);
    jobs.push_back({job.definition, job.directives.external});
  }
  if (has_submissions) add_submissions(seed, design, jobs);
  design.link();
  Verification verification(design, {random.max_abends, reruns}, switches);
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
  if (!is_searched) return found;
  const auto text_of = [](const Faults& faults) {
    std::string text;
    for (const auto& [fault, abends] : faults) text += fmt::format("{} ({})\n", fault, abends);
    return text;
  };
  REQUIRE(text_of(found) ==
          text_of(search_every_run(jobs, random.claims, random.max_abends, reruns, switches)));
  return found;
}

/// Compares each design with brute force. Returns how many have other faults than with no switch turned.
int changed_by_switches(unsigned designs, const Trial& trial) {
  std::set<Property> met;
  int changed = 0;
  for (unsigned seed = 10'001; seed <= 10'000 + designs; ++seed) {
    Trial plain = trial;
    plain.switches = {};
    plain.is_searched = false;
    if (compare_with_brute_force(seed, trial, met) != compare_with_brute_force(seed, plain, met)) ++changed;
  }
  return changed;
}

}  // namespace

TEST_CASE("verify finds just the faults that a search of every run finds, with as few abends", "[proofs]") {
  std::set<Property> met;
  for (unsigned seed = 1; seed <= 3000; ++seed) compare_with_brute_force(seed, {}, met);
  CHECK(met.size() == 5);
}

TEST_CASE("so it does with reruns", "[proofs]") {
  std::set<Property> met;
  for (unsigned seed = 5001; seed <= 7000; ++seed)
    compare_with_brute_force(seed, {seed % 10 == 0 ? 7U : 4U, true}, met);
  CHECK(met.size() == 7);
}

TEST_CASE("so it does under each switch of its model", "[proofs]") {
  SECTION("jcl-error") { CHECK(changed_by_switches(400, {5, false, turning({Switch::jcl_error})}) > 0); }
  SECTION("jcl-error, with reruns") {
    CHECK(changed_by_switches(200, {4, true, turning({Switch::jcl_error})}) > 0);
  }
  SECTION("rerun") { CHECK(changed_by_switches(500, {4, true, turning({Switch::rerun})}) > 0); }
  SECTION("late-successor, with reruns") {
    CHECK(changed_by_switches(500, {4, true, turning({Switch::late_successor})}) > 0);
  }
  SECTION("late-successor, with submissions") {
    CHECK(changed_by_switches(500, {5, false, turning({Switch::late_successor}), true}) > 0);
  }
  SECTION("all three") {
    CHECK(changed_by_switches(
              100, {4, true, turning({Switch::jcl_error, Switch::late_successor, Switch::rerun})}) > 0);
  }
}

TEST_CASE("the switches that are not in its model change no run of that model", "[proofs]") {
  CHECK(changed_by_switches(
            300, {4, true, turning({Switch::cancel, Switch::rejected, Switch::rerun_after_success})}) == 0);
  CHECK(changed_by_switches(300, {5, false, turning({Switch::late_successor, Switch::rerun})}) == 0);
}

TEST_CASE("a design that is cut into parts has the faults that it has whole", "[proofs]") {
  std::set<Property> met;
  for (unsigned seed = 1; seed <= 400; ++seed) {
    std::mt19937 random(seed);
    const std::string jcl = long_network(random);
    const std::optional<std::size_t> max_abends =
        seed % 4 == 0 ? std::optional<std::size_t>(random() % 3) : std::nullopt;
    const Switches switches = seed % 5 == 0 ? turning({Switch::jcl_error}) : Switches();
    const std::size_t part_size = 1 + random() % 5;
    CAPTURE(seed, jcl, part_size);
    Design design;
    for (const ReadJob& job : read_jcl(jcl).jobs) design.add(job.definition, job.directives);
    design.link();
    Verification whole(design, {max_abends}, switches);
    Verification cut(design, {max_abends, false, part_size}, switches);
    whole.run([] { return false; });
    cut.run([] { return false; });
    for (std::size_t index = 0; index < whole.questions().size(); ++index) {
      const Question& question = cut.questions()[index];
      REQUIRE(question.answer == whole.questions()[index].answer);
      if (question.answer != Question::Answer::faulty) continue;
      met.insert(question.property);
      // This throws unless the engine shows the fault.
      counterexample_of(cut, question);
    }
  }
  CHECK(met.size() == 4);
}

}  // namespace djc
