#include "scheduler/model/effective_job.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

namespace djc {

void EffectiveJob::derive_locks() {
  locks.clear();
  locks.reserve(uses.size());
  for (const DataUse& use : uses) {
    if (use.sharing != Sharing::unclaimed)
      locks.push_back({key_of_data_set(use.name), use.sharing == Sharing::exclusive});
  }
  // D2: the whole job has the strongest claim of any of its steps.
  std::ranges::sort(locks, {}, [](const DataLock& lock) { return std::pair(lock.key, !lock.is_exclusive); });
  locks.erase(std::ranges::unique(locks, {}, &DataLock::key).begin(), locks.end());
}

std::optional<StepIndex> EffectiveJob::find(const StepName& name) const {
  const auto found = std::ranges::find_if(steps, [&](const Step& step) {
    return step.name.step == name.step && (name.procstep.empty() || step.name.procstep == name.procstep);
  });
  return found == steps.end() ? std::nullopt : std::optional(static_cast<StepIndex>(found - steps.begin()));
}

std::optional<Restart> EffectiveJob::restart_at(const StepName& name) const {
  std::optional<StepIndex> first = find(name);
  if (const std::optional<StepIndex> call = find({name.step}); !first && call && steps[*call].is_unread_call)
    first = call;
  if (!first) return std::nullopt;
  // A restart at a call also cancels the COND that the call gives to all its steps.
  auto end = static_cast<StepIndex>(*first + 1);
  while (name.procstep.empty() && end < steps.size() && steps[end].has_cond_of_call &&
         steps[end].name.step == name.step)
    ++end;
  return Restart{*first, end};
}

std::string EffectiveJob::label_of(StepIndex step) const {
  const StepName& name = steps[step].name;
  if (!name.step.empty()) return name.str();
  return name.procstep.empty() ? fmt::format("({})", step + 1)
                               : fmt::format("({}).{}", step + 1, name.procstep.str());
}

bool EffectiveJob::has_step_effects() const {
  return !submissions.empty() || std::ranges::any_of(steps, [](const Step& step) {
    return step.is_usual && step.program == cobol_abend_program;
  });
}

bool is_named_like_abend(Name program) {
  const std::string name = program.str();
  return std::ranges::any_of(spellings("ABEND", "ABND", "ABORT", "BOMB", "BLOWUP"),
                             [&](std::string_view part) { return name.find(part) != std::string::npos; });
}

}  // namespace djc
