#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

void check_cycle(CheckContext& check) {
  for (const CyclePath& cycle : check.run.walk.cycles) {
    const auto [from, to] = cycle.cut;
    std::string path;
    for (std::size_t i = 0; i < cycle.path.size(); ++i) {
      if (i == cycle.path.size() / 2 && cycle.left_out > 0)
        path += fmt::format("({} more) -> ", cycle.left_out);
      path += check.name_of(cycle.path[i], from) + " -> ";
    }
    const Anchor anchor = check.edge_anchor(from, check.design[to].qualified_name());
    check.report(from, anchor, fmt::format("a cycle: {}{}", path, check.name_of(to, from)),
                 fmt::format("remove one dependency. For example, remove {0} from the {1} of {2}, and lower "
                             "the NHOLD of {0} by 1",
                             check.design[to].name, anchor.keyword, check.design[from].name));
  }
}

}  // namespace djc
