#include "parser/process/settings.hpp"

#include <algorithm>
#include <array>

#include "parser/process/process_keywords.hpp"
#include "parser/process/start_time_reader.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

void SettingsReader::read(std::string_view kind, std::span<const Item> items, ControlStatement& settings) {
  for (const Item& item : items) {
    try {
      read_item(kind, item, settings);
    } catch (const BadValue& bad) {
      statement_.error(fault::bad_value, statement_.span_of(item.whole), bad.cause, bad.remedy);
    }
  }
  check_exclusions(items);
}

void SettingsReader::read_item(std::string_view kind, const Item& item, ControlStatement& settings) {
  const Span span = statement_.span_of(item.whole);
  const Keyword* keyword = find_process_keyword(kind, item.word);
  const std::string name = (is_among(kind, "FROM TO") ? std::string(kind) + '.' : "") +
                           (keyword != nullptr ? std::string(keyword->name) : item.word);
  if (item.is_symbol() && (!is_word(from(item.word, 1), 17) || settings.parameter(name) != nullptr)) {
    throw BadValue{{},
                   fmt::format("{} is not the name of a symbol, or is set twice", item.word),
                   "give each once, as & and 1 to 17 letters and digits"};
  }
  if (keyword == nullptr && !item.is_symbol()) {
    if (item.word == "PROTECT") throw BadValue{{}, "PROTECT is allowed only with TO", "move it there"};
    statement_.findings.push_back(
        statement_.finding(Severity::note, fault::unchecked_parameter, span,
                           fmt::format("djc does not know {} here, so it is kept but not checked",
                                       item.word.empty() ? item.whole : item.word),
                           ""));
  }
  if (has_password_in_clear(item.word, item.value)) {
    statement_.warning(fault::password_in_clear, span,
                       fmt::format("{} has a password in clear text", item.word),
                       "use a symbol, or let the security system map the user");
  }
  const std::optional<std::string> value = resolve(item.value);
  set_text(settings, name, from_1252(value.value_or(std::string(item.value))));
  // Connect:Direct itself gives a value to %PNODE, %USER and the like.
  if (!value || keyword == nullptr || value->starts_with('%')) return;
  const std::string upper = to_upper(*value);
  if (keyword->name == "STARTT") read_start_time(upper, date_form_);
  const Value checked = keyword->type != nullptr ? keyword->type(upper, *keyword) : Value();
  if (const auto* choice = std::get_if<std::string>(&checked);
      choice != nullptr && is_among(name, "HOLD RETAIN REQUEUE"))
    set_text(settings, name, *choice);
}

void SettingsReader::check_exclusions(std::span<const Item> items) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> rivals{
      {{"PNODE", "SNODE"}, {"LINK", "SFSDIR"}, {"REPLACE", "NOREPLACE"}, {"PROC", "DSN"}}};
  for (const auto& [one, other] : rivals) {
    const auto first = std::ranges::find(items, one, &Item::word);
    const auto second = std::ranges::find(items, other, &Item::word);
    // PNODE=name and SNODE=name go together.
    if (first == items.end() || second == items.end() || (one == "PNODE" && !first->value.empty())) continue;
    statement_.error(fault::bad_value, statement_.span_of(std::max(first, second)->whole),
                     fmt::format("{} and {} exclude each other", one, other), "remove one");
  }
}

std::optional<std::string> SettingsReader::resolve(std::string_view value) {
  std::vector<std::string_view> unresolved;
  std::string text = resolved(value, symbols_, unresolved);
  for (const std::string_view symbol : unresolved) {
    statement_.findings.push_back(
        statement_.finding(must_resolve_ ? Severity::error : Severity::warning, fault::unresolved_symbol,
                           statement_.span_of(symbol), fmt::format("{} has no value", symbol),
                           "give it one on the PROCESS statement, or with every submit"));
  }
  return unresolved.empty() ? std::optional(std::move(text)) : std::nullopt;
}

namespace {

// A value that is not valid has been reported, and changes nothing.
void apply_setting(const std::string& keyword, const std::string& value, DateForm date_form,
                   ProcessDefinition& process) {
  if (keyword == "SNODE") process.snode = Name::untruncated(value);
  if (value.starts_with('%')) return;
  if (keyword == "NEWNAME") process.name = Name(value);
  if (keyword == "HOLD") process.hold = from_word<ProcessHold>(value).value_or(process.hold);
  if (keyword == "RETAIN") process.retain = from_word<Retain>(value).value_or(process.retain);
  if (keyword == "REQUEUE") process.requeue = value == "YES";
  if (keyword == "PRTY") process.priority = static_cast<int>(to_number(value).value_or(process.priority));
  if (keyword == "CLASS")
    process.session_class = static_cast<int>(to_number(value).value_or(process.session_class));
  if (keyword == "STARTT" && value.find('&') == std::string::npos)
    process.start = read_start_time(value, date_form);
  if (keyword == "MAXDELAY") {
    const Duration delay =
        value == "QUEUED" ? std::chrono::minutes(30) : read_hours(value).value_or(Duration());
    process.max_delay = delay == Duration() ? ProcessDefinition::unlimited : delay;
  }
}

}  // namespace

void apply_settings(const ControlStatement& settings, DateForm date_form, ProcessDefinition& process) {
  for (const Parameter& setting : settings.parameters)
    apply_setting(setting.keyword, to_upper(setting.coded), date_form, process);
  if (process.retain == Retain::initial && process.start.is_set())
    throw BadValue{{}, "STARTT and RETAIN=INITIAL exclude each other", "remove one"};
  if (process.retain == Retain::yes && process.start.date)
    throw BadValue{
        {}, "with RETAIN=YES, STARTT cannot have a date", "give a day of the week, or a time alone"};
}

void set_text(ControlStatement& settings, const std::string& keyword, const std::string& value) {
  std::erase_if(settings.parameters, [&](const Parameter& old) { return old.keyword == keyword; });
  settings.parameters.push_back({keyword, value, value});
}

std::string setting_text(const ControlStatement& settings, std::string_view keyword) {
  const Parameter* setting = settings.parameter(keyword);
  return setting == nullptr ? "" : setting->coded;
}

}  // namespace djc
