#include "cli/work/survey.hpp"

#include <algorithm>
#include <array>

#include "parser/cards/operands.hpp"
#include "parser/jcl/statement_reader.hpp"
#include "parser/jes3/keywords.hpp"
#include "parser/library/data_sets.hpp"
#include "parser/text/not_text.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

/// What one file is, by its statements.
struct FileFacts {
  std::size_t jobs = 0;
  bool has_jcl = false;
  bool is_site = false;
};

/// A keyword that is one slip from one of IBM's is more likely that slip.
void note_keywords(const CardStatement& statement, Survey& survey) {
  const std::span<const Keyword> known = keywords_of(statement.verb);
  for (ListCursor list(statement.operands()); const auto operand = list.next();) {
    const std::string_view keyword = split_operand(*operand).keyword;
    const bool is_slip =
        std::ranges::any_of(known, [&](const Keyword& one) { return one_edit_apart(keyword, one.name); });
    if (!known.empty() && is_name(keyword) && !is_slip && find_keyword(statement.verb, keyword) == nullptr)
      ++survey.site_keywords[std::string(word(statement.verb))][std::string(keyword)];
  }
}

void note_statement(const CardStatement& statement, Survey& survey) {
  const bool is_jes3 = statement.kind == CardStatement::Kind::jes3;
  if (is_jes3) note_keywords(statement, survey);
  if (statement.operation == Operation::exec && !find_operand(statement.operands(), "PGM"))
    survey.calls_procedures = true;
  if (statement.operation == Operation::jcllib) {
    for (const std::string_view name : items_of(find_operand(statement.operands(), "ORDER").value_or("")))
      survey.library_names.insert(unquoted(name));
  }
  for (const Replacement& variable : statement.replacements()) {
    const bool is_needed =
        is_jes3 ? variable.kind != Replacement::Kind::done
                : statement.operation == Operation::job && variable.kind == Replacement::Kind::unset_variable;
    const bool is_placeholder =
        variable.kind == Replacement::Kind::unset_placeholder && statement.kind == CardStatement::Kind::jcl;
    if ((is_needed || is_placeholder) && variable.name != "SYSUID") survey.variables.insert(variable.name);
  }
}

FileFacts facts_of(const std::string& file, const Encoding& encoding, Survey& survey) try {
  FileFacts facts;
  const auto note_card = [&](const Card& card) {
    const std::string_view verb = up_to(card.text, card.text.find(','));
    facts.is_site = facts.is_site || (verb.size() < card.text.size() &&
                                      is_among(verb, "MAINPROC CLASS GROUP STANDARDS DEADLINE DYNALLOC"));
    const std::string_view operands = up_to(card.text, card.text.find(' '));
    if (verb == "DYNALLOC" && find_operand(operands, "DDN").value_or("").starts_with("IATPLB"))
      survey.library_names.emplace(find_operand(operands, "DSN").value_or(""));
  };
  const Dialect none;
  StatementReader statements(CardReader(open_deck({file}, encoding), note_card), none);
  while (const CardStatement* statement = statements.next()) {
    facts.jobs += statement->operation == Operation::job ? 1 : 0;
    facts.has_jcl = facts.has_jcl || statement->kind == CardStatement::Kind::jcl;
    note_statement(*statement, survey);
  }
  return facts;
} catch (const NotText&) {
  return {};
}

struct NightHint {
  std::string_view beginnings;
  std::string_view days;
};

/// The rarer nights come later, since the last night that matches a date is chosen.
constexpr auto night_hints = std::to_array<NightHint>({{"monday", R"("mon")"},
                                                       {"tuesday", R"("tue")"},
                                                       {"wednesday", R"("wed")"},
                                                       {"thursday", R"("thu")"},
                                                       {"friday", R"("fri")"},
                                                       {"saturday", R"("sat")"},
                                                       {"sunday", R"("sun")"},
                                                       {"week wkly eow", ""},
                                                       {"monthl mthl", ""},
                                                       {"month mth eom mend", R"("last")"},
                                                       {"quarter qtr eoq", ""},
                                                       {"year annual eoy", ""},
                                                       {"holiday", ""}});

const NightHint* hint_for(std::string_view name) {
  for (const NightHint& hint : night_hints) {
    for (std::string_view rest = hint.beginnings; !rest.empty();) {
      if (name.starts_with(take_field(rest))) return &hint;
    }
  }
  return nullptr;
}

/// The night that a folder's name, or one qualifier of it, suggests; none for the usual one.
std::optional<Survey::Night> night_for(std::string_view folder_name) {
  for (std::string_view rest = folder_name; !rest.empty();
       rest = from(rest, std::min(rest.find('.'), rest.size()) + 1)) {
    std::string name = to_lower(up_to(rest, rest.find('.')));
    std::erase_if(name, [](char c) { return !is_letter(c) && !is_digit(c); });
    if (const NightHint* hint = hint_for(name)) return Survey::Night{name, {}, std::string(hint->days)};
  }
  return std::nullopt;
}

void note_night(const std::string& folder, Survey& survey) {
  std::string above = survey.path;
  for (const std::string& part : parts_of(relative_path(folder, survey.path))) {
    above = path_in(above, part);
    const std::optional<Survey::Night> night = night_for(part);
    if (!night) continue;
    auto known = std::ranges::find(survey.nights, night->name, &Survey::Night::name);
    if (known == survey.nights.end()) known = survey.nights.insert(known, *night);
    if (std::ranges::count(known->folders, normal_path(above)) == 0)
      known->folders.push_back(normal_path(above));
    return;
  }
}

}  // namespace

Survey survey_library(const std::string& path, const Encoding& encoding) {
  Survey survey{relative_path(decks_of({path}).front().path, ".")};
  std::map<std::string, FileFacts> folders;
  for (const std::string& member : members_of(survey.path)) {
    const std::string file = normal_path(member);
    const FileFacts facts = facts_of(file, encoding, survey);
    FileFacts& folder = folders[parent_of(member)];
    folder.jobs += facts.jobs;
    folder.has_jcl = folder.has_jcl || facts.has_jcl;
    survey.jobs += facts.jobs;
    if (facts.is_site && !facts.has_jcl) survey.sites.push_back(file);
  }
  if (survey.jobs == 0) throw no_job_in({path});
  for (const auto& [folder, facts] : folders) {
    if (facts.jobs > 0 && is_folder(survey.path)) note_night(folder, survey);
    const bool has_jobs_below = std::ranges::any_of(folders, [&, above = folder + '/'](const auto& other) {
      return other.second.jobs > 0 && (other.first + '/').starts_with(above);
    });
    if (facts.has_jcl && !has_jobs_below) survey.libraries.push_back(normal_path(folder));
  }
  std::ranges::stable_sort(survey.nights, {},
                           [](const Survey::Night& night) { return hint_for(night.name); });
  return survey;
}

}  // namespace djc
