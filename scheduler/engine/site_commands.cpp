#include "scheduler/engine/site_commands.hpp"

#include <vector>

#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

template <typename Row>
[[noreturn]] void refuse_unknown(std::string_view what, Name name, const std::vector<Row>& rows) {
  throw Refusal(fmt::format("the site has no {} {}", what, name), "it has " + listed(names_of(rows), "and"));
}

}  // namespace

Main& require_main(Site& site, Name name) {
  Main* main = find_row(site.mains, &Main::name, name);
  if (main == nullptr) refuse_unknown("main", name, site.mains);
  return *main;
}

void require_class(const Site& site, Name name) {
  if (!site.accepts_class(name)) refuse_unknown("class", name, site.classes);
}

void SiteCommands::obey(const ModifyQueue& command) {
  lifecycle_.echo(command.typed, Rule::s6);
  state_.assumptions.set(Assumption::site_commands);
  state_.site.queue_held = command.hold;
}

void SiteCommands::obey(const ModifyMain& command) {
  Site& site = state_.site;
  if (!command.main.empty()) require_main(site, command.main);
  if (command.group.empty()) {
    require_class(site, command.job_class);
  } else if (find_row(site.groups, &Group::name, command.group) == nullptr) {
    refuse_unknown("group", command.group, site.groups);
  }
  lifecycle_.echo(command.typed, Rule::s6);
  state_.assumptions.set(Assumption::site_commands);
  for (const Main& main : site.mains) {
    if (command.main.empty() || command.main == main.name) modify_main(main.name, command);
  }
}

void SiteCommands::modify_main(Name main, const ModifyMain& command) {
  Site& site = state_.site;
  if (command.group.empty()) {
    std::erase(site.classes_off, ClassOff{command.job_class, main});
    if (!command.on) site.classes_off.push_back({command.job_class, main});
    return;
  }
  for (GroupOnMain& on_main : site.groups_on_mains) {
    if (on_main.group != command.group || on_main.main != main) continue;
    if (command.initiators) {
      on_main.initiators = command.initiators;
    } else {
      on_main.on = command.on;
    }
  }
}

void SiteCommands::obey(const VaryMain& command) {
  Main& main = require_main(state_.site, command.main);
  lifecycle_.echo(command.typed, Rule::s6);
  state_.assumptions.set(Assumption::vary);
  main.online = command.online;
}

void SiteCommands::obey(const ModifyDeadline& command) {
  std::vector<DeadlineType>& types = state_.site.deadline_types;
  DeadlineType* steps = find_row(types, &DeadlineType::type, command.type);
  if (steps == nullptr && !(command.set && command.lead)) {
    throw Refusal(fmt::format("the site has no deadline type {}", command.type),
                  "to define it, give both PRTY= and LEAD=");
  }
  lifecycle_.echo(command.typed, Rule::s6);
  state_.assumptions.set(Assumption::site_commands);
  if (steps == nullptr) steps = &types.emplace_back(DeadlineType{command.type});
  *steps = {command.type, command.set.value_or(steps->set), command.lead.value_or(steps->lead),
            command.step.value_or(steps->step), command.interval.value_or(steps->interval)};
  if (!command.all) return;
  for (const Job& job : state_.jobs.all()) {
    const auto* deadline = job.definition->find<Deadline>(Verb::main, "DEADLINE");
    if (deadline != nullptr && deadline->type == command.type)
      deadlines_.follow_type(state_.jobs[job.number]);
  }
}

}  // namespace djc
