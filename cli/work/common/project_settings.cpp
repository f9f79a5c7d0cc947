#include "cli/work/common/project_settings.hpp"

#include <algorithm>

#include "cli/wording/findings.hpp"
#include "parser/project/project.hpp"
#include "scheduler/analysis/check/check.hpp"
#include "scheduler/model/overloaded.hpp"

namespace djc {
namespace {

/// What comes before the options and the scenario must leave them a clock to set, and a site to choose.
bool only_sets_up(const Statement& statement) {
  const Overloaded sets_up{[](const Submit&) { return false; },   [](const SubmitProcess&) { return false; },
                           [](const Wait&) { return false; },     [](const WaitUntil&) { return false; },
                           [](const RunToEnd&) { return false; }, [](const Expectation&) { return false; },
                           [](const Follow&) { return false; },   [](const auto&) { return true; }};
  return statement.refused.empty() && std::ranges::all_of(statement.actions, [&](const Action& action) {
           return std::visit(sets_up, action);
         });
}

void stop_at_faults(const std::vector<Finding>& faults, Observer& observer) {
  for (const Finding& fault : faults) observer.on_finding(fault);
  if (!faults.empty()) throw Reported();
}

}  // namespace

ReadSettings read_project_settings(const std::string& file, const Encoding& encoding, bool has_site,
                                   Observer& observer) {
  Project project = read_project(file, rule_to_disable);
  stop_at_faults(project.faults, observer);
  ReadSettings input{.encoding = encoding ? encoding : project.encoding,
                     .disabled_rules = project.disabled_rules,
                     .nights = project.nights,
                     .project_file = file,
                     .includes = project.includes};
  if (project.site && !has_site) project.settings.insert(project.settings.begin(), *project.site);
  for (const auto& [text, line] : project.settings)
    append(input.setup, read_statement_at(text, file, line, input, observer));
  for (const std::string& path : project.includes)
    append(input.setup, read_scenario_file(path, input, observer));
  std::vector<Finding> faults;
  for (Statement& statement : input.setup) {
    if (!only_sets_up(statement))
      faults.push_back(finding_on(statement, "project",
                                  "a file that the project includes cannot submit, move the clock or expect",
                                  "move this line into a scenario"));
    statement.from_project = true;
    for (Action& action : statement.actions) {
      if (auto* variable = std::get_if<Variable>(&action)) variable->from_project = true;
    }
  }
  stop_at_faults(faults, observer);
  return input;
}

bool is_settled_in_store(const Statement& statement, const State& state) {
  const Overloaded is_settled{
      [&](const Variable& variable) {
        const Variable* stored = state.dialect.variable(variable.name);
        return stored != nullptr && (!stored->from_project || *stored == variable);
      },
      [&](const SiteKeyword& keyword) { return state.dialect.has(keyword); },
      [&](const DataSet& data_set) {
        return std::ranges::count(state.catalog, data_set.name, &DataSet::name) > 0;
      },
      [&](const SetSite&) { return state.site.from_deck || state.jobs.next_number() != JobNumber{1}; },
      [](const auto&) { return true; }};
  return statement.from_project && std::visit(is_settled, statement.actions.back());
}

Dialect dialect_of(const Statements& statements) {
  Dialect dialect;
  for (const Statement& statement : statements) {
    for (const Action& action : statement.actions) {
      if (const auto* variable = std::get_if<Variable>(&action)) dialect.add(*variable);
      if (const auto* keyword = std::get_if<SiteKeyword>(&action)) dialect.add(*keyword);
    }
  }
  return dialect;
}

}  // namespace djc
