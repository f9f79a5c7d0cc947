#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

/// Reads the fields of a record of a TRANSMIT file. Numbers have their high byte first.
class BinaryCursor {
 public:
  /// `offset` is where the record begins in the file.
  BinaryCursor(std::string_view record, const std::string& file, std::size_t offset)
      : rest_(record), file_(file), offset_(offset) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }

  std::string_view take(std::size_t length, std::string_view what) {
    if (length > rest_.size()) fail(fmt::format("{} is incomplete", what));
    const std::string_view field = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return field;
  }

  std::uint64_t number(std::size_t length, std::string_view what) {
    std::uint64_t value = 0;
    for (const char byte : take(length, what)) value = value << 8U | static_cast<unsigned char>(byte);
    return value;
  }

  /// A cursor for the next bytes, which this one passes over.
  BinaryCursor part(std::size_t length, std::string_view what) {
    return {take(length, what), file_, offset_};
  }

  [[noreturn]] void fail(std::string_view cause,
                         const std::string& remedy = "transfer the whole file again, in binary") const {
    throw Error(fmt::format("{}: at byte {} of this TRANSMIT file, {}", file_, offset_, cause), remedy);
  }

 private:
  std::string_view rest_;
  const std::string& file_;
  std::size_t offset_;
};

}  // namespace djc
