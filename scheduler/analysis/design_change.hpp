#pragma once

#include <map>
#include <optional>

#include "scheduler/analysis/design.hpp"

namespace djc {

/// A change to a design, as the names and cards that its jobs are to have. Each method throws Error if the
/// change would be unsound, or more than a card can say.
class DesignChange {
 public:
  struct Job {
    Name name;
    std::optional<NetCard> card;
  };

  explicit DesignChange(const Design& design) : design_(design) {}

  /// The one job that NAME or NET.NAME stands for.
  [[nodiscard]] Vertex find(const QualifiedName& name) const;

  /// A job that is in no network joins the other's.
  void link(Vertex from, Vertex to);
  void unlink(Vertex from, Vertex to);
  /// Takes the job out of its network, and links each of its predecessors to each of its successors.
  void detach(Vertex job);
  void rename_job(Vertex job, Name name);
  void rename_net(Name old, Name name);

  std::map<Vertex, Job> changed;

 private:
  Job& draft(Vertex job);
  NetCard& card_of(Vertex job);
  void add_successor(Vertex from, const QualifiedName& successor);
  void remove_successor(Vertex from, const QualifiedName& successor);
  void add_to_count(Vertex job, int more);
  [[nodiscard]] bool leads_to(Vertex from, Vertex to) const;

  const Design& design_;
};

}  // namespace djc
