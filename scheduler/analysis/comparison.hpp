#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "scheduler/analysis/design.hpp"

namespace djc {

/// Which job of a later design each job of an earlier one has become. It has the same node, NETID and name;
/// or, if no other job that is left has that name, the name alone.
struct Matching {
  Matching(const Design& old_design, const Design& new_design);

  const Design& before;
  const Design& after;
  std::vector<std::optional<Vertex>> new_of;
  std::vector<std::optional<Vertex>> old_of;
};

struct KeywordChange {
  std::string keyword;
  std::optional<std::string> before;  ///< None if the job does not have it.
  std::optional<std::string> after;

  friend auto operator<=>(const KeywordChange&, const KeywordChange&) = default;
};

using NamePair = std::pair<QualifiedName, QualifiedName>;

/// What the cards of two designs say differently.
struct CardChanges {
  explicit CardChanges(const Matching& matching);

  std::vector<Vertex> removed;                                         ///< Of the old design.
  std::vector<Vertex> added;                                           ///< Of the new.
  std::vector<std::pair<Vertex, std::vector<KeywordChange>>> changed;  ///< Of the new.
  std::vector<NamePair> edges_removed;
  std::vector<NamePair> edges_added;
};

/// The jobs of each design in the networks that the changes touch, and in all that a NETREL, a submission or
/// a claim joins to those. Nothing can have changed for any other job.
std::pair<Design, Design> changed_parts(const Matching& matching, const CardChanges& differences);

}  // namespace djc
