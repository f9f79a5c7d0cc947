#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "parser/steps/effective_statement.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

enum class DataStatus : std::uint8_t { created, old, shared, extended };
constexpr auto words(DataStatus /*tag*/) { return spellings("NEW", "OLD", "SHR", "MOD"); }

/// What djc needs of a DD statement. Each value is a view into its operands.
struct DdOperands {
  DdOperands() = default;
  /// With `checked`, what is wrong is reported on that statement, whose operands these must be.
  explicit DdOperands(std::string_view operands, const EffectiveStatement* checked = nullptr);

  std::string_view all{};
  std::string_view data_set{};
  std::string_view later_dd{};                             ///< DDNAME=
  std::optional<DataStatus> status = DataStatus::created;  ///< None if DISP cannot be read.
  bool has_disp = false;
  bool is_deleted = false;  ///< Its normal disposition is coded as DELETE.
  bool is_dummy = false;
  bool is_in_stream = false;
  bool is_sysout = false;
  bool is_internal_reader = false;
  bool has_reference = false;        ///< Some operand has a backward reference.
  bool has_unknown_operand = false;  ///< A symbol with no value stands for whole operands.
};

/// The operands of a procedure's DD statement, once another has overridden them.
std::string overridden_dd(std::string_view own, std::string_view override);

}  // namespace djc
