#include "cli/wording/project_text.hpp"

#include <algorithm>
#include <utility>

#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/overloaded.hpp"

namespace djc {
namespace {

std::string toml_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const bool is_plain = c != '"' && c != '\\' && c != '\x7F' && (c < 0 || c >= ' ');
    quoted += is_plain ? std::string(1, c) : fmt::format("\\u{:04X}", static_cast<int>(c));
  }
  return quoted + '"';
}

std::string toml_list(const std::vector<std::string>& items) {
  std::vector<std::string> quoted(items.size());
  std::ranges::transform(items, quoted.begin(), toml_string);
  return fmt::format("[{}]", fmt::join(quoted, ", "));
}

/// Nothing if it is empty.
std::string toml_table(std::string_view heading, const std::map<std::string, std::string>& entries) {
  std::string text = entries.empty() ? "" : fmt::format("\n[{}]\n", heading);
  for (const auto& [key, value] : entries)
    text += fmt::format("{} = {}\n", toml_string(key), toml_string(value));
  return text;
}

/// A pattern that matches only this folder.
std::string pattern_for(std::string_view folder) {
  std::string pattern = folder.starts_with("../") ? "" : "./";
  // On Windows, a backslash would be taken for a slash.
  for (const char c : folder) {
    if (c == '\\') pattern += c;
    pattern += std::string_view("*?[").find(c) == std::string_view::npos ? std::string(1, c)
                                                                         : std::string{'[', c, ']'};
  }
  return pattern;
}

std::string libraries_text(const Survey& survey) {
  std::string text =
      "\n# Where the procedures and INCLUDE groups are. \"*\" stands for every data set.\n[libraries]\n";
  std::set<std::string> unplaced = survey.library_names;
  bool has_any = false;
  for (const std::string& folder : survey.libraries) {
    const std::string last = to_upper(folder.substr(folder.rfind('/') + 1));
    const auto name = std::ranges::find(unplaced, last);
    const bool is_commented = name == unplaced.end() && std::exchange(has_any, true);
    text += fmt::format("{}{} = {}\n", is_commented ? "# " : "",
                        toml_string(name != unplaced.end() ? *name
                                    : is_commented         ? "ITS.NAME"
                                                           : "*"),
                        toml_string(folder));
    if (name != unplaced.end()) unplaced.erase(name);
  }
  for (const std::string& name : unplaced) text += fmt::format("# {} = \"folder\"\n", toml_string(name));
  return text;
}

std::string dialect_text(const Survey& survey) {
  std::string text = "\n# The values that a scheduler or a template puts into the cards.\n[variables]\n";
  for (const std::string& name : survey.variables)
    text += fmt::format("# {} = \"\"\n", is_word(to_upper(name), 99) && !has_byte(name, one_of<'$', '#', '@'>)
                                             ? name
                                             : toml_string(name));
  text +=
      "\n# The keywords that the site has added to JES3 statements. Remove any that is only a "
      "mistake.\n[site_keywords]\n";
  for (const auto& [statement, uses] : survey.site_keywords) {
    std::vector<std::string> keywords;
    std::vector<std::string> counts;
    for (const auto& [keyword, count] : uses) {
      keywords.push_back(keyword);
      counts.push_back(fmt::format("{} on {}", keyword, counted(count, "statement")));
    }
    text += fmt::format("{} = {}  # {}\n", statement, toml_list(keywords), fmt::join(counts, ", "));
  }
  return text;
}

std::string night_text(const Survey& survey, const Survey::Night& night) {
  std::vector<std::string> paths{survey.path};
  paths.insert(paths.end(), night.folders.begin(), night.folders.end());
  std::vector<std::string> patterns(survey.libraries.size());
  std::ranges::transform(survey.libraries, patterns.begin(), pattern_for);
  for (const Survey::Night& other : survey.nights) {
    if (other.name != night.name)
      std::ranges::transform(other.folders, std::back_inserter(patterns), pattern_for);
  }
  std::string text = fmt::format("[nights.{}]\njcl = {}\n", night.name, toml_list(paths));
  if (!patterns.empty()) text += fmt::format("exclude = {}\n", toml_list(patterns));
  if (night.folders.empty()) return text;
  return text + (night.days.empty()
                     ? "# days = [\"fri\"]  # \"mon\" to \"sun\", 1 to 31, \"last\", or dates\n"
                     : fmt::format("days = [{}]\n", night.days));
}

}  // namespace

std::string project_text(const Survey& survey, const Encoding& encoding) {
  std::string text = "# The project of djc. Its paths are relative to this file.\n\n";
  for (const std::string& site : survey.sites)
    text += fmt::format("{}site = {}\n", survey.sites.size() == 1 ? "" : "# ", toml_string(site));
  if (survey.sites.empty()) text += "# site = \"site.init\"\n";
  if (encoding) text += fmt::format("encoding = \"{}\"\n", encoding->name());
  text += "# include = [\"times.inc\"]  # statements for every run, such as run times\n";
  text += libraries_text(survey) + dialect_text(survey);
  text +=
      "\n# A job under a later path replaces one of the same NETID and name under an earlier path.\n"
      "# A date has the last night whose `days` match it, or else the first night with no `days`.\n" +
      night_text(survey, {Survey::usual_night});
  for (const Survey::Night& night : survey.nights) text += '\n' + night_text(survey, night);
  return text;
}

std::string project_text(const MigratedProject& project) {
  const Overloaded day_text{
      [](std::chrono::weekday day) { return toml_string(weekday_keys.at(day.c_encoding())); },
      [](std::chrono::day day) { return std::to_string(static_cast<unsigned>(day)); },
      [](LastOfMonth /*last*/) { return toml_string("last"); }, [](Date date) { return date_text(date); }};
  std::string text = "# The project under JES2. Its paths are relative to this file.\n";
  if (project.encoding) text += fmt::format("encoding = \"{}\"\n", project.encoding->name());
  if (!project.includes.empty()) text += fmt::format("include = {}\n", toml_list(project.includes));
  text += toml_table("libraries", project.libraries) + toml_table("variables", project.variables);
  for (const Night& night : project.nights) {
    text += fmt::format("\n[nights.{}]\njcl = {}\n", toml_string(night.name), toml_list(night.paths));
    std::vector<std::string> items(night.exclusions.size());
    std::ranges::transform(night.exclusions, items.begin(), &Night::Exclusion::pattern);
    if (!items.empty()) text += fmt::format("exclude = {}\n", toml_list(std::exchange(items, {})));
    for (const CalendarDay& day : night.days) items.push_back(std::visit(day_text, day));
    if (!items.empty()) text += fmt::format("days = [{}]\n", fmt::join(items, ", "));
  }
  return text;
}

}  // namespace djc
