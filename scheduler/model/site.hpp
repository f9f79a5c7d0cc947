#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "scheduler/model/deadline.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/output_meter.hpp"
#include "scheduler/model/policies.hpp"

namespace djc {

/// FAILURE=: what becomes of a job whose main fails.
enum class Failure : std::uint8_t { restart, cancel, hold, print };
constexpr auto words(Failure /*tag*/) { return spellings("RESTART", "CANCEL", "HOLD", "PRINT"); }

/// One bit for each of Site::mains.
using MainSet = std::uint32_t;
inline constexpr MainSet any_main = ~MainSet{0};
inline constexpr std::size_t max_mains = 32;

inline constexpr Name default_node{"N1"};
inline constexpr Name default_main{"SY1"};
/// The name of both the default class and the default group.
inline constexpr Name js3batch{"JS3BATCH"};

struct Main {
  Name name{};
  bool up = true;
  bool online = true;  ///< Else the operator has varied it offline, and it takes no more jobs.

  friend bool operator==(const Main&, const Main&) = default;
};

struct Group {
  static constexpr int no_barrier = 16;

  Name name{};
  std::optional<int> barrier = no_barrier;  ///< None for BAR=PRTY.

  friend bool operator==(const Group&, const Group&) = default;
};

/// A group's share of one main. There is one for every pair.
struct GroupOnMain {
  Name group{};
  Name main{};
  std::optional<int> initiators{};  ///< None if there is no limit.
  bool on = true;

  friend bool operator==(const GroupOnMain&, const GroupOnMain&) = default;
};

struct JobClass {
  Name name{};
  Name group = js3batch;
  std::optional<std::uint8_t> priority{};
  std::optional<Failure> failure{};
  MainSet mains = any_main;

  friend bool operator==(const JobClass&, const JobClass&) = default;
};

/// TDEPTH, MDEPTH, TLIMIT or MLIMIT.
struct ClassLimit {
  Name job_class{};
  Name main{};   ///< Empty if it is for all mains together.
  Name other{};  ///< The class that it counts; empty for a depth, which counts its own.
  int most = 0;

  friend bool operator==(const ClassLimit&, const ClassLimit&) = default;
};

/// A class that the operator has turned off on one main.
struct ClassOff {
  Name job_class{};
  Name main{};

  friend bool operator==(const ClassOff&, const ClassOff&) = default;
};

/// An output limit of STANDARDS.
struct StandardLimit {
  OutputKind kind = OutputKind::lines;
  OutputLimit limit{};

  friend bool operator==(const StandardLimit&, const StandardLimit&) = default;
};

/// One data set of the procedure library IATPLBxx.
struct ProcedureDataSet {
  Name library{};  ///< The xx.
  std::string name{};

  friend bool operator==(const ProcedureDataSet&, const ProcedureDataSet&) = default;
};

struct Node {
  Name name{};

  friend bool operator==(const Node&, const Node&) = default;
};

/// The site's single values.
struct Standards {
  Name home = default_node;
  Name default_class = js3batch;
  std::uint8_t priority = 0;
  Failure failure = Failure::restart;
  bool from_deck = false;
  bool defines_mains = false;
  bool same_names_may_run = false;  ///< DUPJOBNM=YES
  bool queue_held = false;          ///< *F Q,H

  friend bool operator==(const Standards&, const Standards&) = default;
};

/// The installation, as its initialization deck defines it and the operator has changed it. As it starts, it
/// is one node with one main, and has no limit on initiators.
struct Site : Standards {
  std::vector<Main> mains{{default_main}};  ///< The first is the global.
  std::vector<Group> groups{{js3batch}};
  std::vector<GroupOnMain> groups_on_mains{{js3batch, default_main}};
  std::vector<JobClass> classes{};
  std::vector<ClassLimit> class_limits{};
  std::vector<ClassOff> classes_off{};
  std::vector<StandardLimit> output_limits{};
  std::vector<DeadlineType> deadline_types{};
  std::vector<ProcedureDataSet> procedure_data_sets{};
  std::vector<Node> nodes{};

  /// A class that is not defined has the defaults.
  [[nodiscard]] JobClass job_class(Name name) const {
    const auto defined = std::ranges::find(classes, name, &JobClass::name);
    return defined != classes.end() ? *defined : JobClass{name};
  }
  [[nodiscard]] bool accepts_class(Name name) const;
  [[nodiscard]] bool accepts_node(Name name) const;
  [[nodiscard]] bool accepts_deadline_type(char type) const;
  /// What a value of SYSTEM= allows.
  [[nodiscard]] MainSet mains_named(const Value& system) const;
  [[nodiscard]] MainSet mains_for(Name class_name) const {
    return any_main >> (max_mains - mains.size()) & job_class(class_name).mains;
  }
  /// S3: those that both the job's SYSTEM= and the class allow.
  [[nodiscard]] MainSet mains_for(const JobDefinition& job, Name class_name) const;
  /// M8: in the order searched.
  [[nodiscard]] std::vector<std::string> data_sets_of(Name library) const;

  /// S5
  [[nodiscard]] Name class_of(const JobDefinition& job) const;
  [[nodiscard]] Name node_of(const JobDefinition& job) const { return job.node.empty() ? home : job.node; }
};

/// X2: the site whose rules a job runs under. Other nodes have no limits.
const Site& site_for(const Site& home, const JobDefinition& job);

/// Why a site rejects a job (S5).
enum class SiteRejection : std::uint8_t { undefined_class, no_main, undefined_deadline_type };
std::optional<SiteRejection> site_rejection_of(const Site& site, const JobDefinition& job, Name job_class);
std::string site_rejection_text(SiteRejection site_rejection, const JobDefinition& job, Name job_class);

template <typename Row>
std::vector<Name> names_of(const std::vector<Row>& rows) {
  std::vector<Name> names(rows.size());
  std::ranges::transform(rows, names.begin(), &Row::name);
  return names;
}

/// The row that has this value in that field, or null.
template <typename Rows, typename Field, typename Key>
auto* find_row(Rows& rows, Field field, const Key& key) {
  const auto found = std::ranges::find(rows, key, field);
  return found == rows.end() ? nullptr : &*found;
}

}  // namespace djc
