#include "parser/cards/variables.hpp"

#include <algorithm>
#include <optional>

#include "parser/cards/card_statement.hpp"
#include "parser/text/columns.hpp"
#include "parser/text/unicode.hpp"

namespace djc {
namespace {

using ReplacementKind = Replacement::Kind;

/// A variable as it is written.
struct Reference {
  std::string_view name;
  std::size_t length;  ///< With its marks, and with what only ends it.
  ReplacementKind if_unset;
};

std::string_view leading(std::string_view text, auto test) {
  return {text.begin(), std::ranges::find_if_not(text, test)};
}

std::optional<Reference> placeholder_at(std::string_view text) {
  const std::size_t end = text.find("}}");
  if (!text.starts_with("{{") || end == std::string_view::npos) return std::nullopt;
  return Reference{trim(text.substr(2, end - 2)), end + 2, ReplacementKind::unset_placeholder};
}

// Control-M joins two variables with a full stop, and a variable and other text with `%%.`.
std::optional<Reference> control_m_variable_at(std::string_view text) {
  const std::string_view name = leading(from(text, 2), is_variable_character);
  if (name.empty()) return std::nullopt;
  const std::string_view rest = from(text, 2 + name.size());
  const std::size_t stop = rest.starts_with(".%%") || rest.starts_with("..%%") ? 1 : 0;
  return Reference{name, 2 + name.size() + (rest.starts_with("%%.") ? 3 : stop),
                   ReplacementKind::unset_variable};
}

// &NAME= sets a symbol of a Process.
std::optional<Reference> symbol_at(std::string_view text) {
  const std::string_view name = leading(from(text, 1), is_variable_character);
  const std::string_view rest = from(text, 1 + name.size());
  if (name.empty() || is_digit(name.front()) || rest.starts_with('=')) return std::nullopt;
  return rest.starts_with('.') ? Reference{name, name.size() + 2, ReplacementKind::unset_variable}
                               : Reference{name, name.size() + 1, ReplacementKind::unset_symbol};
}

std::optional<Reference> reference_at(std::string_view text) {
  if (text.starts_with('{')) return placeholder_at(text);
  return text.starts_with("%%") ? control_m_variable_at(text) : symbol_at(text);
}

/// How many columns of the card may move. A continuation mark and a sequence number stay where they are.
std::size_t movable_columns(std::string_view columns) {
  if (columns.size() <= last_jcl_column || trim_right(columns).size() > card_columns) return columns.size();
  const std::string_view end = from(columns, last_jcl_column);
  if (has_byte(end, one_of<'}', '%'>)) return columns.size();
  if (is_blank(columns[last_jcl_column - 1])) return last_jcl_column;
  const bool is_numbered = columns.size() >= card_columns && is_digit(columns[card_columns - 1]) &&
                           is_word(columns.substr(last_jes3_column, 8));
  if (!is_numbered) return columns.size();
  return is_blank(end.front()) ? last_jcl_column : last_jes3_column;
}

}  // namespace

void VariableReplacer::apply(Card& card, Preprocessor& preprocessor) {
  columns_.clear();
  replacements_.clear();
  const std::size_t movable = movable_columns(card.columns);
  for (std::string_view rest = up_to(card.columns, movable); !rest.empty();) {
    if (rest.starts_with("{%") && !preprocessor.is_paused) {
      take_template_tag(card, rest, preprocessor);
    } else if (preprocessor.is_dropping()) {
      replace(card, rest, std::min(rest.find("{%", 1), rest.size()), "");
    } else {
      take_variable(card, rest, preprocessor);
    }
  }
  if (replacements_.empty()) return;
  if (movable < card.columns.size() && trim_right(columns_).size() <= movable) {
    columns_.resize(movable, ' ');
    columns_ += from(card.columns, movable);
  }
  card.columns = columns_;
  card.plain = card.plain && !has_byte(columns_, not_printable_ascii);
  card.replacements = replacements_;
}

void VariableReplacer::take_template_tag(const Card& card, std::string_view& rest,
                                         Preprocessor& preprocessor) {
  const std::string_view tag = up_to(rest, std::min(rest.find("%}", 2), rest.size()) + 2);
  preprocessor.take_tag(card, tag);
  replace(card, rest, tag.size(), "");
}

void VariableReplacer::take_variable(const Card& card, std::string_view& rest, Preprocessor& preprocessor) {
  // Two ampersands begin the name of a temporary data set.
  const std::size_t ordinary = rest.starts_with("&&") ? 2 : find_byte(rest, one_of<'%', '&', '{'>);
  const std::optional<Reference> reference = ordinary == 0 ? reference_at(rest) : std::nullopt;
  if (!reference) {
    const std::string_view kept = up_to(rest, std::max<std::size_t>(ordinary, 1));
    columns_ += kept;
    return rest.remove_prefix(kept.size());
  }
  std::string text;
  if (const Variable* variable = card.dialect->variable(to_upper(reference->name))) {
    preprocessor.note_variable(card, up_to(rest, reference->length), variable->name);
    append_as_1252(text, variable->value);
    return replace(card, rest, reference->length, text, {.name = variable->name, .value = variable->value});
  }
  text = reference->if_unset == ReplacementKind::unset_placeholder
             ? '&' + to_upper(leading(reference->name, is_variable_character))
             : std::string(up_to(rest, reference->length));
  replace(card, rest, reference->length, text,
          {.kind = reference->if_unset, .name = std::string(reference->name)});
}

void VariableReplacer::replace(const Card& card, std::string_view& rest, std::size_t length,
                               std::string_view text, Replacement replacement) {
  replacement.typed = span_on(card, up_to(rest, length));
  replacement.read = {card.line, static_cast<std::uint32_t>(columns_.size() + 1),
                      static_cast<std::uint32_t>(text.size())};
  replacements_.push_back(std::move(replacement));
  columns_ += text;
  rest.remove_prefix(length);
}

}  // namespace djc
