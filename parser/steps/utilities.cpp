#include "parser/steps/utilities.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

namespace djc {
namespace {

template <typename... Texts>
constexpr auto name_list(const Texts&... texts) {
  return std::array{Name(texts)...};
}

constexpr auto copy_programs = name_list("IEBGENER", "ICEGENER", "SYNCGENR", "IEBEDIT");
constexpr auto other_copiers = name_list("IEBCOPY", "IEBPTPCH");
constexpr auto sort_programs = name_list("SORT", "ICEMAN", "DFSORT", "SYNCSORT", "IERRCO00", "IGHRCO00");
constexpr auto binders = name_list("IEWL", "HEWL", "IEWBLINK", "HEWLH096", "LINKEDIT");
constexpr auto tso_programs = name_list("IKJEFT01", "IKJEFT1A", "IKJEFT1B");
constexpr auto allocators = name_list("IRXJCL", "BPXBATCH", "BPXBATSL", "ADRDSSU", "IEHPROGM", "FTP",
                                      "DMBATCH", "DGADBATC", "DSNUTILB", "DFSRRC00", "GIMSMP", "SAS");

bool is_in(const auto& names, Name name) { return std::ranges::find(names, name) != names.end(); }

}  // namespace

std::optional<DataAccess> access_by_utility(Name program, Name dd) {
  if (dd == Name("STEPLIB") || dd == Name("JOBLIB")) return DataAccess::reads;
  if (dd == Name("SYSUT1") || dd == Name("SYSUT2")) {
    if (program == Name("IEBCOMPR")) return DataAccess::reads;
    if (is_in(copy_programs, program) || is_in(other_copiers, program))
      return dd == Name("SYSUT1") ? DataAccess::reads : DataAccess::updates;
    if (program == Name("IEBUPDTE") && dd == Name("SYSUT2")) return DataAccess::updates;
  }
  if (dd == Name("SYSLMOD") && is_in(binders, program)) return DataAccess::updates;
  if (!is_in(sort_programs, program)) return std::nullopt;
  const std::string name = dd.str();
  if (name.starts_with("SORTIN") || name.starts_with("SORTJNF")) return DataAccess::reads;
  return name == "SORTOUT" || name.starts_with("SORTOF") ? std::optional(DataAccess::updates) : std::nullopt;
}

bool allocates_for_itself(Name program) { return is_tso(program) || is_in(allocators, program); }

bool is_tso(Name program) { return is_in(tso_programs, program); }

bool is_copy_program(Name program) { return is_in(copy_programs, program); }

}  // namespace djc
