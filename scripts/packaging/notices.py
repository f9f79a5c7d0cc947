"""The notices that the libraries in a standalone djc ask for, in Debian's copies."""
import re
from pathlib import Path

# The path of each is below the fetched sources, unless it begins with a slash.
IN_BOTH = {
    "CaDiCaL": "cadical/LICENSE",
    "CLI11": "/usr/share/doc/libcli11-dev/copyright",
    "fmt": "fmtlib/LICENSE.rst",
    "nlohmann/json": "/usr/share/doc/nlohmann-json3-dev/copyright",
    "robin-map": "/usr/share/doc/robin-map-dev/copyright",
    "SQLite": "sqlite3/LICENSE.md",
    "SQLiteCpp": "sqlitecpp/LICENSE.txt",
    "toml++": "/usr/share/doc/libtomlplusplus-dev/copyright",
}
IN_ONE = {
    "windows": {"MinGW-w64, with winpthreads": "/usr/share/doc/mingw-w64-common/copyright"},
    "linux": {"The GNU C Library": "/usr/share/doc/libc6/copyright"},
}

INTRODUCTION = """\
djc contains the libraries below, as Debian supplies them. `apt-get source` gets the source of each. To link djc with
another version of one, run scripts/package in djc's source.

djc also contains parts of Boost, and GCC's run-time libraries. Their licences ask for no notice with a program.
"""


def notices(system: str, sources: Path) -> str:
    texts = {name: (sources / path).read_text(encoding="utf-8") for name, path in (IN_BOTH | IN_ONE[system]).items()}
    # A Debian notice only names the licences that every Debian system has.
    for name in sorted(set(re.findall(r"/usr/share/common-licenses/([\w.-]*\w)", "".join(texts.values())))):
        path = Path("/usr/share/common-licenses", name)
        texts[f"The text of {path}"] = path.read_text(encoding="utf-8")
    return INTRODUCTION + "".join(f"\n{'=' * 79}\n{name}\n{'=' * 79}\n\n{text}" for name, text in texts.items())
