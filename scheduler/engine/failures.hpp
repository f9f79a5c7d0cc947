#pragma once

#include "scheduler/engine/lifecycle.hpp"
#include "scheduler/engine/network_rules.hpp"

namespace djc {

/// What the failure of a main does to the jobs on it (M7).
class Failures {
 public:
  Failures(State& state, Lifecycle& lifecycle, NetworkRules& rules)
      : state_(state), lifecycle_(lifecycle), rules_(rules) {}

  void fail(Name main);
  void restore(Name main);

 private:
  void set_main_state(Name main, bool up);
  void interrupt(Job& job);

  State& state_;
  Lifecycle& lifecycle_;
  NetworkRules& rules_;
};

}  // namespace djc
