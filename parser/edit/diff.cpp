#include "parser/edit/diff.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

struct DiffLine {
  char mark;
  // How many lines of each file come before it.
  std::size_t old_index;
  std::size_t new_index;
};

// Each line knows where it came from, so there is nothing to search for.
std::vector<DiffLine> compare_lines(const SavedFile& before, const Document& after) {
  std::vector<DiffLine> lines;
  std::size_t old_index = 0;
  for (std::size_t new_index = 0; new_index <= after.file.size(); ++new_index) {
    const std::size_t first_added = new_index;
    const auto is_kept = [&](std::size_t line) {
      const std::optional<std::size_t> origin = after.origin_of(line);
      return origin && before.line_for_diff(*origin) == after.file.line_for_diff(line);
    };
    while (new_index < after.file.size() && !is_kept(new_index)) ++new_index;
    const std::size_t kept =
        new_index < after.file.size() ? after.origin_of(new_index).value_or(0) : before.size();
    for (; old_index < kept; ++old_index) lines.push_back({'-', old_index, first_added});
    for (std::size_t added = first_added; added < new_index; ++added)
      lines.push_back({'+', old_index, added});
    if (new_index < after.file.size()) lines.push_back({' ', old_index++, new_index});
  }
  return lines;
}

std::string hunk_text(std::span<const DiffLine> hunk, const SavedFile& before, const SavedFile& after) {
  // To other tools a closing Ctrl-Z is one more line, which `git apply` wants to see.
  const DiffLine& last = hunk.back();
  const std::string_view tail =
      last.old_index + (last.mark == '+' ? 0 : 1) == before.size() ? before.line_after_last() : "";
  const auto range = [&](char other, std::size_t index) {
    const std::size_t count = hunk.size() + (tail.empty() ? 0 : 1) -
                              static_cast<std::size_t>(std::ranges::count(hunk, other, &DiffLine::mark));
    return fmt::format("{},{}", count == 0 ? index : index + 1, count);
  };
  std::string text =
      fmt::format("@@ -{} +{} @@\n", range('+', hunk.front().old_index), range('-', hunk.front().new_index));
  for (const DiffLine& line : hunk) {
    text += line.mark +
            (line.mark == '+' ? after.line_for_diff(line.new_index) : before.line_for_diff(line.old_index));
    if (!text.ends_with('\n')) text += "\n\\ No newline at end of file\n";
  }
  return tail.empty() ? text : fmt::format("{} {}\n\\ No newline at end of file\n", text, tail);
}

/// `git apply` drops the first part of a path and `patch -p0` keeps it, so that part is `./`. Both read C's
/// quoting, and need a tab after a name that has a blank.
std::string name_in_header(const std::string& path) {
  std::string name = real_path(path);
  if (!has_root(name)) name.insert(0, "./");
  std::string escaped;
  for (const char c : name) {
    const auto byte = static_cast<unsigned char>(c);
    escaped += byte < ' ' || c == '"' || c == '\\' ? fmt::format("\\{:03o}", byte) : std::string(1, c);
  }
  if (escaped != name || name.ends_with(' ')) return '"' + escaped + '"';
  return name.find(' ') == std::string::npos ? name : name + '\t';
}

}  // namespace

std::string unified_diff(const SavedFile& before, const Document& after) {
  if (before.bytes() == after.file.bytes()) return "";
  constexpr std::size_t context = 3;
  const std::vector<DiffLine> lines = compare_lines(before, after);
  std::string text = fmt::format("--- {0}\n+++ {0}\n", name_in_header(before.path()));
  for (std::size_t first = 0; first < lines.size(); ++first) {
    if (lines[first].mark == ' ') continue;
    std::size_t last = first;
    for (std::size_t next = first; next < lines.size() && next <= last + 2 * context + 1; ++next) {
      if (lines[next].mark != ' ') last = next;
    }
    const std::size_t start = first - std::min(first, context);
    text += hunk_text(std::span(lines).subspan(start, std::min(last + context + 1, lines.size()) - start),
                      before, after.file);
    first = last;
  }
  return text;
}

}  // namespace djc
