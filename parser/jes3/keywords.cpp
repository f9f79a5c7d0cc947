#include "parser/jes3/keywords.hpp"

#include <array>

#include "parser/cards/values.hpp"
#include "parser/jes3/format_values.hpp"
#include "parser/jes3/main_values.hpp"
#include "parser/jes3/net_values.hpp"
#include "scheduler/model/definition.hpp"

namespace djc {
namespace {

// clang-format off
constexpr auto net_keywords = std::to_array<Keyword>({
    {"NETID",    as_identifier,  0, 0,                 "",               "ID"},
    {"NHOLD",    as_number,      0, max_nhold,         "",               "HC"},
    {"RELEASE",  as_job_names,   1, max_release_names, "",               "RL"},
    {"NETREL",   as_netrel,      0, 0,                 "",               "NR"},
    {"NORMAL",   as_choice,      0, 0,                 "D F R",          "NC"},
    {"ABNORMAL", as_choice,      0, 0,                 "D F R",          "AB"},
    {"ABCMP",    as_choice,      0, 0,                 "NOKP KEEP",      "AC"},
    {"NRCMP",    as_choice,      0, 0,                 "HOLD NOHO FLSH", "PC"},
    {"OPHOLD",   as_yes_no,      0, 0,                 "",               "OH"},
    {"RELSCHCT", as_number,      0, 32767,             "",               "RS"},
    {"DEVPOOL",  as_device_pool, 1, 32767,             "ANY NET"},
    {"DEVRELSE", as_yes_no},
});

constexpr auto main_keywords = std::to_array<Keyword>({
    {"ACMAIN",   as_word,          1, 8},
    {"BYTES",    as_limit,         1, 999999},
    {"CARDS",    as_limit,         0, 9999},
    {"CLASS",    as_word,          1, 8},
    {"DEADLINE", as_deadline},
    {"EXPDTCHK", as_yes_no},
    {"FAILURE",  as_choice,        0, 0, "RESTART CANCEL HOLD PRINT"},
    {"FETCH",    as_selection,     1, 3, "ALL NONE SETUP"},
    {"HOLD",     as_yes_no},
    {"IORATE",   as_choice,        0, 0, "LOW MED HIGH"},
    {"JOURNAL",  as_yes_no},
    {"LINES",    as_limit,         0, 9999},
    {"LREGION",  as_kilobytes,     0, 9999},
    {"ORG",      as_dotted_words,  1, 2},
    {"PAGES",    as_limit,         1, 16777215},
    {"PROC",     as_word,          2, 2},
    {"RINGCHK",  as_yes_no},
    {"SETUP",    as_selection,     1, 3, "JOB HWS THWS DHWS"},
    {"SPART",    as_word,          1, 8},
    {"SYSTEM",   as_selection,     1, 1, "ANY JGLOBAL JLOCAL"},
    {"THWSSEP",  as_choice,        0, 0, "IGNORE PREFER REQUIRE"},
    {"TRKGRPS",  as_number_pair,   1, 9},
    {"TYPE",     as_choice,        0, 0, "ANY VS2"},
    {"UPDATE",   as_data_set_names},
    {"USER",     as_word,          1, 8},
});

constexpr auto format_keywords = std::to_array<Keyword>({
    {"DDNAME",   as_dd_reference, 1, 3},
    {"CARRIAGE", as_word,         1, 8,        "",                             "", "PR"},
    {"CHARS",    as_word_list,    1, 4,        "STANDARD",                     "", "PR"},
    {"CHNSIZE",  as_chain_size,   1, 255,      "DS"},
    {"COMPACT",  as_word,         1, 8},
    {"CONTROL",  as_choice,       0, 0,        "PROGRAM SINGLE DOUBLE TRIPLE", "", "PR"},
    {"COPIES",   as_copies,       0, 255},
    {"DEST",     as_destination},
    {"EXTWTR",   as_writer,       1, 8},
    {"FCB",      as_word,         1, 4,        "",                             "", "PR"},
    {"FLASH",    as_module,       0, 255,      "STANDARD",                     "", "PR"},
    {"FORMS",    as_text,         1, 8},
    {"INT",      as_yes_no,       0, 0,        "",                             "", "PU"},
    {"MODIFY",   as_module,       0, 3,        "",                             "", "PR"},
    {"OVFL",     as_choice,       0, 0,        "ON OFF",                       "", "PR"},
    {"PRTY",     as_number,       0, 255},
    {"STACKER",  as_choice,       0, 0,        "STANDARD S C",                 "", "PR"},
    {"THRESHLD", as_number,       1, 99999999, "",                             "", "PR"},
    {"TRAIN",    as_word,         1, 8,        "",                             "", "PR"},
});

constexpr auto dataset_keywords = std::to_array<Keyword>({
    {"DDNAME", as_dotted_words, 1, 3},
    {"MODE",   as_choice, 0, 0, "E C"},
    {"J",      as_yes_no},
    {"CLASS",  as_word,   1, 1, "NO MSGCLASS"},
});

constexpr auto netacct_keywords = std::to_array<Keyword>({
    {"PNAME",  as_text, 1, 20},
    {"ACCT",   as_text, 1, 8},
    {"BLDG",   as_text, 1, 8},
    {"DEPT",   as_text, 1, 8},
    {"ROOM",   as_text, 1, 8},
    {"USERID", as_text, 1, 8},
});

constexpr auto xmit_keywords = std::to_array<Keyword>({
    {"DEST",     as_dotted_words,   1, 2},
    {"DLM",      as_two_characters, 2, 2},
    {"SUBCHARS", as_two_characters, 2, 2},
});
// clang-format on

}  // namespace

std::span<const Keyword> keywords_of(Verb verb) {
  switch (verb) {
    case Verb::net: return net_keywords;
    case Verb::main: return main_keywords;
    case Verb::format: return format_keywords;
    case Verb::dataset: return dataset_keywords;
    case Verb::netacct: return netacct_keywords;
    case Verb::xmit: return xmit_keywords;
    default: return {};
  }
}

const Keyword* find_keyword(Verb verb, std::string_view name) {
  if (name.empty()) return nullptr;
  for (const Keyword& keyword : keywords_of(verb)) {
    if (keyword.name == name || keyword.short_name == name) return &keyword;
  }
  return nullptr;
}

}  // namespace djc
