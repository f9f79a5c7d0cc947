#pragma once

#include <optional>

#include "scheduler/model/data_use.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// D1: what a well-known program does with one of its DD names.
std::optional<DataAccess> access_by_utility(Name program, Name dd);

/// Whether the program is known to use data sets for which it has no DD statement.
bool allocates_for_itself(Name program);

/// P8: whether it copies SYSUT1 to SYSUT2.
bool is_copy_program(Name program);
/// Whether it runs TSO commands from SYSTSIN.
bool is_tso(Name program);

}  // namespace djc
