#include "scheduler/model/name.hpp"

#include <map>
#include <mutex>

namespace djc {
namespace {

struct LongNames {
  std::mutex lock;
  std::map<std::uint64_t, std::string> texts;
};

LongNames& long_names() {
  static LongNames names;
  return names;
}

}  // namespace

Name Name::untruncated(std::string_view text) {
  if (text.size() <= max_length) return Name(text);
  Name name;
  name.bits_ = std::hash<std::string_view>()(text) | long_mark;
  const std::lock_guard guard(long_names().lock);
  long_names().texts.emplace(name.bits_, text);
  return name;
}

std::string Name::long_text() const {
  const std::lock_guard guard(long_names().lock);
  return long_names().texts.at(bits_);
}

}  // namespace djc
