#include "parser/jes3/net_statement.hpp"

#include "parser/jes3/parameters.hpp"

namespace djc {
namespace {

template <typename Enum>
void set_policy(std::optional<Enum>& policy, const Value& value) {
  policy = from_word<Enum>(std::get<std::string>(value));
}

/// False for the keywords of device set-up, which the engine has no use for (N16).
bool set_field(NetCard& card, std::string_view keyword, const Value& value) {
  if (keyword == "NETID") {
    card.id = Name(std::get<std::string>(value));
  } else if (keyword == "NHOLD") {
    card.nhold = static_cast<std::int32_t>(std::get<std::int64_t>(value));
  } else if (keyword == "RELEASE") {
    const std::vector<std::string>& names = std::get<NameList>(value).names;
    card.release = std::vector<Name>(names.begin(), names.end());
  } else if (keyword == "NETREL") {
    const std::vector<std::string>& names = std::get<NameList>(value).names;
    card.netrel = {Name(names[0]), Name(names[1])};
  } else if (keyword == "NORMAL") {
    set_policy(card.policies.normal, value);
  } else if (keyword == "ABNORMAL") {
    set_policy(card.policies.abnormal, value);
  } else if (keyword == "ABCMP") {
    set_policy(card.policies.abcmp, value);
  } else if (keyword == "NRCMP") {
    set_policy(card.policies.nrcmp, value);
  } else if (keyword == "OPHOLD") {
    card.ophold = std::get<bool>(value);
  } else {
    return false;
  }
  return true;
}

}  // namespace

void read_net(CardStatement& statement, JobDefinition& job) {
  NetCard card;
  ControlStatement device_setup{Verb::net};
  ParameterReader parameters(statement, Verb::net, statement.operands());
  while (const auto parameter = parameters.next()) {
    if (!set_field(card, parameter->keyword->name, parameter->value)) {
      device_setup.parameters.push_back(parameter->to_model());
    }
  }
  parameters.require("NETID", "name");
  if (card.id.empty()) return;
  job.net = std::move(card);
  if (!device_setup.parameters.empty()) job.controls.change().push_back(std::move(device_setup));
}

}  // namespace djc
