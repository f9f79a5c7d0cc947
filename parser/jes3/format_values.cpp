#include "parser/jes3/format_values.hpp"

#include <fmt/format.h>

#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/text/ascii.hpp"

namespace djc {
namespace {

void append_copy_groups(std::string_view coded, const Keyword& keyword, Subparameters& copies) {
  constexpr std::int64_t max_total = 255;
  std::int64_t total = 0;
  for (const std::string_view item :
       read_items(coded, keyword, 1, 8, "(copies,(group,...)) with up to 8 groups")) {
    const std::int64_t group = read_number(item, "a group of copies", 1, max_total);
    copies.emplace_back(group);
    total += group;
  }
  if (total > max_total) {
    throw BadValue{coded, fmt::format("the groups add up to {} copies", total), "keep the total to 255"};
  }
}

std::string read_device(std::string_view part) {
  if (!part.starts_with('/')) return std::get<std::string>(as_dotted_words(part, {"DEST", nullptr, 1, 2}));
  const std::string_view digits = part.substr(1);
  if ((digits.size() == 3 || digits.size() == 4) && std::ranges::all_of(digits, is_hex_digit)) {
    return std::string(part);
  }
  throw BadValue{part, fmt::format("{} is not a device number", part),
                 "code 3 or 4 hexadecimal digits after /"};
}

}  // namespace

Value as_dd_reference(std::string_view coded, const Keyword& keyword) {
  return coded.empty() ? std::string() : as_dotted_words(coded, keyword);
}

Value as_word_list(std::string_view coded, const Keyword& keyword) {
  if (is_among(coded, keyword.choices)) return std::string(coded);
  NameList list;
  for (const std::string_view item : read_items(coded, keyword, 1, 4, "(name,...) with up to 4 names")) {
    list.names.push_back(
        read_word(item, fmt::format("a name in {}", keyword.name), keyword.min, keyword.max));
  }
  return list;
}

Value as_chain_size(std::string_view coded, const Keyword& keyword) {
  if (is_among(coded, keyword.choices)) return std::string(coded);
  Subparameters size;
  for (const std::string_view item : read_items(coded, keyword, 1, 2, "DS or (pages[,records])")) {
    size.emplace_back(read_number(item, keyword.name, keyword.min, keyword.max));
  }
  return size;
}

Value as_copies(std::string_view coded, const Keyword& keyword) {
  Subparameters copies(1);
  if (items_of(coded).size() > 1 && coded.find('(', 1) == std::string_view::npos &&
      !coded.starts_with("(,")) {
    append_copy_groups(coded, keyword, copies);
    return copies;
  }
  const auto items = read_items(coded, keyword, 1, 2, "(copies[,(group,...)])");
  if (!items[0].empty() || items.size() == 1)
    copies[0] = read_number(items[0], keyword.name, keyword.min, keyword.max);
  if (items.size() == 2) append_copy_groups(items[1], keyword, copies);
  return copies;
}

Value as_destination(std::string_view coded, const Keyword& keyword) {
  if (!coded.starts_with('(')) return read_device(coded);
  const auto items = read_items(coded, keyword, 1, 2, "name or (type[,name])");
  Subparameters destination{read_word(items[0], "a device type", 1, 8)};
  if (items.size() == 2) destination.emplace_back(read_device(items[1]));
  return destination;
}

Value as_writer(std::string_view coded, const Keyword& keyword) {
  if (coded == "NJERDR") throw BadValue{coded, "NJERDR is reserved for JES3", "name another writer"};
  return as_word(coded, keyword);
}

Value as_module(std::string_view coded, const Keyword& keyword) {
  if (is_among(coded, keyword.choices)) return std::string(coded);
  const auto items = read_items(coded, keyword, 1, 2, "(name[,number])");
  Subparameters module{read_word(items[0], fmt::format("the name in {}", keyword.name), 1, 4)};
  if (items.size() == 2) {
    module.emplace_back(
        read_number(items[1], fmt::format("the number in {}", keyword.name), keyword.min, keyword.max));
  }
  return module;
}

}  // namespace djc
