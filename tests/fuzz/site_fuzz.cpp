#include "parser/site/site_reader.hpp"
#include "tests/fuzz/target.hpp"

namespace djc {

void fuzz(std::string_view input) {
  const auto is_sound = [](const std::vector<Finding>& findings) {
    return std::ranges::count(findings, Severity::error, &Finding::severity) == 0;
  };
  std::vector<Finding> findings;
  const SetSite read = read_site(lines_of(input), findings);
  if (!is_sound(findings)) return;
  const SetSite again = read_site(lines_of(read.digest), findings);
  ensure(is_sound(findings) && again.site->groups_on_mains == read.site->groups_on_mains &&
             again.site->classes == read.site->classes,
         "what the store keeps of a deck gives the same site");
}

}  // namespace djc
