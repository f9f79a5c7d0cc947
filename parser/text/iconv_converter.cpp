#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "parser/text/converter.hpp"

#include DJC_ICONV_HEADER

namespace djc {

struct Converter::State {
  iconv_t handle;
};

Converter::Converter(const std::string& from, const std::string& to) {
  iconv_t handle = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) != -1) state_ = std::make_unique<State>(State{handle});
}

Converter::~Converter() {
  if (exists()) iconv_close(state_->handle);
}

std::string_view Converter::remedy() { return "give a code page such as 1047, or a name from `iconv -l`"; }

void Converter::convert(std::string& input, std::string& output, std::size_t unit) {
  char* next = input.data();
  std::size_t left = input.size();
  for (std::array<char, 1024> block{}; left > 0;) {
    char* out = block.data();
    std::size_t room = block.size();
    const int failure =
        iconv(state_->handle, &next, &left, &out, &room) == static_cast<std::size_t>(-1) ? errno : 0;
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
  iconv(state_->handle, nullptr, nullptr, &out, &room);
  output.append(block.data(), out);
}

}  // namespace djc
