#include "parser/project/project.hpp"

#include <algorithm>
#include <set>

#include "parser/project/toml.hpp"
#include "parser/scenario/assume_statement.hpp"
#include "parser/scenario/dialect_statements.hpp"
#include "parser/scenario/file_statements.hpp"
#include "parser/text/password_mask.hpp"
#include "parser/text/paths.hpp"
#include "parser/tokens/literals.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

/// What is wrong at one place of the file.
struct BadKey {
  toml::source_region place;
  std::string cause;
  std::string remedy;
};

using TableEntry = std::pair<const toml::key*, const toml::node*>;

/// In the order of the file, which the library does not keep.
std::vector<TableEntry> entries_of(const toml::node& node, std::string_view example) {
  const toml::table* table = node.as_table();
  if (table == nullptr)
    throw BadKey{node.source(), "this should be a table",
                 fmt::format("begin it with a line such as {}", example)};
  std::vector<TableEntry> entries;
  for (const auto& [key, value] : *table) entries.emplace_back(&key, &value);
  std::ranges::sort(entries, {}, [](const TableEntry& entry) {
    return std::pair(entry.first->source().begin.line, entry.first->source().begin.column);
  });
  return entries;
}

/// One value stands for a list of one.
std::vector<const toml::node*> items_in(const toml::node& node) {
  if (!node.is_array()) return {&node};
  std::vector<const toml::node*> items;
  for (const toml::node& item : *node.as_array()) items.push_back(&item);
  return items;
}

const std::string& string_in(const toml::node& node) {
  if (!node.is_string())
    throw BadKey{node.source(), "this should be text in quotes", "put it in quotes, as in \"05\""};
  return node.as_string()->get();
}

[[noreturn]] void fail_unknown_key(const toml::key& key, std::string_view where,
                                   const std::vector<std::string_view>& known) {
  throw BadKey{key.source(), fmt::format("{} has no key {}", where, key.str()),
               suggestion(to_lower(key.str()), known).value_or("its keys are " + listed(known, "and"))};
}

CalendarDay day_in(const toml::node& node) {
  if (const auto date = node.value_exact<toml::date>())
    return Date(std::chrono::year(date->year) / date->month / date->day);
  const std::string text = to_lower(node.value_exact<std::string>().value_or(""));
  if (const std::int64_t day = node.value_exact<std::int64_t>().value_or(to_number(text).value_or(0));
      day >= 1 && day <= 31)
    return std::chrono::day(static_cast<unsigned>(day));
  if (text == "last") return LastOfMonth();
  if (const auto* found = std::ranges::find(weekday_keys, text); found != weekday_keys.end())
    return std::chrono::weekday(static_cast<unsigned>(found - weekday_keys.begin()));
  if (text.size() > 4 && is_digit(text.front())) return read_date(text);
  throw BadKey{node.source(), "this is not a day",
               R"(write "mon" to "sun", 1 to 31, "last", or a date such as 2026-12-31)"};
}

std::string syntax_help(std::string_view line) {
  if (line.find("“") != std::string_view::npos || line.find("”") != std::string_view::npos)
    return "replace each typographic quote with a straight one: \"";
  if (line.find("\u00A0") != std::string_view::npos) return "replace the no-break space with a blank";
  if (line.find('\\') != std::string_view::npos) return "write / between folders, and not a backslash";
  return R"(djc.toml is TOML: write  key = "text"  or  key = ["one", "two"], under a heading such as [nights.daily])";
}

class ProjectReader {
 public:
  ProjectReader(const std::string& file, RuleCheck check_rule) : project_{file}, check_rule_(check_rule) {
    for (LineReader lines = open_text(file, {}); const auto line = lines.next();)
      text_.append(line->text) += '\n';
  }

  Project read() {
    try {
      const toml::table top = toml::parse(text_);
      for (const auto& [key, value] : entries_of(top, ""))
        checked(*value, [&, key = key, value = value] { read_key(*key, *value); });
    } catch (const toml::parse_error& error) {
      const std::string_view cause = error.description();
      report({error.source(),
              "this is not valid TOML: " +
                  std::string(from(cause, cause.starts_with("Error ") ? cause.find(": ") + 2 : 0)),
              syntax_help(line_of(error.source()))});
    }
    return std::move(project_);
  }

 private:
  /// Reports a failure, so that all of them are known at once. One with no place of its own is at `node`.
  void checked(const toml::node& node, auto work) {
    try {
      work();
    } catch (const BadKey& bad) {
      report(bad);
    } catch (const BadLine& bad) {
      report({node.source(), bad.cause, bad.remedy});
    } catch (const Error& error) {
      report({node.source(), error.what(), error.remedy()});
    }
  }

  void for_each_item(const toml::node& list, auto take) {
    for (const toml::node* item : items_in(list)) checked(*item, [&] { take(*item); });
  }

  void for_each_entry(const toml::node& table, std::string_view example, auto take) {
    for (const TableEntry& entry : entries_of(table, example))
      checked(*entry.second, [&] { take(*entry.first, *entry.second); });
  }

  void read_key(const toml::key& key, const toml::node& value) {
    if (key == "site") {
      project_.site = {"site " + as_word(named_path(value)), key.source().begin.line};
    } else if (key == "encoding") {
      project_.encoding = CodePage(value.is_integer() ? std::to_string(value.value_or(0)) : string_in(value));
    } else if (key == "disable") {
      for_each_item(value, [&](const toml::node& rule) {
        project_.disabled_rules.push_back(check_rule_(string_in(rule)));
      });
    } else if (key == "include") {
      for_each_item(value, [&](const toml::node& path) { project_.includes.push_back(named_path(path)); });
    } else if (key == "libraries") {
      for_each_entry(value, "[libraries]",
                     [&](const toml::key& name, const toml::node& path) { read_library(name, path); });
    } else if (key == "variables") {
      for_each_entry(value, "[variables]",
                     [&](const toml::key& name, const toml::node& text) { read_variable_key(name, text); });
    } else if (key == "site_keywords") {
      for_each_entry(value, "[site_keywords]",
                     [&](const toml::key& verb, const toml::node& names) { read_keywords(verb, names); });
    } else if (key == "assume") {
      for_each_entry(value, "[assume]",
                     [&](const toml::key& name, const toml::node& text) { read_assumption(name, text); });
    } else if (key == "nights") {
      for_each_entry(value, "[nights.daily]",
                     [&](const toml::key& name, const toml::node& night) { read_night(name, night); });
    } else {
      fail_unknown_key(key, "a project",
                       {"site", "encoding", "disable", "include", "libraries", "variables", "site_keywords",
                        "assume", "nights"});
    }
  }

  void read_library(const toml::key& name, const toml::node& folder) {
    refuse_misplaced(name);
    if (folder.is_table())
      throw BadKey{name.source(), "a name with full stops needs quotes",
                   R"(write "PROD.PROCLIB" = "proclib")"};
    const std::string path = named_path(folder);
    if (!is_folder(path))
      throw BadKey{folder.source(), "a library is a folder", "name the folder that holds its members"};
    add_setting(name, fmt::format("library {} {}", read_data_set_name(name.str()), as_word(path)));
  }

  void read_variable_key(const toml::key& name, const toml::node& value) {
    refuse_misplaced(name);
    const Variable variable = read_variable(
        name.str(), value.is_integer() ? std::to_string(value.value_or(std::int64_t{0})) : string_in(value));
    if (!variables_.insert(variable.name).second)
      throw BadKey{name.source(), "another variable has this name, in other letter case",
                   "remove one of them"};
    add_setting(name, "variable " + as_word(variable.name + '=' + variable.value));
  }

  void read_keywords(const toml::key& verb, const toml::node& names) {
    refuse_misplaced(verb);
    for_each_item(names, [&](const toml::node& name) {
      const SiteKeyword keyword = read_site_keyword(verb.str(), string_in(name));
      add_setting(verb, fmt::format("keyword {}.{}", keyword.verb, keyword.name));
    });
  }

  void read_assumption(const toml::key& name, const toml::node& value) {
    refuse_misplaced(name);
    const std::optional<Switch> key = from_word<Switch>(to_lower(name.str()));
    if (!key) fail_unknown_key(name, "[assume]", {words_of<Switch>.begin(), words_of<Switch>.end()});
    add_setting(name, fmt::format("assume {} {}", *key, read_assume(*key, string_in(value)).value()));
  }

  void read_night(const toml::key& name, const toml::node& table) {
    const auto is_allowed = [](char c) { return is_letter(c) || is_digit(c) || c == '-' || c == '_'; };
    if (name.empty() || !std::ranges::all_of(name.str(), is_allowed))
      throw BadKey{name.source(), "this is not the name of a night", "use letters, digits, - and _"};
    if (std::ranges::count(project_.nights, to_lower(name.str()),
                           [](const SharedNight& night) { return to_lower(night->name); }) > 0)
      throw BadKey{name.source(), "another night has this name, in other letter case", "rename one of them"};
    Night night{std::string(name.str()), project_.file};
    const std::size_t faults = project_.faults.size();
    for_each_entry(table, "[nights.daily]",
                   [&](const toml::key& key, const toml::node& value) { read_night_key(key, value, night); });
    if (night.paths.empty() && project_.faults.size() == faults)
      throw BadKey{name.source(), fmt::format("night {} has no members", night.name),
                   R"(add a line such as  jcl = ["jcl"])"};
    project_.nights.push_back(std::make_shared<Night>(std::move(night)));
  }

  void read_night_key(const toml::key& key, const toml::node& value, Night& night) {
    refuse_misplaced(key);
    if (key == "jcl") {
      for_each_item(value, [&](const toml::node& path) { night.paths.push_back(named_path(path)); });
    } else if (key == "exclude") {
      for_each_item(value, [&](const toml::node& glob) {
        night.exclusions.push_back({string_in(glob), glob.source().begin.line});
      });
    } else if (key == "days") {
      if (items_in(value).empty())
        throw BadKey{value.source(), "this list has no day", "add one, or remove the line"};
      for_each_item(value, [&](const toml::node& day) { night.days.push_back(day_in(day)); });
    } else {
      fail_unknown_key(key, "a night", {"jcl", "exclude", "days"});
    }
  }

  /// In TOML, a key that is added at the end of the file belongs to the last table.
  static void refuse_misplaced(const toml::key& key) {
    if (!is_among(key.str(), "site encoding disable include")) return;
    throw BadKey{key.source(),
                 fmt::format("{} is a key of the project, but here it is in a table", key.str()),
                 "move it above the first [heading]; for a variable of this name, write it in upper case"};
  }

  [[nodiscard]] std::string named_path(const toml::node& node) const {
    const std::string& typed = string_in(node);
    if (typed.empty() || typed == "-" || has_byte(typed, one_of<'\n', '\r', '\0'>))
      throw Error("this is not a path", "name a file or a folder");
    const std::string whole = beside(project_.file, typed);
    std::string path = has_root(whole) ? normal_path(whole) : relative_path(whole, ".");
    if (const std::string cause = why_unreadable(path); !cause.empty())
      throw Error(fmt::format("cannot read {}: {}", path, cause),
                  typed.find('\\') != std::string::npos
                      ? syntax_help(typed)
                      : "check the path, which is relative to the project file");
    return path;
  }

  void add_setting(const toml::key& key, std::string statement) {
    project_.settings.push_back({std::move(statement), key.source().begin.line});
  }

  [[nodiscard]] std::string_view line_of(const toml::source_region& place) const {
    const std::vector<std::string_view> lines = lines_in(text_);
    return place.begin.line - 1 < lines.size() ? lines[place.begin.line - 1] : "";
  }

  void report(const BadKey& bad) {
    const auto [line, column] = bad.place.begin;
    const bool is_on_one_line = bad.place.end.line == line && bad.place.end.column > column;
    project_.faults.push_back({.rule = "project",
                               .file = project_.file,
                               .span = {line, column, is_on_one_line ? bad.place.end.column - column : 1},
                               .card = std::string(PasswordMask().apply(line_of(bad.place))),
                               .message = bad.cause,
                               .help = bad.remedy});
  }

  Project project_;
  RuleCheck check_rule_;
  std::string text_;
  std::set<std::string> variables_;
};

}  // namespace

Project read_project(const std::string& file, RuleCheck check_rule) {
  return ProjectReader(file, check_rule).read();
}

std::optional<std::string> find_project() {
  for (std::string folder = working_folder(); !folder.empty(); folder = parent_of(folder)) {
    const std::string file = path_in(folder, project_file_name);
    if (kind_of_file(file) != FileKind::missing) return relative_path(file, ".");
    if (folder.size() == root_length(folder)) break;
  }
  return std::nullopt;
}

}  // namespace djc
