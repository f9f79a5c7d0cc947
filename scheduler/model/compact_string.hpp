#pragma once

#include <memory>
#include <string>

namespace djc {

/// A string that is nearly always empty, and so takes the room of one pointer.
class CompactString {
 public:
  CompactString() = default;
  CompactString(std::string text)
      : text_(text.empty() ? nullptr : std::make_unique<std::string>(std::move(text))) {}
  CompactString(const CompactString& other) : CompactString(other.str()) {}
  CompactString(CompactString&&) noexcept = default;
  CompactString& operator=(CompactString other) noexcept {
    text_.swap(other.text_);
    return *this;
  }
  ~CompactString() = default;

  [[nodiscard]] bool empty() const { return !text_; }
  [[nodiscard]] std::string str() const { return text_ ? *text_ : std::string(); }

 private:
  std::unique_ptr<std::string> text_;
};

}  // namespace djc
