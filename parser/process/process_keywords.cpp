#include "parser/process/process_keywords.hpp"

#include <array>

#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/process/items.hpp"
#include "parser/process/start_time_reader.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// Y stands for YES.
Value as_abbreviation(std::string_view coded, const Keyword& keyword) {
  for (std::string_view choices = keyword.choices; !choices.empty() && !coded.empty();) {
    if (const std::string_view choice = take_field(choices); choice.starts_with(coded))
      return std::string(choice);
  }
  return as_choice(coded, keyword);
}

Value as_node(std::string_view coded, const Keyword& keyword) {
  // In place of a name from the network map there may be an address.
  if (const auto [kind, address] = split_operand(coded);
      is_among(kind, "TCPNAME UDT33NAM UDT33NAME") && !address.empty())
    return std::string(coded);
  const bool valid = !coded.empty() && coded.size() <= 16 && std::ranges::all_of(coded, [](char c) {
    return is_name_character(c) || c == '.' || c == '_' || c == '-';
  });
  if (valid) return std::string(coded);
  throw BadValue{coded, fmt::format("{} cannot be '{}'", keyword.name, coded),
                 "code 1 to 16 letters, digits, $, #, @ and full stops"};
}

Value as_delay(std::string_view coded, const Keyword& /*keyword*/) {
  if (coded.empty() || is_among(coded, "UNLIMITED QUEUED 0") ||
      (coded.find(':') != std::string_view::npos && read_hours(coded)))
    return std::string(coded);
  throw BadValue{coded, fmt::format("MAXDELAY cannot be {}", coded), "code UNLIMITED, QUEUED, 0 or hh:mm:ss"};
}

Value as_checkpoint(std::string_view coded, const Keyword& keyword) {
  return as_number(coded.substr(0, coded.size() - (coded.ends_with('K') || coded.ends_with('M') ? 1 : 0)),
                   keyword);
}

Value as_character(std::string_view coded, const Keyword& /*keyword*/) {
  const bool hex =
      coded.size() == 5 && coded.starts_with("X'") && is_hex_digit(coded[2]) && is_hex_digit(coded[3]);
  if (coded.ends_with('\'') && (hex || (coded.size() == 4 && coded.starts_with("C'"))))
    return std::string(coded);
  throw BadValue{coded, fmt::format("PRIMECHAR cannot be {}", coded), "code X'xx' or C'c'"};
}

/// Up to `min` items, of which the one at `max` is among the choices, if there are any and it is coded.
Value as_positions(std::string_view coded, const Keyword& keyword) {
  const auto items = read_items(coded, keyword, 1, static_cast<std::size_t>(keyword.min),
                                fmt::format("(...) with up to {} parts", keyword.min));
  const std::string_view chosen =
      std::ssize(items) > keyword.max ? trim(items[static_cast<std::size_t>(keyword.max)]) : "";
  return chosen.empty() || keyword.choices.empty() ? Value(true) : as_choice(chosen, keyword);
}

Value as_volumes(std::string_view coded, const Keyword& keyword) {
  const std::vector<std::string_view> items = items_of(coded);
  for (std::size_t i = 0; i < items.size(); ++i) {
    const auto [word, serials] = split_operand(trim(items[i]));
    if (word.empty() && !serials.empty() && (i == 2 || i == 3)) as_number(serials, keyword);
    for (const std::string_view serial : items_of(word == "SER" ? serials : ""))
      read_word(trim(serial), "a volume serial number", 1, 6);
  }
  return true;
}

/// A list whose own keywords are those of the statement that has this keyword's name.
Value as_sublist(std::string_view coded, const Keyword& keyword) {
  for (const Item& item : items_in(inside_brackets(coded))) {
    const Keyword* inner = find_process_keyword(keyword.name, item.word);
    if (inner != nullptr) inner->type(item.value, *inner);
  }
  return true;
}

// `short_name` is the least that a keyword may be cut to, and `only_on` lists its statements. Where z/OS has
// more values than VM, as for UNIT, RECFM and the rest of DISP, any is taken.
// clang-format off
constexpr auto process_keywords = std::to_array<Keyword>({
    {"SNODE",      as_node,         0, 0,     "",                   "",      "PROCESS SUBMIT"},
    {"PNODE",      as_node,         0, 0,     "",                   "",      "PROCESS SUBMIT"},
    {"CLASS",      as_number,       1, 255,   "",                   "",      "PROCESS SUBMIT"},
    {"PRTY",       as_number,       0, 15,    "",                   "",      "PROCESS SUBMIT"},
    {"HOLD",       as_abbreviation, 0, 0,     "YES NO CALL",        "",      "PROCESS SUBMIT"},
    {"RETAIN",     as_abbreviation, 0, 0,     "YES NO INITIAL",     "",      "PROCESS SUBMIT"},
    {"REQUEUE",    as_abbreviation, 0, 0,     "YES NO",             "",      "PROCESS SUBMIT"},
    {"STARTT",     nullptr,         0, 0,     "",                   "",      "PROCESS SUBMIT"},
    {"MAXDELAY",   as_delay,        0, 0,     "",                   "",      "PROCESS SUBMIT"},
    {"NOTIFY",     as_text,         1, 64,    "",                   "",      "PROCESS SUBMIT"},
    {"PACCT",      as_text,         0, 256,   "",                   "",      "PROCESS SUBMIT"},
    {"SACCT",      as_text,         0, 256,   "",                   "",      "PROCESS SUBMIT"},
    {"PNODEID",    as_positions,    3, 0,     "",                   "",      "PROCESS SUBMIT"},
    {"SNODEID",    as_positions,    3, 0,     "",                   "",      "PROCESS SUBMIT"},
    {"NEWNAME",    as_identifier,   0, 0,     "",                   "",      "SUBMIT"},
    {"SUBNODE",    as_choice,       0, 0,     "PNODE SNODE",        "",      "SUBMIT"},
    {"PROC",       as_word,         1, 8,     "",                   "",      "SUBMIT"},
    {"DSN",        as_text,         1, 1024,  "",                   "",      "SUBMIT FROM TO JOB"},
    {"GROUP",      nullptr,         0, 0,     "",                   "",      "FROM TO"},
    {"PNODE",      nullptr,         0, 0,     "",                   "",      "FROM TO JOB TASK"},
    {"SNODE",      nullptr,         0, 0,     "",                   "",      "FROM TO JOB TASK"},
    {"BATCHID",    as_word,         1, 8,     "",                   "",      "JOB"},
    {"PGM",        as_word,         1, 8,     "",                   "",      "TASK"},
    {"PARM",       nullptr,         0, 0,     "",                   "",      "TASK"},
    {"CKPT",       as_checkpoint,   0, 2147483647, "",              "",      "COPY"},
    {"COMPRESS",   nullptr,         0, 0,     "",                   "COMP",  "COPY"},
    {"PRIMECHAR",  as_character,    0, 0,     "",                   "PRIME", "COPY"},
    {"EXTENDED",   as_sublist,      0, 0,     "",                   "EXT",   "COPY"},
    {"CMPRLEVEL",  as_number,       1, 9,     "",                   "CMP",   "EXTENDED"},
    {"WINDOWSIZE", as_number,       8, 15,    "",                   "WIN",   "EXTENDED"},
    {"MEMLEVEL",   as_number,       1, 9,     "",                   "MEM",   "EXTENDED"},
    {"DISP",       as_positions,    3, 0,     "OLD SHR",            "",      "FROM"},
    {"DISP",       as_positions,    3, 0,     "NEW OLD RPL SHR MOD", "",     "TO"},
    {"LINK",       as_positions,    4, 2,     "W M R RR WR MR MW",  "",      "FROM JOB"},
    {"LINK",       as_positions,    4, 2,     "W M WR MR MW",       "",      "TO"},
    {"VSAMCAT",    as_positions,    5, 3,     "NULL W M MW",        "",      "FROM TO"},
    {"SFSDIR",     as_positions,    2, 1,     "CRE NOCRE",          "",      "FROM TO"},
    {"PROTECT",    as_abbreviation, 0, 0,     "YES NO",             "",      "TO"},
    {"TYPE",       as_word,         1, 8,     "",                   "",      "FROM TO"},
    {"VOL",        as_volumes,      1, 255,   "",                   "",      "FROM TO"},
    {"LABEL",      as_sublist,      0, 0,     "",                   "",      "FROM TO"},
    {"RETPD",      as_number,       0, 9999,  "",                   "",      "LABEL"},
    {"DCB",        as_sublist,      0, 0,     "",                   "",      "FROM TO"},
    {"BLKSIZE",    as_number,       0, 32760, "",                   "",      "DCB"},
    {"LRECL",      as_number,       0, 32767, "",                   "",      "DCB"},
    {"DEN",        as_number,       0, 4,     "",                   "",      "DCB"},
    {"DSORG",      as_word,         2, 4,     "",                   "",      "DCB"},
    {"RECFM",      as_word,         1, 4,     "",                   "",      "DCB"},
    {"TRTCH",      as_choice,       0, 0,     "C E T ET COMP XF NOCOMP NF", "", "DCB"},
    {"UNIT",       nullptr,         0, 0,     "",                   "",      "FROM TO"},
    {"SYSOPTS",    nullptr,         0, 0,     "",                   "",      "FROM TO JOB TASK"},
    {"IOEXIT",     nullptr,         0, 0,     "",                   "",      "FROM TO"},
    {"SELECT",     nullptr,         0, 0,     "",                   "",      "FROM"},
    {"EXCLUDE",    nullptr,         0, 0,     "",                   "",      "FROM"},
    {"REPLACE",    nullptr,         0, 0,     "",                   "",      "FROM COPY"},
    {"NOREPLACE",  nullptr,         0, 0,     "",                   "",      "FROM COPY"},
    {"OLDDATE",    nullptr,         0, 0,     "",                   "",      "FROM TO COPY"},
});
// clang-format on

}  // namespace

const Keyword* find_process_keyword(std::string_view statement, std::string_view word) {
  for (const Keyword& keyword : process_keywords) {
    const bool is_named =
        keyword.name == word || (!keyword.short_name.empty() && word.starts_with(keyword.short_name) &&
                                 keyword.name.starts_with(word));
    if (is_named && is_among(statement, keyword.only_on)) return &keyword;
  }
  return nullptr;
}

bool has_password_in_clear(std::string_view keyword, std::string_view value) {
  return is_among(keyword, "PNODEID SNODEID USERID LINK VSAMCAT") &&
         value.find('*') != std::string_view::npos;
}

}  // namespace djc
