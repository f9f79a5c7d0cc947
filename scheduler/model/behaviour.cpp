#include "scheduler/model/behaviour.hpp"

#include "scheduler/model/wildcards.hpp"

namespace djc {
namespace {

// A pattern holds only name characters and `*`, so the other wildcards cannot occur.
bool part_matches(const std::string& pattern, Name name) {
  if (pattern.find('*') == std::string::npos) return Name(pattern) == name;
  return pattern.size() == 1 || matches_wildcards(pattern, name.str());
}

}  // namespace

bool JobPattern::matches(const QualifiedName& name) const {
  return part_matches(net, name.net) && part_matches(job, name.job);
}

bool StepPattern::matches(const EffectiveJob& job, StepIndex index) const {
  const StepName& name = job.steps[index].name;
  if (!part_matches(step, name.step)) return false;
  if (!procstep.empty()) return part_matches(procstep, name.procstep);
  return step.find('*') != std::string::npos || name.procstep.empty() || index == 0 ||
         job.steps[index - 1].name.step != name.step;
}

bool ScriptLine::matches_step(const EffectiveJob& job, StepIndex index) const {
  if (program.empty()) return step.matches(job, index);
  return !job.steps[index].program.empty() && part_matches(program, job.steps[index].program);
}

void Behaviour::draw(RandomKey random_key) {
  constexpr Name failure_code("U4095");
  if (spread) duration = spread->at(random_key.share());
  if (fails && random_key.of(1).share() < share_of(*fails)) outcome = Outcome{.abend = failure_code};
}

}  // namespace djc
