#include "parser/text/converter.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include DJC_ICONV_HEADER

namespace djc {

Converter::Converter(const std::string& from, const std::string& to)
    : handle_(iconv_open(to.c_str(), from.c_str())) {}

Converter::~Converter() {
  if (exists()) iconv_close(handle_);
}

bool Converter::exists() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

void Converter::convert(std::string& input, std::string& output, std::size_t unit) {
  char* next = input.data();
  std::size_t left = input.size();
  for (std::array<char, 1024> block{}; left > 0;) {
    char* out = block.data();
    std::size_t room = block.size();
    const int failure = iconv(handle_, &next, &left, &out, &room) == static_cast<std::size_t>(-1) ? errno : 0;
    output.append(block.data(), out);
    if (failure == EINVAL) break;
    if (failure != EILSEQ) continue;
    output += "\uFFFD";
    next += std::min(unit, left);
    left -= std::min(unit, left);
  }
  input.erase(0, input.size() - left);
}

void Converter::finish(std::string& output) {
  std::array<char, 32> block{};
  char* out = block.data();
  std::size_t room = block.size();
  iconv(handle_, nullptr, nullptr, &out, &room);
  output.append(block.data(), out);
}

}  // namespace djc
