#include "parser/jes3/net_values.hpp"

#include <fmt/format.h>

#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"

namespace djc {

Value as_job_names(std::string_view coded, const Keyword& keyword) {
  constexpr std::size_t usual_names = 4;
  NameList list;
  list.names.reserve(usual_names);
  ListCursor items(inside_brackets(coded));
  while (const auto item = items.next()) {
    if (std::ssize(list.names) == keyword.max) {
      throw BadValue{*item, fmt::format("{} names more than {} jobs", keyword.name, keyword.max),
                     "let one of the successors release the rest, such as an IEFBR14 job"};
    }
    list.names.push_back(read_name(*item, "a job name"));
  }
  if (list.names.empty()) {
    throw BadValue{coded, fmt::format("{} names no job", keyword.name), "name a successor, or leave it out"};
  }
  return list;
}

Value as_netrel(std::string_view coded, const Keyword& keyword) {
  const auto items = read_items(coded, keyword, 2, 2, "(netid,jobname)");
  return NameList{.names = {std::get<std::string>(as_identifier(items[0], {"NETID"})),
                            read_name(items[1], "a job name")}};
}

Value as_device_pool(std::string_view coded, const Keyword& keyword) {
  const std::vector<std::string_view> items = items_of(coded);
  if (!coded.starts_with('(') || items.empty()) {
    throw BadValue{coded, "DEVPOOL needs a list in brackets",
                   "code DEVPOOL=(ANY|NET[,device,count]...[,SDGxx]...)"};
  }
  Subparameters pool{items[0].empty() ? "ANY" : std::get<std::string>(as_choice(items[0], keyword))};
  for (std::size_t i = 1; i < items.size(); ++i) {
    const std::string_view device = items[i];
    if (device.empty() || device.size() > 8) {
      throw BadValue{device, "a device name has 1 to 8 characters", "code a name such as 3490 or TAPE"};
    }
    pool.emplace_back(std::string(device));
    const bool staging_drive_group = device.starts_with("SDG") && device.size() == 5;
    if (staging_drive_group) continue;
    if (++i == items.size()) {
      throw BadValue{device, fmt::format("DEVPOOL has no count for {}", device),
                     "follow each device with a count"};
    }
    pool.emplace_back(read_number(items[i], "a count of devices", keyword.min, keyword.max));
  }
  return pool;
}

}  // namespace djc
