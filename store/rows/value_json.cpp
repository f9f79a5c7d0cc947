#include "store/rows/value_json.hpp"

#include <SQLiteCpp/Exception.h>
#include <nlohmann/json.hpp>
#include <sqlite3.h>

namespace djc {
namespace {

using Json = nlohmann::ordered_json;

Json encode(const std::monostate& /*omitted*/) { return nullptr; }
Json encode(std::integral auto number) { return number; }
Json encode(const std::string& text) { return text; }
Json encode(Spelled auto value) { return word(value); }
Json encode(Date date) { return date_text(date); }

template <typename T>
Json encode(const std::optional<T>& value) {
  return value ? encode(*value) : Json(nullptr);
}

Json encode(const OutputLimit& limit) {
  return {
      {"amount", encode(limit.amount)}, {"action", encode(limit.action)}, {"percent", encode(limit.percent)}};
}

Json encode(const Deadline& deadline) {
  return {{"minutes", deadline.time / std::chrono::minutes(1)},
          {"relative", deadline.relative},
          {"type", std::string(1, deadline.type)},
          {"date", encode(deadline.date)},
          {"cycle", encode(deadline.cycle)},
          {"day", deadline.cycle ? Json(deadline.day) : Json(nullptr)}};
}

Json encode(const NameList& list) { return {{"except", list.except}, {"names", list.names}}; }

Json encode(const Subparameters& parts) {
  Json list = Json::array();
  for (const Subparameter& part : parts)
    list.push_back(std::visit([](const auto& one) { return encode(one); }, part));
  return list;
}

std::optional<std::int64_t> number_in(const Json& json) {
  return json.is_null() ? std::nullopt : std::optional(json.get<std::int64_t>());
}

template <Spelled Enum>
std::optional<Enum> word_in(const Json& json) {
  return json.is_null() ? std::nullopt : from_word<Enum>(json.get<std::string>());
}

std::optional<Date> date_in(const Json& json) {
  if (json.is_null()) return std::nullopt;
  const auto text = json.get<std::string>();
  return Date(std::chrono::year(std::stoi(text)) / std::stoi(text.substr(5)) / std::stoi(text.substr(8)));
}

Subparameters subparameters_in(const Json& json) {
  Subparameters parts;
  for (const Json& part : json) {
    Subparameter& added = parts.emplace_back();
    if (part.is_number()) added = part.get<std::int64_t>();
    if (part.is_string()) added = part.get<std::string>();
  }
  return parts;
}

Value decode(const Json& json) {
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_number()) return json.get<std::int64_t>();
  if (json.is_string()) return json.get<std::string>();
  if (json.is_array()) return subparameters_in(json);
  if (json.contains("names")) return NameList{json.at("except"), json.at("names")};
  if (json.contains("amount")) {
    return OutputLimit{number_in(json.at("amount")), word_in<LimitAction>(json.at("action")),
                       number_in(json.at("percent"))};
  }
  return Deadline{.time = std::chrono::minutes(json.at("minutes").get<std::int64_t>()),
                  .relative = json.at("relative"),
                  .type = json.at("type").get<std::string>().at(0),
                  .date = date_in(json.at("date")),
                  .cycle = word_in<Cycle>(json.at("cycle")),
                  .day = number_in(json.at("day")).value_or(0)};
}

}  // namespace

std::string to_json(const Value& value) {
  return std::visit([](const auto& one) { return encode(one); }, value).dump(-1, ' ', true);
}

Value value_from_json(const std::string& text) {
  try {
    return decode(Json::parse(text));
  } catch (const std::exception&) {
    throw SQLite::Exception("a parameter's value cannot be read", SQLITE_CORRUPT);
  }
}

}  // namespace djc
