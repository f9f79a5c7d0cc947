#include "cli/graph/graphviz.hpp"

#include <filesystem>
#include <memory>

#include <dlfcn.h>
#include <gvc.h>

#include "scheduler/model/error.hpp"

namespace djc {
namespace {

/// It is loaded on first use, since it would slow the start of every other command. Null if it cannot be.
void* graphviz_library() {
  static void* const library = [] {
    void* as_built = dlopen(DJC_GRAPHVIZ_FILE, RTLD_NOW | RTLD_GLOBAL);
    return as_built != nullptr
               ? as_built
               : dlopen(std::filesystem::path(DJC_GRAPHVIZ_FILE).filename().c_str(), RTLD_NOW | RTLD_GLOBAL);
  }();
  return library;
}

template <typename Function>
Function* from_library(const char* name) {
  void* function = has_graphviz() ? dlsym(graphviz_library(), name) : nullptr;
  if (function == nullptr)
    throw Error("Graphviz's library " DJC_GRAPHVIZ_FILE " cannot be loaded", "install Graphviz");
  return reinterpret_cast<Function*>(function);
}

#define DJC_CALL(function) from_library<decltype(function)>(#function)

[[noreturn]] void fail_to_draw() {
  throw Error("Graphviz could not lay out this graph",
              "draw a part of it, with `djc graph --net` or `--around`");
}

/// Graphviz 13 changed the type of the length.
template <typename Length>
std::string rendered(int (*render)(GVC_t*, Agraph_t*, const char*, char**, Length*), GVC_t* context,
                     Agraph_t* graph, const char* format) {
  char* bytes = nullptr;
  Length length = 0;
  if (render(context, graph, format, &bytes, &length) != 0) fail_to_draw();
  std::string drawing(bytes, length);
  DJC_CALL(gvFreeRenderData)(bytes);
  return drawing;
}

}  // namespace

bool has_graphviz() { return graphviz_library() != nullptr; }

std::vector<std::string> run_graphviz(const std::string& dot, const std::vector<const char*>& formats) {
  static GVC_t* const context = DJC_CALL(gvContext)();
  DJC_CALL(agseterr)(AGMAX);
  const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(DJC_CALL(agmemread)(dot.c_str()),
                                                            DJC_CALL(agclose));
  if (!graph || DJC_CALL(gvLayout)(context, graph.get(), "dot") != 0) fail_to_draw();
  std::vector<std::string> drawings;
  drawings.reserve(formats.size());
  for (const char* format : formats)
    drawings.push_back(rendered(DJC_CALL(gvRenderData), context, graph.get(), format));
  DJC_CALL(gvFreeLayout)(context, graph.get());
  return drawings;
}

}  // namespace djc
