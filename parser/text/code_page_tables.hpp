#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace djc {

// scripts/packaging/code_page_tables.py writes these for a standalone program.

/// The character for each value of one byte.
using CodeRow = std::array<std::uint32_t, 256>;

inline constexpr std::uint32_t no_character = 0x7FFF'FFFF;
/// Added to a character that has two codes, on the one that is read and never written.
inline constexpr std::uint32_t read_only_code = 0x8000'0000;

struct CodePageTable {
  std::string_view names;  ///< With a blank before and after each.
  const CodeRow* single_bytes;
  /// For each first byte of a pair, the row for the second, or null. Empty if there are no pairs.
  std::span<const CodeRow* const> pairs;
  bool has_shifts;  ///< Pairs stand between X'0E' and X'0F', as in EBCDIC.
};

std::span<const CodePageTable> code_page_tables();

}  // namespace djc
