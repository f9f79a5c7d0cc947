#pragma once

#include <map>
#include <string_view>

#include "scheduler/model/data_use.hpp"

namespace djc {

/// Adds the DD names that a control card of IEBCOPY has in INDD and OUTDD.
void add_dds_of_iebcopy_card(std::string_view card, std::map<Name, DataAccess>& dds);

}  // namespace djc
