#include "parser/steps/idcams.hpp"

#include <algorithm>
#include <span>

#include "parser/steps/utility_commands.hpp"
#include "parser/text/ascii.hpp"

namespace djc {
namespace {

using CommandWords = std::span<const UtilityCommand::Word>;

/// A password may follow a name, after a slash.
std::string_view without_password(std::string_view name) { return up_to(name, name.find('/')); }

void add_definition(CommandWords words, std::vector<IdcamsUse>& uses) {
  // A generation data group has no content, so to define it makes no job's input.
  if (words.empty() || !is_among(words.front().name, "CLUSTER CL ALTERNATEINDEX AIX PATH NONVSAM NVSAM"))
    return;
  for (const auto& [name, value] : command_words(words.front().value)) {
    if (name == "NAME") uses.push_back({value, false, DataAccess::creates});
  }
}

void add_deletion(CommandWords words, std::vector<IdcamsUse>& uses) {
  const std::string_view list = words.front().value;
  const std::vector<UtilityCommand::Word> listed = command_words(list);
  for (const auto& [name, member] :
       list.empty() ? words.subspan(1, words.size() > 1 ? 1 : 0) : CommandWords(listed)) {
    // A member or a generation stays part of the name.
    const std::string_view whole = member.empty() ? name : std::string_view(name.begin(), member.end() + 1);
    uses.push_back({without_password(whole), false, DataAccess::deletes});
  }
}

void add_copies(CommandWords words, std::vector<IdcamsUse>& uses) {
  for (const auto& [name, value] : words) {
    const bool is_input = is_among(name, "INFILE IFILE INDATASET IDS");
    if (is_input || is_among(name, "OUTFILE OFILE OUTDATASET ODS"))
      uses.push_back({without_password(up_to(value, value.find(' '))), name.ends_with("FILE"),
                      is_input ? DataAccess::reads : DataAccess::updates});
  }
}

void add_renaming(CommandWords words, std::vector<IdcamsUse>& uses) {
  for (const auto& [name, value] : words) {
    if (is_among(name, "NEWNAME NEWNM"))
      uses.insert(uses.end(),
                  {{words.front().name, false, DataAccess::deletes}, {value, false, DataAccess::creates}});
  }
}

}  // namespace

std::vector<IdcamsUse> uses_in_idcams_command(std::string_view command) {
  const std::vector<UtilityCommand::Word> all = command_words(command);
  const auto clause = std::find_if(all.rbegin(), all.rend(), [](const UtilityCommand::Word& word) {
    return is_among(word.name, "THEN ELSE");
  });
  const CommandWords words(clause.base(), all.end());
  std::vector<IdcamsUse> uses;
  const std::string_view verb = words.empty() ? "" : words.front().name;
  if (is_among(verb, "DEFINE DEF")) add_definition(words.subspan(1), uses);
  if (is_among(verb, "DELETE DEL")) add_deletion(words, uses);
  if (is_among(verb, "REPRO PRINT BLDINDEX BIX EXPORT EXP IMPORT IMP")) add_copies(words.subspan(1), uses);
  if (is_among(verb, "EXPORT EXP") && words.size() > 1) uses.push_back({without_password(words[1].name)});
  if (verb == "ALTER") add_renaming(words.subspan(1), uses);
  return uses;
}

}  // namespace djc
