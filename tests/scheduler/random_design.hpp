#pragma once

#include <optional>
#include <random>
#include <string>
#include <vector>

#include "parser/tokens/claim_reader.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

/// A few jobs named A, B and so on, with any policies, counts and edges.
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

}  // namespace djc
