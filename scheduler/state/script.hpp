#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include <tsl/robin_map.h>

#include "scheduler/model/behaviour.hpp"

namespace djc {

/// The `job` statements so far. There may be one for every job, so copies share them until one is changed.
class Script {
 public:
  void add(ScriptLine line);

  [[nodiscard]] std::span<const ScriptLine> lines() const { return text_->lines; }
  /// What the matching lines add up to. `attempt` is called only if one of them depends on it.
  [[nodiscard]] Behaviour behaviour_of(const QualifiedName& name, const std::function<int()>& attempt) const;
  /// For the job's first attempt.
  [[nodiscard]] bool has_run_time(const QualifiedName& name) const;

 private:
  // A start looks only at its own lines and the wild ones.
  struct Text {
    std::vector<ScriptLine> lines;
    tsl::robin_map<Name, std::vector<std::uint32_t>> by_name;
    std::vector<std::uint32_t> wild;
  };

  std::shared_ptr<Text> text_ = std::make_shared<Text>();
};

}  // namespace djc
