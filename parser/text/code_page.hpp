#pragma once

#include <optional>
#include <string>
#include <vector>

#include "parser/text/byte_source.hpp"
#include "parser/text/converter.hpp"

namespace djc {

/// A character set that Converter knows.
class CodePage {
 public:
  /// By its name, or by IBM's number for it, such as 1047. Throws Error if there is none.
  explicit CodePage(const std::string& name);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// The bytes of a code unit.
  [[nodiscard]] std::size_t unit() const;
  [[nodiscard]] bool is_ebcdic() const { return ebcdic_; }
  /// Whether one code unit is the line end NEL. Latin-1 has it at X'85', where Windows-1252 has an ellipsis.
  [[nodiscard]] bool has_next_line() const { return has_next_line_; }

  /// The same text in UTF-8. What the code page lacks becomes U+FFFD.
  [[nodiscard]] Bytes decode(Bytes source) const;

  /// z/OS takes the bytes X'5B', X'7B' and X'7C' for $, # and @, whatever a code page shows there. So in the
  /// text from `offset` on, each of those changes places with the character that this page has at its byte.
  void swap_national_characters(std::string& text, std::size_t offset) const;

 private:
  std::string name_;
  bool ebcdic_ = false;
  bool has_shifts_ = false;  ///< It is EBCDIC with double-byte text.
  bool has_next_line_ = false;
  std::vector<std::pair<char32_t, char32_t>> swapped_;
};

/// Between UTF-8 and the records of one code page. Each record stands alone.
class RecordCodec {
 public:
  explicit RecordCodec(CodePage page) : page_(std::move(page)), decoder_(page_.name(), "UTF-8") {}

  void decode(std::string record, std::string& text);
  /// The same for a card. z/OS counts its columns in bytes, so after double-byte text this adds blanks that
  /// keep columns 72 to 80 in their place.
  void decode_card(std::string_view record, std::string& text);
  std::string encode(std::string text);

 private:
  CodePage page_;
  Converter decoder_;
  std::optional<Converter> encoder_;
};

/// A transfer may add the PC's own LF and Ctrl-Z to records that it does not translate.
void translate_pc_controls(std::string& ebcdic);

}  // namespace djc
