#include <random>

#include "cli/wording/counterexample.hpp"
#include "parser/tokens/claim_reader.hpp"
#include "scheduler/model/format.hpp"
#include "tests/scheduler/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"
#include "tests/support/night.hpp"

namespace djc {
namespace {

class RandomDesign {
 public:
  RandomDesign(unsigned seed, std::size_t most_jobs) : random_(seed), size_(2 + below(most_jobs - 1)) {
    for (std::size_t job = 0; job < size_; ++job) nets_ += below(4) == 0 ? 'M' : 'N';
    std::vector<std::size_t> predecessors(size_);
    std::vector<std::string> successors;
    for (std::size_t job = 0; job < size_; ++job) successors.push_back(draw_successors(job, predecessors));
    for (std::size_t job = 0; job < size_; ++job) add_job(job, predecessors[job], successors[job]);
    for (const char* form : {"{} before {}", "{} needs {}", "never {} and {}", "always {}"}) {
      const char other = name_of(below(size_));
      if (below(2) == 0)
        claims.push_back(read_claim(fmt::format(fmt::runtime(form), name_of(below(size_)), other)));
    }
    if (below(4) == 0) max_abends = below(3);
  }

  std::string jcl;
  std::vector<Claim> claims;
  std::optional<std::size_t> max_abends;

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }
  static char name_of(std::size_t job) { return static_cast<char>('A' + job); }

  std::string draw_successors(std::size_t job, std::vector<std::size_t>& predecessors) {
    std::string release = below(20) == 0 ? ",GONE" : "";
    std::string netrel;
    for (std::size_t to = 0; to < size_; ++to) {
      if (below(100) >= (to > job ? 45U : 3U) || (nets_[to] != nets_[job] && !netrel.empty())) continue;
      ++predecessors[to];
      nets_[to] == nets_[job] ? release += {',', name_of(to)}
                              : netrel = fmt::format(",NR=({},{})", nets_[to], name_of(to));
    }
    return (release.empty() ? "" : ",RL=(" + release.substr(1) + ")") + netrel;
  }

  void add_job(std::size_t job, std::size_t predecessors, const std::string& successors) {
    const std::size_t external = below(15) == 0 ? 1 : 0;
    const std::size_t nhold =
        (below(5) < 3 ? predecessors : below(predecessors + 1) + below(10) / 9) + external;
    const char normal = "DDDDDDFR"[below(8)];
    const char abnormal = "RRDDF"[below(5)];
    const char* keep = below(4) == 0 ? "KEEP" : "NOKP";
    const char* hold = below(15) == 0 ? "YES" : "NO";
    jcl +=
        fmt::format("//{} JOB\n//* djc: external {}\n//*NET ID={},HC={},NC={},AB={},AC={},\n//*OH={}{}\n{}\n",
                    name_of(job), external, nets_[job], nhold, normal, abnormal, keep, hold, successors,
                    below(30) == 0 ? "//*PROCESS CI" : "//S EXEC PGM=X");
  }

  std::mt19937 random_;
  std::size_t size_;
  std::string nets_;
};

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
  CHECK(met.size() == words_of<Property>.size());
}

}  // namespace djc
