"""Packs a standalone djc with its manual, examples and notices: assemble.py windows|linux BUILD_FOLDER"""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from manual import web_page
from notices import notices

ROOT = Path(__file__).resolve().parents[2]

# The program, the tool that strips it, and the kind of archive.
FORMS = {"windows": ("djc.exe", "x86_64-w64-mingw32-strip", "zip"), "linux": ("djc", "strip", "gztar")}


def fill(folder: Path, system: str, build: Path) -> None:
    program, strip, _ = FORMS[system]
    shutil.copytree(ROOT / "scenarios", folder / "scenarios", ignore=shutil.ignore_patterns("djc.db*"))
    shutil.copytree(ROOT / "docs", folder / "docs", ignore=shutil.ignore_patterns("*.md"))
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        (folder / page.relative_to(ROOT)).with_suffix(".html").write_text(web_page(page), encoding="utf-8")
    (folder / "NOTICES.txt").write_text(notices(system, build / "sources"), encoding="utf-8")
    subprocess.run([strip, "-o", folder / program, build / system / program], check=True)


def main(system: str, build: Path) -> None:
    version = re.findall(r"project\(djc VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
    with tempfile.TemporaryDirectory() as scratch:
        fill(Path(scratch, "djc"), system, build)
        print(shutil.make_archive(str(build / f"djc-{version}-{system}"), FORMS[system][2], scratch, "djc"))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]).resolve())
