#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "parser/text/unload.hpp"

namespace djc {

/// The members in a file of TSO's TRANSMIT, by name. A sequential data set is one member.
using TransmittedMembers = std::map<std::string, UnloadedMember>;

/// Throws Error, or NotText if they cannot be JCL.
TransmittedMembers read_transmit_file(std::string_view bytes, const std::string& file);

// Such a file is read as a folder: its members have paths such as `prod.xmi/PAYCALC`.

/// By its first bytes.
bool is_transmit_file(const std::string& path);
/// For such a file, which is read once. Throws as read_transmit_file() does.
const TransmittedMembers& transmitted_members(const std::string& path);
/// Null unless the path is that of a member of such a file.
const UnloadedMember* transmitted_member(const std::string& path);

}  // namespace djc
