#pragma once

#include <functional>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "scheduler/analysis/design.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// P8: adds to a design who submits whom. It asks for the jobs of each submission once.
class SubmittedJobs {
 public:
  /// Reads the sources, and gives the place in the design of each job in them; none if they cannot be read.
  using Read =
      std::function<std::optional<std::vector<Vertex>>(const std::vector<JclSource>& sources, Name node)>;

  using IsKnown = std::function<bool(const std::string& data_set)>;

  SubmittedJobs(Design& design, const State& setup, Read read, IsKnown is_known)
      : design_(design), setup_(setup), read_(std::move(read)), is_known_(std::move(is_known)) {}

  /// For the jobs that have been added to the design since the last call, and all that they submit.
  void follow();
  /// To be called once, after that. The first `jobs_in_files` jobs are those of the paths.
  void link(Vertex jobs_in_files);

 private:
  struct Found {
    Vertex from;
    StepIndex step;
    const std::vector<Vertex>* jobs;
  };

  Design& design_;
  const State& setup_;
  Read read_;
  IsKnown is_known_;
  Vertex next_ = 0;
  std::map<std::pair<std::vector<JclSource>, Name>, std::optional<std::vector<Vertex>>> known_;
  std::vector<Found> found_;
};

/// Where the model of verify is simpler than what the submissions of the design can do.
Omissions simplified_submissions(const Design& design);

}  // namespace djc
