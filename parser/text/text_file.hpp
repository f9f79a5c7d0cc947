#pragma once

#include <optional>
#include <string>

#include "parser/text/code_page.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/not_text.hpp"
#include "parser/text/records.hpp"
#include "scheduler/model/error.hpp"

namespace djc {

/// What the user has said about files that do not show their code page.
using Encoding = std::optional<CodePage>;

/// Finds out how the bytes were saved, and gives them as lines of text. An EBCDIC `encoding` takes the place
/// of 037, and any other that of Windows-1252, so that one run can read files of both kinds. Throws NotText
/// or Error.
Bytes decoded_text(Bytes bytes, const std::string& file, const Encoding& encoding);

/// Whether the start of a file that is not text has a JOB statement in it, in ASCII or in EBCDIC.
bool has_job_card_inside(const std::string& path);

/// How a file was saved.
struct TextForm {
  std::optional<CodePage>
      code_page{};  ///< None for UTF-8, and for Windows-1252 in the lines that are not that.
  bool ebcdic = false;
  bool described = false;  ///< By record descriptor words.
  FixedLength fixed{};
};

/// What decoded_text() finds.
TextForm form_of(std::string_view bytes, const std::string& file, const Encoding& encoding);

inline LineReader open_text(const std::string& path, const Encoding& encoding) {
  return {decoded_text(open_file(path), path, encoding), path};
}

}  // namespace djc
