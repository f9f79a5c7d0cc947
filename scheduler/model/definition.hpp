#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "scheduler/model/compact_string.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/controls.hpp"
#include "scheduler/model/effective_job.hpp"
#include "scheduler/model/job_group.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/policies.hpp"

namespace djc {

inline constexpr int max_priority = 14;
inline constexpr int max_nhold = 32767;
inline constexpr std::size_t max_release_names = 50;
/// The procedure library of a job that codes no PROC=.
inline constexpr Name standard_library{"ST"};

/// A //*NET statement, as coded.
struct NetCard {
  Name id;
  std::vector<Name> release;
  [[no_unique_address]] std::optional<QualifiedName> netrel;
  bool ophold = false;
  bool is_faulty = false;  ///< The statement has an error, so these may not be all that it was to say.
  std::int32_t nhold = 0;
  CodedPolicies policies;

  /// N4: the RELEASE names in order, then the NETREL job; one that is named twice is visited once.
  template <typename Visit>
  void for_each_successor(Visit visit) const {
    for (auto name = release.begin(); name != release.end(); ++name) {
      if (std::find(release.begin(), name, *name) == name) visit(QualifiedName{id, *name});
    }
    if (netrel && (netrel->net != id || std::ranges::count(release, netrel->job) == 0)) visit(*netrel);
  }

  friend bool operator==(const NetCard&, const NetCard&) = default;
};

/// What becomes of a job when it is read.
enum class Disposition : std::uint8_t {
  run,
  hold,      ///< TYPRUN=HOLD
  scan,      ///< TYPRUN=SCAN
  transmit,  ///< It only carries records to another node.
};
constexpr auto words(Disposition /*tag*/) { return spellings("run", "hold", "scan", "transmit"); }

/// What a job's cards say. It never changes, so every copy of a state shares it.
///
/// JES2 reads a job group as a job, its logging job. So a group is one of these too, and can be submitted in
/// all the same ways.
struct JobDefinition {
  Name name;
  std::shared_ptr<const std::string> file;
  std::uint32_t line = 0;  ///< Of the JOB statement.
  std::uint32_t last_line = 0;
  std::uint32_t steps = 0;  ///< Its own EXEC statements, not those of procedures.
  std::optional<std::uint8_t> priority;
  Disposition disposition = Disposition::run;
  bool calls_procedure = false;  ///< A cataloged one, which JCLLIB is not known to supply.
  std::uint32_t sent_jobs =
      0;           ///< For a sending job: how many of the jobs that are read next came in its records.
  Name node;       ///< To which it was sent; empty at home.
  Name job_class;  ///< From the JOB statement; see coded_class().
  std::optional<NetCard> net;
  Name group;                 ///< The job group that it joins, or defines.
  SharedGroup defined_group;  ///< Null unless these are the cards of a group.
  /// Its JES3 statements. All //*MAIN cards make one, and //*NET has here only what NetCard lacks.
  Controls controls;
  SharedEffectiveJob effective_job;  ///< See effective().
  CompactString fault;               ///< The first error in its cards; empty if there is none.

  [[nodiscard]] QualifiedName qualified_name() const { return {net ? net->id : group, name}; }
  /// That of //*MAIN, or else of a `//* djc:` card. Null if it has none.
  [[nodiscard]] const Deadline* deadline() const {
    const auto* coded = find<Deadline>(Verb::main, "DEADLINE");
    return coded != nullptr ? coded : find<Deadline>(Verb::directive, "DEADLINE");
  }

  [[nodiscard]] const EffectiveJob& effective() const {
    static const EffectiveJob no_steps;
    return effective_job ? *effective_job : no_steps;
  }
  [[nodiscard]] const std::string& file_of(CardPlace place) const {
    return place.member == 0 ? *file : effective().member_files[place.member - 1];
  }
  [[nodiscard]] std::uint32_t line_of(CardPlace place) const {
    return place.member == 0 ? line + place.line : place.line;
  }

  /// FILE:LINE
  [[nodiscard]] std::string text_of(CardPlace place) const {
    return file_of(place) + ':' + std::to_string(line_of(place));
  }

  /// For a job that is known to be in a network.
  [[nodiscard]] const NetCard& net_card() const {
    if (!net) throw std::logic_error("a member of a network has a //*NET statement");
    return *net;
  }

  [[nodiscard]] const Parameter* parameter(Verb verb, std::string_view keyword) const {
    const auto statement = std::ranges::find(controls, verb, &ControlStatement::verb);
    return statement == controls.end() ? nullptr : statement->parameter(keyword);
  }

  template <typename T>
  [[nodiscard]] const T* find(Verb verb, std::string_view keyword) const {
    const Parameter* found = parameter(verb, keyword);
    return found == nullptr ? nullptr : std::get_if<T>(&found->value);
  }

  /// S5: //*MAIN CLASS overrides the JOB statement's. Empty if neither is coded.
  [[nodiscard]] Name coded_class() const {
    const auto* main_class = find<std::string>(Verb::main, "CLASS");
    return main_class != nullptr ? Name(*main_class) : job_class;
  }

  /// S3: SYSTEM or SYSAFF on the JOB statement outranks that of //*MAIN. Null if none is coded.
  [[nodiscard]] const Parameter* systems() const {
    for (const std::string_view keyword : {"SYSTEM", "SYSAFF"}) {
      if (const Parameter* coded = parameter(Verb::job, keyword)) return coded;
    }
    return parameter(Verb::main, "SYSTEM");
  }

  /// M8
  [[nodiscard]] const NameList* updates() const { return find<NameList>(Verb::main, "UPDATE"); }
  [[nodiscard]] Name procedure_library() const {
    const auto* coded = find<std::string>(Verb::main, "PROC");
    return coded != nullptr ? Name(*coded) : standard_library;
  }

  /// M10: a job with //*PROCESS runs only the functions that it lists.
  [[nodiscard]] bool executes() const { return !lists_function({}) || lists_function("MAIN"); }
  [[nodiscard]] bool gives_completion() const { return executes() || lists_function("DJCPROC"); }
  /// An empty name stands for any.
  [[nodiscard]] bool lists_function(std::string_view dsp) const {
    return std::ranges::any_of(controls, [&](const ControlStatement& statement) {
      return statement.verb == Verb::process && (dsp.empty() || statement.parameters.front().coded == dsp);
    });
  }

  /// For a sending job: the node of its XMIT or //*ROUTE XEQ, without a guest system. Empty if that is
  /// faulty.
  [[nodiscard]] Name destination() const {
    const auto* coded = controls.empty() ? nullptr : controls.back().find<std::string>("DEST");
    return coded != nullptr ? Name(coded->substr(0, coded->find('.'))) : Name();
  }

  [[nodiscard]] bool asks_for_hold() const {
    const auto* hold = find<bool>(Verb::main, "HOLD");
    return disposition == Disposition::hold || (hold != nullptr && *hold);
  }
};

using SharedDefinition = std::shared_ptr<const JobDefinition>;

/// For a group that comes from no file.
inline JobDefinition definition_of(JobGroup group) {
  JobDefinition definition;
  definition.name = definition.group = group.name;
  definition.defined_group = std::make_shared<JobGroup>(std::move(group));
  return definition;
}

}  // namespace djc
