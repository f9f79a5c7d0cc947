#pragma once

// The graph algorithms that the analyses need. Boost.Graph is slow to compile, so it stays behind this.

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace djc {

using Vertex = std::uint32_t;
using Edge = std::pair<Vertex, Vertex>;

inline std::vector<Edge> reversed(std::vector<Edge> edges) {
  for (Edge& edge : edges) std::swap(edge.first, edge.second);
  return edges;
}

/// For each vertex, where its edges lead, in the order given.
class Adjacency {
 public:
  Adjacency() = default;
  Adjacency(std::size_t vertices, const std::vector<Edge>& edges);

  [[nodiscard]] Vertex size() const { return static_cast<Vertex>(starts_.size() - 1); }
  [[nodiscard]] std::size_t edges() const { return targets_.size(); }
  std::span<const Vertex> operator[](Vertex from) const {
    return {targets_.data() + starts_[from], targets_.data() + starts_[from + 1]};
  }

 private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<Vertex> targets_;
};

/// For each vertex, the number of its strongly connected component. No edge leads to a lower number.
std::vector<Vertex> ordered_components(std::size_t vertices, const std::vector<Edge>& edges);

/// A cycle, and the edge from its last vertex back to its first.
struct CyclePath {
  Edge cut;
  std::vector<Vertex> path;  ///< Only its two ends, if it is long.
  std::size_t left_out = 0;
};

struct Walk {
  /// With all their cuts made, no cycle is left.
  std::vector<CyclePath> cycles;
  /// Every edge but those cuts goes forward in this order.
  std::vector<Vertex> order;
  std::vector<Vertex> place;  ///< Of each vertex in that order, from 1.

  [[nodiscard]] bool goes_forward(Vertex from, Vertex to) const { return place[from] < place[to]; }
};

/// Begins where the graph does, so that the edges it cuts are those that lead back.
Walk walk_depth_first(const Adjacency& edges);

/// One shortest cycle through the lowest vertex of each strongly connected component that has one,
/// beginning at that vertex, which is not repeated at the end. They come in the order of their first
/// vertices.
std::vector<std::vector<Vertex>> cycle_of_each_component(std::size_t vertices,
                                                         const std::vector<Edge>& edges);

}  // namespace djc
