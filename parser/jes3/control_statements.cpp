#include "parser/jes3/control_statements.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "parser/cards/values.hpp"
#include "parser/jes3/parameters.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"

namespace djc {
namespace {

/// A positional operand, under a name of our own.
Parameter positional(std::string_view keyword, std::string_view text) {
  return {std::string(keyword), from_1252(text), from_1252(text)};
}

ControlStatement read_keywords(CardStatement& statement, Verb verb) {
  ControlStatement control{verb};
  ParameterReader parameters(statement, verb, statement.operands());
  while (const auto parameter = parameters.next()) merge_main(control, {verb, {parameter->to_model()}});
  if (verb == Verb::dataset) parameters.require("DDNAME", "name");
  if (verb == Verb::xmit) parameters.require("DEST", "node");
  return control;
}

ControlStatement read_format(CardStatement& statement) {
  const std::string_view device = ListCursor(statement.operands()).next().value_or("");
  if (device != "PR" && device != "PU") {
    statement.error(fault::syntax, statement.span_of(device), "//*FORMAT begins with PR or PU",
                    "code PR for printed output, or PU for punched");
    return {Verb::format};
  }
  ControlStatement format{Verb::format, {positional("TYPE", device)}};
  ParameterReader parameters(statement, Verb::format, from(statement.operands(), device.size() + 1));
  while (const auto parameter = parameters.next()) {
    const Keyword& keyword = *parameter->keyword;
    const Span span = statement.span_of(parameter->whole);
    if (!keyword.only_on.empty() && keyword.only_on != device) {
      statement.error(fault::bad_value, span,
                      fmt::format("{} is only for //*FORMAT {}", keyword.name, keyword.only_on), "remove it");
    } else if (device == "PR" && keyword.name == "COPIES" &&
               std::get<Subparameters>(parameter->value).front() == Subparameter(keyword.max)) {
      statement.error(fault::bad_value, statement.span_of(parameter->coded), "COPIES cannot be 255",
                      "code a number from 0 to 254");
    } else if (is_among(keyword.name, "CARRIAGE FCB") && parameters.met("CARRIAGE") &&
               parameters.met("FCB")) {
      statement.error(fault::bad_value, span, "CARRIAGE and FCB exclude each other", "remove one");
    }
    format.parameters.push_back(parameter->to_model());
  }
  parameters.require("DDNAME", "name, or DDNAME= with no name for all the job's output");
  return format;
}

ControlStatement read_route(CardStatement& statement) {
  std::string_view rest = statement.operands();
  take_field(rest);
  const std::string_view node = take_field(rest);
  try {
    as_dotted_words(node, {"//*ROUTE XEQ", nullptr, 1, 2});
  } catch (const BadValue& bad) {
    statement.error(fault::bad_value, statement.span_of(bad.part), bad.cause, bad.remedy);
    return {Verb::route};
  }
  return {Verb::route, {positional("DEST", node)}};
}

}  // namespace

void merge_main(ControlStatement& main, const ControlStatement& later) {
  for (Parameter parameter : later.parameters) {
    // A list of DD names that is too long for one card is coded again on the next.
    const auto* begun =
        is_among(parameter.keyword, "FETCH SETUP") ? main.find<NameList>(parameter.keyword) : nullptr;
    if (auto* more = std::get_if<NameList>(&parameter.value);
        begun != nullptr && more != nullptr && more->except == begun->except) {
      more->names.insert(more->names.begin(), begun->names.begin(), begun->names.end());
      parameter.coded = fmt::format("{}({})", more->except ? "/" : "", fmt::join(more->names, ","));
    }
    std::erase_if(main.parameters,
                  [&](const Parameter& earlier) { return earlier.keyword == parameter.keyword; });
    main.parameters.push_back(std::move(parameter));
  }
}

ControlStatement read_control(CardStatement& statement, Verb verb) {
  std::string_view text = statement.operands();
  switch (verb) {
    case Verb::format: return read_format(statement);
    case Verb::route: return read_route(statement);
    case Verb::process: return {verb, {positional("DSP", take_field(text))}};
    case Verb::signon: return {verb, {positional("STATION", take_field(text).substr(0, 5))}};
    case Verb::message:
    case Verb::command: return {verb, {positional("TEXT", text)}};
    default: return keywords_of(verb).empty() ? ControlStatement{verb} : read_keywords(statement, verb);
  }
}

}  // namespace djc
