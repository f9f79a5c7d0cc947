#include "scheduler/analysis/graph.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <queue>
#include <ranges>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/range/iterator_range_core.hpp>

namespace djc {
namespace {

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                 boost::no_property, Vertex, Vertex>;

constexpr Vertex unreached = std::numeric_limits<Vertex>::max();

std::vector<Vertex> components_of(const Graph& graph) {
  std::vector<Vertex> component(num_vertices(graph));
  std::vector<boost::default_color_type> colors(num_vertices(graph));
  const auto index = get(boost::vertex_index, graph);
  boost::strong_components(graph, boost::make_iterator_property_map(component.begin(), index),
                           boost::color_map(boost::make_iterator_property_map(colors.begin(), index)));
  return component;
}

// The search stays inside one component, so all the searches can share `parent` and together take linear
// time.
std::vector<Vertex> shortest_cycle(const Graph& graph, const std::vector<Vertex>& component, Vertex start,
                                   std::vector<Vertex>& parent) {
  std::queue<Vertex> frontier;
  for (frontier.push(start); !frontier.empty(); frontier.pop()) {
    const Vertex from = frontier.front();
    for (const Vertex to : boost::make_iterator_range(adjacent_vertices(from, graph))) {
      if (to == start) {
        std::vector<Vertex> cycle{from};
        while (cycle.back() != start) cycle.push_back(parent[cycle.back()]);
        std::ranges::reverse(cycle);
        return cycle;
      }
      if (component[to] != component[start] || parent[to] != unreached) continue;
      parent[to] = from;
      frontier.push(to);
    }
  }
  return {};
}

class Walker : public boost::default_dfs_visitor {
 public:
  Walker(Walk& walk, std::vector<Vertex>& stack) : walk_(walk), stack_(stack) {}

  // Until a vertex is finished, its place is that on the stack.
  void discover_vertex(Vertex vertex, const Graph& /*graph*/) {
    walk_.place[vertex] = static_cast<Vertex>(stack_.size());
    stack_.push_back(vertex);
  }

  void finish_vertex(Vertex vertex, const Graph& graph) {
    stack_.pop_back();
    walk_.order.push_back(vertex);
    walk_.place[vertex] = static_cast<Vertex>(num_vertices(graph) - walk_.order.size());
  }

  void back_edge(Graph::edge_descriptor edge, const Graph& graph) {
    constexpr std::size_t ends = 16;
    const auto path = std::span(stack_).subspan(walk_.place[target(edge, graph)]);
    CyclePath& cycle = walk_.cycles.emplace_back(
        CyclePath{{path.back(), path.front()}, {}, path.size() - std::min(path.size(), 2 * ends)});
    const auto head = path.first(std::min(path.size(), ends));
    cycle.path.assign(head.begin(), head.end());
    std::ranges::copy(path.subspan(head.size() + cycle.left_out), std::back_inserter(cycle.path));
  }

 private:
  Walk& walk_;
  std::vector<Vertex>& stack_;
};

}  // namespace

std::vector<std::vector<Vertex>> cycle_of_each_component(std::size_t vertices,
                                                         const std::vector<Edge>& edges) {
  std::vector<std::vector<Vertex>> cycles;
  if (edges.empty()) return cycles;
  const Graph graph(boost::edges_are_unsorted_multi_pass, edges.begin(), edges.end(),
                    static_cast<Vertex>(vertices));
  const std::vector<Vertex> component = components_of(graph);
  std::vector<bool> searched(vertices);
  std::vector<Vertex> parent(vertices, unreached);
  for (Vertex start = 0; start < vertices; ++start) {
    if (searched[component[start]]) continue;
    searched[component[start]] = true;
    std::vector<Vertex> cycle = shortest_cycle(graph, component, start, parent);
    if (!cycle.empty()) cycles.push_back(std::move(cycle));
  }
  return cycles;
}

Adjacency::Adjacency(std::size_t vertices, const std::vector<Edge>& edges)
    : starts_(vertices + 1), targets_(edges.size()) {
  for (const Edge& edge : edges) ++starts_[edge.first];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (const auto& [from, to] : std::views::reverse(edges)) targets_[--starts_[from]] = to;
}

Walk walk_depth_first(const Adjacency& edges) {
  // One more vertex leads to all the others: first to those that nothing else leads to.
  const Vertex origin = edges.size();
  std::vector<Edge> sorted;
  sorted.reserve(edges.edges() + origin);
  std::vector<bool> reached(origin);
  for (Vertex from = 0; from < origin; ++from) {
    for (const Vertex to : edges[from]) {
      sorted.emplace_back(from, to);
      reached[to] = true;
    }
  }
  for (const bool wanted : {false, true}) {
    for (Vertex to = 0; to < origin; ++to) {
      if (reached[to] == wanted) sorted.emplace_back(origin, to);
    }
  }
  const Graph graph(boost::edges_are_sorted, sorted.begin(), sorted.end(), origin + 1,
                    static_cast<Vertex>(sorted.size()));
  Walk walk{.cycles = {}, .order = {}, .place = std::vector<Vertex>(origin + 1)};
  walk.order.reserve(origin + 1);
  std::vector<Vertex> stack;
  std::vector<boost::default_color_type> colors(origin + 1);
  boost::depth_first_visit(
      graph, origin, Walker(walk, stack),
      boost::make_iterator_property_map(colors.begin(), get(boost::vertex_index, graph)));
  walk.order.pop_back();
  std::ranges::reverse(walk.order);
  return walk;
}

std::vector<Vertex> ordered_components(std::size_t vertices, const std::vector<Edge>& edges) {
  if (vertices == 0) return {};
  // Tarjan's algorithm numbers a component after all those that it leads to. Given the edges reversed, it
  // also keeps unrelated vertices in their own order.
  const std::vector<Edge> back = reversed(edges);
  return components_of(
      Graph(boost::edges_are_unsorted_multi_pass, back.begin(), back.end(), static_cast<Vertex>(vertices)));
}

}  // namespace djc
