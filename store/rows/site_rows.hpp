#pragma once

#include <vector>

#include "scheduler/state/state.hpp"
#include "store/sql/rows.hpp"

namespace djc {

// The rows of the site, the catalog and the dialect. Each list is small, and is written whole when it
// changes.

/// Calls `visit` with each list of the first state, and the same list of any others.
void for_each_list(auto visit, auto&... states) {
  visit(states.site.mains...);
  visit(states.site.groups...);
  visit(states.site.groups_on_mains...);
  visit(states.site.classes...);
  visit(states.site.class_limits...);
  visit(states.site.classes_off...);
  visit(states.site.output_limits...);
  visit(states.site.deadline_types...);
  visit(states.site.procedure_data_sets...);
  visit(states.site.nodes...);
  visit(states.catalog...);
  visit(states.dialect.variables...);
  visit(states.dialect.site_keywords...);
  visit(states.processes.session_limits...);
}

void deadline_type_columns(auto visit, auto& steps) {
  visit("type", steps.type);
  visit("first_priority", steps.set.amount);
  visit("first_is_rise", steps.set.relative);
  visit("lead", steps.lead);
  visit("step_priority", steps.step.amount);
  visit("step_is_rise", steps.step.relative);
  visit("interval", steps.interval);
}

template <>
struct TableOf<Main> {
  static constexpr const char* name = "mains";
  static void columns(auto visit, auto& main) {
    visit("name", main.name);
    visit("up", main.up);
    visit("online", main.online);
  }
};

template <>
struct TableOf<Group> {
  static constexpr const char* name = "job_groups";
  static void columns(auto visit, auto& group) {
    visit("name", group.name);
    visit("barrier", group.barrier);
  }
};

template <>
struct TableOf<GroupOnMain> {
  static constexpr const char* name = "initiators";
  static void columns(auto visit, auto& on_main) {
    visit("job_group", on_main.group);
    visit("main", on_main.main);
    visit("initiators", on_main.initiators);
    visit("enabled", on_main.on);
  }
};

template <>
struct TableOf<JobClass> {
  static constexpr const char* name = "classes";
  static void columns(auto visit, auto& job_class) {
    visit("name", job_class.name);
    visit("job_group", job_class.group);
    visit("priority", job_class.priority);
    visit("failure", job_class.failure);
    visit("mains", job_class.mains);
  }
};

template <>
struct TableOf<ClassLimit> {
  static constexpr const char* name = "class_limits";
  static void columns(auto visit, auto& limit) {
    visit("class", limit.job_class);
    visit("main", limit.main);
    visit("other", limit.other);
    visit("most", limit.most);
  }
};

template <>
struct TableOf<ClassOff> {
  static constexpr const char* name = "classes_off";
  static void columns(auto visit, auto& off) {
    visit("class", off.job_class);
    visit("main", off.main);
  }
};

template <>
struct TableOf<StandardLimit> {
  static constexpr const char* name = "output_limits";
  static void columns(auto visit, auto& row) {
    visit("kind", row.kind);
    visit("amount", row.limit.amount);
    visit("action", row.limit.action);
    visit("percent", row.limit.percent);
  }
};

template <>
struct TableOf<DeadlineType> {
  static constexpr const char* name = "deadline_types";
  static void columns(auto visit, auto& steps) { deadline_type_columns(visit, steps); }
};

template <>
struct TableOf<ProcedureDataSet> {
  static constexpr const char* name = "procedure_libraries";
  static void columns(auto visit, auto& data_set) {
    visit("library", data_set.library);
    visit("data_set", data_set.name);
  }
};

template <>
struct TableOf<Node> {
  static constexpr const char* name = "nodes";
  static void columns(auto visit, auto& node) { visit("name", node.name); }
};

template <>
struct TableOf<DataSet> {
  static constexpr const char* name = "data_sets";
  static void columns(auto visit, auto& data_set) {
    visit("name", data_set.name);
    visit("is_library", data_set.is_library);
    visit("path", data_set.path);
    visit("text", data_set.text);
    visit("first_line", data_set.first_line);
  }
};

template <>
struct TableOf<Variable> {
  static constexpr const char* name = "variables";
  static void columns(auto visit, auto& variable) {
    visit("name", variable.name);
    visit("value", variable.value);
    visit("from_project", variable.from_project);
  }
};

template <>
struct TableOf<SiteKeyword> {
  static constexpr const char* name = "site_keywords";
  static void columns(auto visit, auto& keyword) {
    visit("verb", keyword.verb);
    visit("name", keyword.name);
  }
};

template <>
struct TableOf<SessionLimit> {
  static constexpr const char* name = "session_limits";
  static void columns(auto visit, auto& limit) {
    visit("node", limit.node);
    visit("most", limit.most);
  }
};

}  // namespace djc
