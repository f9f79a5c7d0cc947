#pragma once

#include <string_view>
#include <vector>

#include "scheduler/model/data_use.hpp"

namespace djc {

/// What a command of IDCAMS does to a data set, or to that of a DD statement.
struct IdcamsUse {
  std::string_view name;  ///< A view into the command.
  bool is_dd = false;
  DataAccess access = DataAccess::reads;
};

/// For DEFINE, DELETE, REPRO, PRINT, BLDINDEX, EXPORT, IMPORT and ALTER NEWNAME, also after THEN or ELSE.
std::vector<IdcamsUse> uses_in_idcams_command(std::string_view command);

}  // namespace djc
