#include <string>
#include <vector>

#include "scheduler/model/error.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

bool has_graphviz() { return false; }

std::vector<std::string> run_graphviz(const std::string& /*dot*/,
                                      const std::vector<const char*>& /*formats*/) {
  throw Error("SVG needs Graphviz, and this djc was built without it",
              "write DOT with `-o FILE.dot`, and draw it with Graphviz's own program: dot -Tsvg -O FILE.dot");
}

}  // namespace djc
