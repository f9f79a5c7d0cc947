#pragma once

// The value types of //*FORMAT. Each throws BadValue.

#include "parser/jes3/keywords.hpp"

namespace djc {

/// [[step.][procstep.]ddname]; empty stands for all the job's output.
Value as_dd_reference(std::string_view coded, const Keyword& keyword);
/// One of the choices, or up to four words of `min` to `max` characters.
Value as_word_list(std::string_view coded, const Keyword& keyword);
/// DS or (pages[,records])
Value as_chain_size(std::string_view coded, const Keyword& keyword);
/// (copies[,(group,...)]) or (group,...), read as one list: the copies, then the groups.
Value as_copies(std::string_view coded, const Keyword& keyword);
/// name[.remote], a device number, (type) or (type,name)
Value as_destination(std::string_view coded, const Keyword& keyword);
/// A word, but not the one that JES3 keeps for itself.
Value as_writer(std::string_view coded, const Keyword& keyword);
/// One of the choices, or (name[,number]) with a name of 1 to 4 characters and a number from `min` to `max`.
Value as_module(std::string_view coded, const Keyword& keyword);

}  // namespace djc
