#pragma once

#include <memory>
#include <string>
#include <vector>

#include "parser/text/netdata.hpp"

namespace djc {

struct UnloadedMember {
  std::string name;                              ///< In EBCDIC.
  bool is_alias = false;                         ///< Of a member that is in the library too.
  std::shared_ptr<const std::string> records{};  ///< Each behind a record descriptor word.
};

/// The members of a PDS or a PDSE, from the records that IEBCOPY has unloaded. Throws Error, or NotText for a
/// library of programs.
std::vector<UnloadedMember> read_unload(const std::vector<NetData::Record>& records, const std::string& file);

}  // namespace djc
