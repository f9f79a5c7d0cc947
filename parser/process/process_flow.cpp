#include "parser/process/process_flow.hpp"

#include <array>
#include <charconv>
#include <utility>

#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

// AC is the not sign in Windows-1252. Longer spellings come first.
constexpr std::array<std::pair<std::string_view, Comparison>, 13> signs{{{"<>", Comparison::ne},
                                                                         {"\xAC=", Comparison::ne},
                                                                         {"^=", Comparison::ne},
                                                                         {"!=", Comparison::ne},
                                                                         {">=", Comparison::ge},
                                                                         {"\xAC<", Comparison::ge},
                                                                         {"^<", Comparison::ge},
                                                                         {"<=", Comparison::le},
                                                                         {"\xAC>", Comparison::le},
                                                                         {"^>", Comparison::le},
                                                                         {"=", Comparison::eq},
                                                                         {">", Comparison::gt},
                                                                         {"<", Comparison::lt}}};

std::optional<Comparison> take_comparison(std::string_view& text) {
  const auto* sign =
      std::ranges::find_if(signs, [&](const auto& one) { return text.starts_with(one.first); });
  if (sign == signs.end()) return from_word<Comparison>(take_field(text));
  text = trim_left(text.substr(sign->first.size()));
  return sign->second;
}

/// A code with its highest bit on is negative.
std::optional<std::int32_t> code_in(std::string_view text) {
  const bool hex = text.size() > 3 && text.starts_with("X'") && text.ends_with('\'');
  if (hex) text = text.substr(2, text.size() - 3);
  std::uint32_t code = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), code, hex ? 16 : 10);
  return error == std::errc() && stop == text.data() + text.size()
             ? std::optional(static_cast<std::int32_t>(code))
             : std::nullopt;
}

}  // namespace

void ProcessFlow::add_label(CardStatement& statement, Name label) {
  label_ = label;
  if (!labels_.emplace(label, next()).second)
    statement.error(fault::bad_value, statement.name_span, fmt::format("the label {} is used twice", label),
                    "rename one");
}

ProcessStep& ProcessFlow::add(CardStatement& statement, StepKind kind) {
  statements_.push_back(&statement);
  return steps_.emplace_back(ProcessStep{kind, std::exchange(label_, Name()), statement.line()});
}

void ProcessFlow::add_if(CardStatement& statement, const std::optional<std::string>& condition, Span span) {
  blocks_.push_back({next(), &statement});
  ProcessStep& step = add(statement, StepKind::test);
  if (!condition) return;
  const std::string upper = to_upper(*condition);
  std::string_view text = trim(inside_brackets(upper));
  const std::string_view label(text.begin(), std::ranges::find_if_not(text, is_name_character));
  text = trim_left(text.substr(label.size()));
  const std::optional<Comparison> comparison = take_comparison(text);
  const std::optional<std::int32_t> value = code_in(text);
  if (!is_name(label) || !comparison || !value)
    return statement.error(fault::syntax, span, "this is not a condition",
                           "code IF (STEP GT 4) THEN; a code may also be X'nn'");
  step.comparison = *comparison;
  step.value = *value;
  set_text(step.settings, "STEP", std::string(label));
  references_.push_back({next() - 1, Name(label), span});
}

void ProcessFlow::add_else(CardStatement& statement) {
  if (blocks_.empty() || steps_[blocks_.back().opener].kind != StepKind::test)
    return statement.error(fault::syntax, statement.operation_span, "this ELSE has no IF",
                           "remove it, or add the IF");
  add(statement, StepKind::jump);
  steps_[std::exchange(blocks_.back().opener, next() - 1)].target = next();
}

void ProcessFlow::add_end_if(CardStatement& statement) {
  if (blocks_.empty())
    return statement.error(fault::syntax, statement.operation_span, "this EIF has no IF",
                           "remove it, or add the IF");
  steps_[blocks_.back().opener].target = next();
  blocks_.pop_back();
}

void ProcessFlow::add_jump(CardStatement& statement, Name label, Span span) {
  references_.push_back({next(), label, span});
  add(statement, StepKind::jump);
}

void ProcessFlow::finish() {
  for (const Block& block : blocks_) {
    steps_[block.opener].target = block.opener + 1;
    block.statement->error(fault::unclosed_if, block.statement->operation_span, "this IF has no EIF",
                           "add EIF after the last statement that depends on it");
  }
  for (const Reference& reference : references_) resolve(reference);
  find_unreachable();
}

void ProcessFlow::resolve(const Reference& reference) {
  ProcessStep& step = steps_[reference.step];
  CardStatement& statement = *statements_[reference.step];
  const auto label = labels_.find(reference.label);
  if (step.kind == StepKind::jump) {
    step.target = reference.label.empty() ? next() : reference.step + 1;
    if (label != labels_.end() && label->second > reference.step) step.target = label->second;
    if (reference.label.empty() || (label != labels_.end() && label->second > reference.step)) return;
    return statement.error(fault::bad_goto, reference.span,
                           fmt::format("{} {}", reference.label,
                                       label == labels_.end() ? "is not a label of this Process"
                                                              : "does not come after this GOTO"),
                           "name a later step");
  }
  if (label == labels_.end() || label->second >= reference.step) {
    return statement.error(fault::bad_if, reference.span,
                           fmt::format("{} {}", reference.label,
                                       label == labels_.end() ? "is not a step of this Process"
                                                              : "has not run when this IF is tested"),
                           "name an earlier step");
  }
  step.tested = label->second;
  if (steps_[step.tested].kind != StepKind::run_job) return;
  statement.warning(fault::if_on_run_job, reference.span,
                    fmt::format("the code of {} says only whether the job was submitted, not how it ended",
                                reference.label),
                    "let a successor of that job act on its ending, with ABNORMAL=");
}

// One warning is enough for each stretch.
void ProcessFlow::find_unreachable() {
  std::vector<bool> reached(steps_.size() + 1);
  reached[0] = true;
  bool is_reported = false;
  for (std::size_t index = 0; index < steps_.size(); ++index) {
    const ProcessStep& step = steps_[index];
    if (!reached[index] && step.kind != StepKind::jump && !std::exchange(is_reported, true)) {
      statements_[index]->warning(fault::unreachable_step, statements_[index]->operation_span,
                                  "this step can never run", "give it a label and a GOTO, or remove it");
    }
    if (!reached[index]) continue;
    is_reported = false;
    if (step.kind != StepKind::jump) reached[index + 1] = true;
    if (step.kind >= StepKind::test) reached[step.target] = true;
  }
}

}  // namespace djc
