#include "parser/cards/preprocessor.hpp"

#include <array>

#include "parser/cards/card_statement.hpp"
#include "parser/text/columns.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

struct Directive {
  std::string_view word;
  std::string_view product;
  Preprocessor::Role role;
};

using Role = Preprocessor::Role;

std::optional<Directive> opc_directive(std::string_view word, std::string_view rest) {
  const std::string_view verb = take_field(rest);
  const std::string_view operands = take_field(rest);
  const auto has = [&](std::string_view part) { return operands.find(part) != std::string_view::npos; };
  const auto as = [&](Role role) { return Directive{word, "IBM Z Workload Scheduler (OPC)", role}; };
  if (verb == "END") return as(Role::closes);
  if (verb == "FETCH") return as(Role::other);
  if (verb == "SETVAR") return as(Role::sets);
  if (verb != "BEGIN") return std::nullopt;
  if (has("NOSCAN")) return as(Role::opens);
  if (has("COMP=") || operands.ends_with(',')) return as(Role::opens_alternative);
  return as(has("EXCLUDE") ? Role::opens_dropped : Role::opens);
}

/// The last name before the equals sign.
std::string variable_set_by(std::string_view directive) {
  const std::string_view before = trim_right(up_to(directive, directive.find('=')));
  return to_upper(from(before, before.find_last_of(" %&") + 1));
}

Finding warning_at(const Card& card, std::string_view word, std::string message) {
  return {.rule = std::string(fault::preprocessor),
          .severity = Severity::warning,
          .span = span_on(card, word),
          .card = std::string(trim_right(card.text)),
          .message = std::move(message),
          .help = "to check all of it, give djc the JCL as it is submitted",
          .is_ignored = true};
}

std::optional<Directive> directive_on(const Card& card) {
  struct Row {
    std::string_view words;
    std::string_view product;
    Role role;
  };
  static constexpr auto rows = std::to_array<Row>({
      {"%%IF", "Control-M", Role::opens},
      {"%%ELSE", "Control-M", Role::otherwise},
      {"%%ENDIF", "Control-M", Role::closes},
      {"%%SET", "Control-M", Role::sets},
      {"%%GOTO %%LABEL %%INCLIB", "Control-M", Role::other},
      {"#JI #JO #XI #XO", "CA 7", Role::replaces},
      {"#JEND #XEND", "CA 7", Role::closes},
      {")SEL", "ISPF file tailoring", Role::opens_alternative},
      {")ENDSEL", "ISPF file tailoring", Role::closes},
      {")SET )SETF", "ISPF file tailoring", Role::sets},
      {")IM )DOT )ENDDOT )DO )ENDDO )IF )ELSE )CM )DEFAULT )TB )BLANK", "ISPF file tailoring", Role::other},
  });
  std::string_view text = card.through(last_jes3_column);
  if (text.starts_with("//*%OPC ")) return opc_directive(up_to(text, 7), trim_left(from(text, 7)));
  // Control-M alone finds its directives behind blanks, and in comments.
  if (const std::string_view inner = trim_left(from(text, text.starts_with("//*") ? 3 : 0));
      inner.starts_with("%%"))
    text = inner;
  if (text.empty() || std::string_view("%#)").find(text.front()) == std::string_view::npos)
    return std::nullopt;
  const std::string_view word = up_to(text, text.find_first_of(" \t,"));
  for (const Row& row : rows) {
    if (is_among(word, row.words)) return Directive{word, row.product, row.role};
  }
  return std::nullopt;
}

}  // namespace

bool Preprocessor::removes(const Card& card) {
  if (const std::optional<Directive> directive = is_paused ? std::nullopt : directive_on(card)) {
    take(card, directive->word, directive->product, directive->role);
    return true;
  }
  const bool says_nothing =
      trim(card.through(last_jes3_column)).empty() || card.columns.starts_with("//* ") ||
      trim_right(card.through(last_jes3_column)) == "//*" || card.columns.starts_with("//**");
  has_just_closed_ = has_just_closed_ && says_nothing;
  return is_dropping() && card.columns.find("{%") == std::string_view::npos;
}

void Preprocessor::take_tag(const Card& card, std::string_view tag) {
  const std::string_view inside = from(tag, tag.find_first_not_of("{%-+ "));
  const std::string_view verb = up_to(inside, inside.find_first_of(" (-%"));
  Role role = Role::other;
  if (is_among(verb, "if for")) role = Role::opens;
  if (is_among(verb, "elif else")) role = Role::otherwise;
  if (is_among(verb, "endif endfor")) role = Role::closes;
  if (verb == "set") role = Role::sets;
  take(card, tag, "Jinja", role);
}

// An ELSE or an END with no beginning is no fault, since a file may be read in pieces.
void Preprocessor::take(const Card& card, std::string_view word, std::string_view product, Role role) {
  const bool was_dropping = is_dropping();
  if (role == Role::replaces && !open_.empty()) close();
  const std::string_view condition = trim(card.through(last_jes3_column));
  switch (role) {
    case Role::opens: open(true, false); break;
    case Role::opens_alternative:
    case Role::replaces:
      if (!has_just_closed_) condition_ = condition;
      open(condition == condition_, true);
      break;
    case Role::opens_dropped: open(false, false); break;
    case Role::otherwise:
      close();
      open(false, false);
      break;
    case Role::closes: return close();
    // Most of these are for data that djc does not need, so the warning waits for a use that matters.
    case Role::sets:
      return void(set_by_.emplace(variable_set_by(from(card.columns, card.column_of(word) - 1)), product));
    case Role::other:
      return warn(
          card, word,
          fmt::format("{} acts on this card before JES3 reads the job, and djc does not follow it", product));
  }
  warn(card, word,
       fmt::format(
           "{} changes these cards before JES3 reads them, and djc takes the first of any alternatives",
           product));
  if (!was_dropping && is_dropping()) dropped_at_ = warning_at(card, word, "");
}

void Preprocessor::note_variable(const Card& card, std::string_view typed, const std::string& name) {
  const auto setter = set_by_.find(name);
  if (setter == set_by_.end()) return;
  const bool is_needed = card.columns.find(" JOB ") != std::string_view::npos ||
                         (card.columns.starts_with("//*") && !card.columns.starts_with("//* "));
  if (is_needed)
    warn(card, typed,
         fmt::format("a directive for {} sets {}, but djc uses the value that you gave it", setter->second,
                     name));
}

void Preprocessor::warn(const Card& card, std::string_view word, std::string message) {
  if (!warning_) warning_ = warning_at(card, word, std::move(message));
}

void Preprocessor::open(bool is_taken, bool may_have_alternative) {
  open_.push_back(may_have_alternative);
  if (!is_taken && !is_dropping()) dropping_depth_ = open_.size();
  has_just_closed_ = false;
}

void Preprocessor::close() {
  has_just_closed_ = open_.empty() || open_.back();
  if (dropping_depth_ == open_.size()) dropping_depth_ = 0;
  if (!open_.empty()) open_.pop_back();
}

std::optional<Finding> Preprocessor::unclosed_warning() const {
  if (!is_dropping()) return std::nullopt;
  Finding warning = dropped_at_;
  warning.rule = fault::lost_cards;
  warning.message = "nothing ends this alternative, so djc reads no card after it";
  warning.help = "add the directive that ends it";
  return warning;
}

}  // namespace djc
