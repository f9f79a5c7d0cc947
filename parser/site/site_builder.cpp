#include "parser/site/site_builder.hpp"

#include <array>
#include <utility>

#include "parser/cards/values.hpp"
#include "parser/jes3/main_values.hpp"
#include "parser/site/site_values.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

constexpr int default_initiators = 2;
constexpr int most_jobs = 999'999;

template <typename Row>
void define_once(std::vector<Row>& rows, Name name) {
  if (find_row(rows, &Row::name, name) != nullptr) {
    throw BadValue{
        {}, fmt::format("{} is defined twice", name), "remove one of the statements, or join them"};
  }
  rows.push_back({name});
}

std::uint8_t read_site_priority(std::string_view coded) {
  return static_cast<std::uint8_t>(std::min(read_count(coded, "PRTY", max_priority + 1), max_priority));
}

}  // namespace

std::span<const SiteBuilder::Kind> SiteBuilder::kinds() {
  using B = SiteBuilder;
  // clang-format off
  static constexpr auto table = std::to_array<Kind>({
      {"MAINPROC",  "NAME", "SELECT", &B::define_main, nullptr},
      {"GROUP",     "NAME EXRESC BAR MODE DEF", "DEVPOOL JSPAN", &B::define_group, &B::take_group},
      {"CLASS",     "NAME GROUP DEF PRTY FAILURE SYSTEM TDEPTH MDEPTH TLIMIT MLIMIT", "IORATE LSTRR SDEPTH",
                    &B::define_class, &B::take_class},
      {"NJERMT",    "NAME HOME", "", &B::define_node, &B::take_node},
      {"STANDARDS", "PRTY FAILURE LINES PAGES CARDS BYTES", "CICNT PSTCNT SETUP INTPROC TSOPROC", nullptr, &B::take_standard},
      {"DEADLINE",  "", "", nullptr, &B::take_deadline},
      {"OPTIONS",   "DUPJOBNM", "JOBNO", nullptr, &B::take_option},
      {"DYNALLOC",  "DDN DSN", "", nullptr, nullptr},
  });
  // clang-format on
  return table;
}

void SiteBuilder::define_main(Name name) {
  if (!std::exchange(site_.defines_mains, true)) site_.mains.clear();
  if (site_.mains.size() == max_mains) throw BadValue{{}, "a site has at most 32 mains", "remove some"};
  define_once(site_.mains, name);
}

void SiteBuilder::define_group(Name name) { define_once(site_.groups, name); }
void SiteBuilder::define_class(Name name) {
  define_once(site_.classes, name);
  site_.classes.back().group = default_group_;
}

void SiteBuilder::define_node(Name name) {
  if (find_row(site_.nodes, &Node::name, name) == nullptr) site_.nodes.push_back({name});
}

void SiteBuilder::take_group(Name name, const Operand& operand) {
  const auto [keyword, value] = operand;
  if (keyword == "EXRESC") return take_initiators(name, value);
  if (keyword == "DEF") {
    if (!read_yes_no(value, keyword)) return;
    default_group_ = name;
    passed_over.insert("GROUP DEF=YES (read as the group of each CLASS that names none)");
  } else if (keyword == "BAR") {
    find_row(site_.groups, &Group::name, name)->barrier =
        value == "PRTY" ? std::nullopt : std::optional(read_count(value, "BAR", Group::no_barrier));
  } else if (as_choice(value, {.name = "MODE", .choices = "JES WLM"}) == Value("WLM")) {
    managed_by_wlm_.insert(name);
    passed_over.insert("GROUP MODE=WLM (read as no limit on initiators)");
  }
}

void SiteBuilder::take_initiators(Name group, std::string_view coded) {
  const auto items = read_items(coded, {"EXRESC"}, 1, 255, "(main,initiators,...)");
  const bool counted = items.size() > 1 && !items[1].empty();
  coded_initiators_.push_back(
      {group, main_named(items[0]),
       counted ? read_count(items[1], "a number of initiators", most_jobs) : default_initiators});
  if (items.size() > 3 && items[3] == "MANUAL") passed_over.insert("GROUP EXRESC MANUAL");
}

MainSet SiteBuilder::mains_of_class(std::string_view coded) const {
  // IBM's own decks have this for any main.
  if (coded == "JES3" && find_row(site_.mains, &Main::name, Name(coded)) == nullptr) return any_main;
  const Value system = as_selection(coded, *find_keyword(Verb::main, "SYSTEM"));
  if (site_.defines_mains && std::holds_alternative<NameList>(system)) {
    for (const std::string_view main : items_of(from(coded, coded.starts_with('/') ? 1 : 0)))
      static_cast<void>(main_named(main));
  }
  return site_.mains_named(system);
}

void SiteBuilder::take_class(Name name, const Operand& operand) {
  const auto [keyword, value] = operand;
  JobClass& job_class = *find_row(site_.classes, &JobClass::name, name);
  if (keyword == "GROUP") {
    const Name group(read_word(value, keyword, 1, 8));
    if (site_.groups.empty()) return;
    if (group != js3batch && find_row(site_.groups, &Group::name, group) == nullptr) {
      throw BadValue{value, fmt::format("no GROUP statement defines {}", group),
                     "add one, or correct the name"};
    }
    job_class.group = group;
  } else if (keyword == "DEF") {
    if (read_yes_no(value, keyword)) site_.default_class = name;
  } else if (keyword == "PRTY") {
    job_class.priority = read_site_priority(value);
  } else if (keyword == "FAILURE") {
    job_class.failure = read_failure(value);
  } else if (keyword == "SYSTEM") {
    job_class.mains = mains_of_class(value);
  } else {
    take_limits(name, operand);
  }
}

// TDEPTH=n  MDEPTH=(main,n,...)  TLIMIT=(class,n,...)  MLIMIT=(class,main,n[,main,n]...)
void SiteBuilder::take_limits(Name job_class, const Operand& operand) {
  const auto [keyword, value] = operand;
  if (keyword == "TDEPTH") return add_limit({job_class}, {}, value);
  std::vector<std::string_view> items = items_of(value);
  const std::size_t first_pair = keyword == "MLIMIT" ? 1 : 0;
  if (items.size() < 2 || items.size() % 2 != first_pair) {
    throw BadValue{value, fmt::format("{} cannot have {}", keyword, counted(items.size(), "part")),
                   "code MDEPTH=(main,n), TLIMIT=(class,n) or MLIMIT=(class,main,n)"};
  }
  // The operator's command has the main first, so that order is taken too.
  const auto is_main = [&](std::string_view item) {
    return item == "*ALL" || find_row(site_.mains, &Main::name, Name(item)) != nullptr;
  };
  if (first_pair == 1 && is_main(items[0]) && !is_main(items[1])) std::swap(items[0], items[1]);
  for (std::size_t i = first_pair; i < items.size(); i += 2) {
    if (keyword == "TLIMIT") {
      add_limit({.job_class = job_class, .other = class_named(items[i])}, {}, items[i + 1]);
    } else {
      add_limit({.job_class = job_class, .other = first_pair == 1 ? class_named(items[0]) : Name()}, items[i],
                items[i + 1]);
    }
  }
}

void SiteBuilder::add_limit(ClassLimit limit, std::string_view main, std::string_view most) {
  limit.most = read_count(most, "a number of jobs", most_jobs);
  const auto add = [&](Name on) {
    limit.main = on;
    std::erase_if(site_.class_limits, [&](const ClassLimit& old) {
      return old.job_class == limit.job_class && old.main == on && old.other == limit.other;
    });
    site_.class_limits.push_back(limit);
  };
  if (main.data() == nullptr) return add(Name());
  if (main != "*ALL") return add(main_named(main));
  for (const Main& each : site_.mains) add(each.name);
}

void SiteBuilder::take_node(Name name, const Operand& operand) {
  if (read_yes_no(operand.value, operand.keyword)) site_.home = name;
}

void SiteBuilder::take_standard(Name /*name*/, const Operand& operand) {
  const auto [keyword, value] = operand;
  if (const std::optional<OutputKind> kind = from_word<OutputKind>(keyword)) {
    std::erase_if(site_.output_limits, [&](const StandardLimit& old) { return old.kind == kind; });
    site_.output_limits.push_back(
        {*kind, std::get<OutputLimit>(as_limit(value, {keyword, nullptr, 1, 99'999'999}))});
  } else if (keyword == "PRTY") {
    site_.priority = read_site_priority(value);
  } else {
    site_.failure = read_failure(value);
  }
}

void SiteBuilder::take_deadline(Name /*name*/, const Operand& operand) {
  const char type = read_deadline_letter(operand.keyword);
  std::erase_if(site_.deadline_types, [&](const DeadlineType& old) { return old.type == type; });
  site_.deadline_types.push_back(read_deadline_type(type, operand.value));
}

void SiteBuilder::take_option(Name /*name*/, const Operand& operand) {
  site_.same_names_may_run = read_yes_no(operand.value, operand.keyword);
}

void SiteBuilder::add_procedure_data_set(std::string_view dd_name, std::string_view data_set) {
  constexpr std::string_view prefix = "IATPLB";
  if (dd_name.starts_with(prefix))
    site_.procedure_data_sets.push_back({Name(dd_name.substr(prefix.size())), unquoted(data_set)});
}

Name SiteBuilder::main_named(std::string_view coded) const {
  if (coded == "*ALL") return {};
  const Name main(read_word(coded, "a main", 1, 8));
  if (find_row(site_.mains, &Main::name, main) != nullptr) return main;
  throw BadValue{coded, fmt::format("no MAINPROC statement defines {}", main),
                 "add one, or correct the name"};
}

Name SiteBuilder::class_named(std::string_view coded) const {
  const Name job_class(read_word(coded, "a class", 1, 8));
  if (site_.accepts_class(job_class)) return job_class;
  throw BadValue{coded, fmt::format("no CLASS statement defines {}", job_class),
                 "add one, or correct the name"};
}

// A main's own EXRESC outranks *ALL.
std::optional<int> SiteBuilder::initiators_of(Name group, Name main) const {
  std::optional<int> count;
  for (const Name wanted : {Name(), main}) {
    for (const GroupOnMain& coded : coded_initiators_) {
      if (coded.group == group && coded.main == wanted) count = coded.initiators;
    }
  }
  if (find_row(coded_initiators_, &GroupOnMain::group, group) == nullptr) count = default_initiators;
  return count && managed_by_wlm_.contains(group) ? std::nullopt : std::optional(count.value_or(0));
}

// S3
Site SiteBuilder::finish() {
  site_.from_deck = true;
  const bool limited = !site_.groups.empty();
  if (find_row(site_.groups, &Group::name, js3batch) == nullptr) site_.groups.push_back({js3batch});
  for (Group& group : site_.groups) {
    if (managed_by_wlm_.contains(group.name)) group.barrier = Group::no_barrier;
    for (const Main& main : site_.mains) {
      site_.groups_on_mains.push_back(
          {group.name, main.name, limited ? initiators_of(group.name, main.name) : std::nullopt});
    }
  }
  return std::move(site_);
}

}  // namespace djc
