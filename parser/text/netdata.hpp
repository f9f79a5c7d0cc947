#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "parser/text/binary_cursor.hpp"

namespace djc {

/// RECFM and LRECL.
struct RecordFormat {
  enum class Kind : std::uint8_t {
    other,
    variable,
    fixed,
    undefined
  };  ///< As the first two bits of RECFM count.

  Kind kind = Kind::other;
  std::size_t length = 0;
};

/// The data set in a file of IBM's NETDATA format, which TSO's TRANSMIT writes.
struct NetData {
  struct Record {
    std::string bytes;
    std::size_t offset = 0;
  };

  std::string last_qualifier;  ///< Of its name, in EBCDIC; empty if it has none.
  bool is_unload = false;      ///< IEBCOPY has made a sequential data set of a library.
  RecordFormat format;
  std::vector<Record> records;
};

bool begins_like_netdata(std::string_view bytes);
/// A message that was sent with the data set is left out. Throws Error.
NetData read_netdata(std::string_view bytes, const std::string& file);

/// Adds the records of a block, each behind a record descriptor word. A variable block is one record here.
void append_records(std::string& records, BinaryCursor block, RecordFormat format);

}  // namespace djc
