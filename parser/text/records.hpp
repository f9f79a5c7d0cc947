#pragma once

#include <string>
#include <string_view>

#include "parser/text/byte_source.hpp"
#include "parser/text/code_page.hpp"
#include "parser/text/columns.hpp"
#include "parser/text/not_text.hpp"
#include "scheduler/model/error.hpp"

namespace djc {

// Data sets have records, not lines. These put a line end after each.

inline constexpr std::size_t max_record_bytes = 32760;

/// The length that a descriptor word gives, which includes the word; 0 if this is not one.
std::size_t described_length(std::string_view bytes);
NotText broken_record(const std::string& file, std::size_t number);
/// Whether the bytes are records that each begin with a record descriptor word. `whole` says that no more
/// follow.
bool has_descriptor_words(std::string_view bytes, bool whole);
/// Blocks of such records are taken too. Throws Error where the chain of words breaks.
Bytes split_at_descriptor_words(Bytes source, std::string file, char line_end);

/// The size of records that have nothing between them.
struct FixedLength {
  std::size_t length = 0;  ///< 0 if the file has no such records.
  /// Else in characters, as in a file that was turned into Unicode with its records as they were.
  bool in_bytes = true;

  explicit operator bool() const { return length > 0; }
};

/// From the start of the decoded text. `page` is none for UTF-8.
FixedLength fixed_length_of(std::string_view text, const std::optional<CodePage>& page);

/// Decodes them too.
Bytes split_fixed_records(Bytes source, FixedLength fixed, const std::optional<CodePage>& page);

}  // namespace djc
