"""Checks that folders include each other one way only: check_includes.py ROOT"""
import re
import sys
from collections import defaultdict, deque
from pathlib import Path

TOP_FOLDERS = ("system", "scheduler", "parser", "store", "cli")
RENDERERS = ("cli/text", "cli/json", "cli/graph", "cli/report", "cli/summary")

# What a folder and its subfolders must not reach, even through others. The CMake targets keep the top folders apart.
FORBIDDEN = {
    "cli/results": ("cli/wording", "cli/terminal", "cli/work", *RENDERERS),
    "cli/wording": ("cli/terminal", "cli/work", *RENDERERS),
    "cli/work": ("cli/terminal", "cli/arguments", *RENDERERS),
    **{renderer: ("cli/work", "cli/arguments", "cli/commands") for renderer in RENDERERS},
}

# For each folder, the folders that it includes, each with the first line that does so.
Includes = dict[str, dict[str, str]]


def read_includes(root: Path) -> Includes:
    includes: Includes = defaultdict(dict)
    for path in sorted(path for top in TOP_FOLDERS for path in (root / top).rglob("*.[ch]pp")):
        name = path.relative_to(root)
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            match = re.match(r'\s*#\s*include\s*"(.+)/[^/]+"', line)
            if match and match[1] != name.parent.as_posix():
                includes[name.parent.as_posix()].setdefault(match[1], f"{name}:{number}: {line}")
    return dict(includes)


def shortest_ways(includes: Includes, start: str) -> dict[str, list[str]]:
    """For each folder that can be reached, the include lines that lead to it."""
    ways: dict[str, list[str]] = {}
    waiting: deque[tuple[str, list[str]]] = deque([(start, [])])
    while waiting:
        folder, way = waiting.popleft()
        for target, line in includes.get(folder, {}).items():
            if target not in ways:
                ways[target] = [*way, line]
                waiting.append((target, ways[target]))
    return ways


def is_within(folder: str, parent: str) -> bool:
    return f"{folder}/".startswith(f"{parent}/")


def find_faults(includes: Includes) -> list[str]:
    faults = []
    for folder in includes:
        forbidden = [other for parent, others in FORBIDDEN.items() if is_within(folder, parent) for other in others]
        for target, way in shortest_ways(includes, folder).items():
            if target == folder:
                faults.append("\n  ".join([f"{folder} is on a circle of includes:", *way]))
            elif any(is_within(target, other) for other in forbidden):
                faults.append("\n  ".join([f"{folder} must not depend on {target}:", *way]))
    return faults


def main(root: Path) -> str | None:
    includes = read_includes(root)
    if not includes:
        return f"there is no source code in {root}"
    return "\n".join(find_faults(includes)) or None


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
