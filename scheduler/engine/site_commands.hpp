#pragma once

#include <string>

#include "scheduler/engine/deadlines.hpp"
#include "scheduler/engine/lifecycle.hpp"
#include "scheduler/model/commands.hpp"

namespace djc {

/// Throws Refusal if the site has none of that name.
Main& require_main(Site& site, Name name);
void require_class(const Site& site, Name name);

/// The operator commands that change the site: *F Q, *F G, *F L and *V.
class SiteCommands {
 public:
  SiteCommands(State& state, Lifecycle& lifecycle, Deadlines& deadlines)
      : state_(state), lifecycle_(lifecycle), deadlines_(deadlines) {}

  void obey(const ModifyQueue& command);
  void obey(const ModifyMain& command);
  void obey(const ModifyDeadline& command);
  void obey(const VaryMain& command);

 private:
  void modify_main(Name main, const ModifyMain& command);

  State& state_;
  Lifecycle& lifecycle_;
  Deadlines& deadlines_;
};

}  // namespace djc
