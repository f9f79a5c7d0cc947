#include "scheduler/model/behaviour.hpp"

#include <fnmatch.h>

namespace djc {
namespace {

// A pattern holds only name characters and `*`, so fnmatch's other wildcards cannot occur.
bool part_matches(const std::string& pattern, Name name) {
  if (pattern.find('*') == std::string::npos) return Name(pattern) == name;
  return pattern.size() == 1 || fnmatch(pattern.c_str(), name.str().c_str(), 0) == 0;
}

}  // namespace

bool JobPattern::matches(const QualifiedName& name) const {
  return part_matches(net, name.net) && part_matches(job, name.job);
}

void Behaviour::draw(RandomKey random_key) {
  constexpr Name failure_code("U4095");
  if (spread) duration = spread->at(random_key.share());
  if (fails && random_key.of(1).share() < share_of(*fails)) outcome = Outcome{.abend = failure_code};
}

}  // namespace djc
