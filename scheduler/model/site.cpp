#include "scheduler/model/site.hpp"

#include "scheduler/model/format.hpp"

namespace djc {

bool Site::accepts_class(Name name) const {
  return classes.empty() || name == js3batch || find_row(classes, &JobClass::name, name) != nullptr;
}

bool Site::accepts_node(Name name) const {
  return nodes.empty() || name == home || find_row(nodes, &Node::name, name) != nullptr;
}

bool Site::accepts_deadline_type(char type) const {
  return !from_deck || deadline_types.empty() ||
         find_row(deadline_types, &DeadlineType::type, type) != nullptr;
}

MainSet Site::mains_named(const Value& system) const {
  constexpr MainSet global = 1;
  if (!defines_mains) return any_main;
  if (const auto* word = std::get_if<std::string>(&system)) {
    if (*word == "ANY") return any_main;
    return *word == "JGLOBAL" ? global : ~global;
  }
  const auto& list = std::get<NameList>(system);
  // The system that submits the job is taken to be the global.
  MainSet named = std::ranges::count(list.names, "*") > 0 ? global : 0;
  for (std::size_t i = 0; i < mains.size(); ++i) {
    if (std::ranges::count(list.names, mains[i].name.str()) > 0) named |= MainSet{1} << i;
  }
  return list.except ? ~named : named;
}

MainSet Site::mains_for(const JobDefinition& job, Name class_name) const {
  const Parameter* system = job.systems();
  return mains_for(class_name) & (system != nullptr ? mains_named(system->value) : any_main);
}

std::vector<std::string> Site::data_sets_of(Name library) const {
  std::vector<std::string> names;
  for (const ProcedureDataSet& data_set : procedure_data_sets) {
    if (data_set.library == library) names.push_back(data_set.name);
  }
  if (names.empty() && library == standard_library) names.emplace_back("SYS1.PROCLIB");
  return names;
}

Name Site::class_of(const JobDefinition& job) const {
  const Name coded = job.coded_class();
  return coded.empty() ? default_class : coded;
}

const Site& site_for(const Site& home, const JobDefinition& job) {
  static const Site elsewhere;
  return job.node.empty() ? home : elsewhere;
}

std::optional<SiteRejection> site_rejection_of(const Site& site, const JobDefinition& job, Name job_class) {
  if (!site.accepts_class(job_class)) return SiteRejection::undefined_class;
  if (site.mains_for(job, job_class) == 0) return SiteRejection::no_main;
  if (const auto* deadline = job.find<Deadline>(Verb::main, "DEADLINE");
      deadline != nullptr && !site.accepts_deadline_type(deadline->type))
    return SiteRejection::undefined_deadline_type;
  return std::nullopt;
}

std::string site_rejection_text(SiteRejection site_rejection, const JobDefinition& job, Name job_class) {
  if (const auto* deadline = job.find<Deadline>(Verb::main, "DEADLINE");
      deadline != nullptr && site_rejection == SiteRejection::undefined_deadline_type)
    return fmt::format("the site defines no deadline type {}", deadline->type);
  if (site_rejection == SiteRejection::undefined_class)
    return fmt::format("the site defines no class {}", job_class);
  return fmt::format("the site has no main that both {}= and class {} allow",
                     job.systems() != nullptr ? job.systems()->keyword : "SYSTEM", job_class);
}

}  // namespace djc
