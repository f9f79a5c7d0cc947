#!/usr/bin/env python3
"""Runs each transcript, and compares what the commands print with what it says.

A transcript is a .txt file here. A line `-- NAME --` begins a file, which is written into a new folder that also has
the project's scenarios/. A line `$ COMMAND` is run there by bash, and the lines below it are what it prints, on either
stream, followed by `[exit N]` unless N is 0. What stands before the first of these is comment.

With --package, a command is left out if it ends in `# not standalone`: it needs REXX, Graphviz or iconv. For Windows,
so is one that ends in `# not on Windows`: it needs git, a symbolic link, or a file name that Windows does not allow.

The fenced blocks of the README and of docs/ that are marked `console` are transcripts too, one for each document.
"""
import argparse
import difflib
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LEFT_OUT = {None: (), "linux": ("# not standalone",), "windows": ("# not standalone", "# not on Windows")}


def play(transcript, folder, djc, left_out):
    environment = {"PATH": f"{djc.parent}:{os.environ['PATH']}", "HOME": str(folder), "LC_ALL": "C.UTF-8"}
    played = ""
    for part in re.split(r"^(?=\$ |-- \S+ --$)", transcript, flags=re.M):
        head, _, body = part.partition("\n")
        if head.startswith("$ ") and not head.endswith(left_out):
            result = subprocess.run(
                ["bash", "-c", head[2:]],
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                timeout=60,
            )
            part = f"{head}\n{result.stdout}" + (f"[exit {result.returncode}]\n" if result.returncode else "")
        elif head.startswith("-- "):
            path = folder / head[3:-3]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(body)
        played += part
    return played


def replayed(path, djc, left_out):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "scenarios").symlink_to(ROOT / "scenarios")
        if path.suffix == ".txt":
            return play(path.read_text(), folder, djc, left_out)
        return re.sub(
            r"(?<=^```console\n).*?(?=^```$)",
            lambda block: play(block[0], folder, djc, left_out),
            path.read_text(),
            flags=re.M | re.S,
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("djc", type=Path)
    parser.add_argument(
        "--rewrite", action="store_true", help="write what was printed into the files; then review the diff"
    )
    parser.add_argument("--package", choices=["linux", "windows"], help="the standalone program that djc is")
    options = parser.parse_args()
    paths = [*sorted(Path(__file__).parent.glob("*.txt")), ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    failed = 0
    for path in paths:
        wanted, found = path.read_text(), replayed(path, options.djc.resolve(), LEFT_OUT[options.package])
        if found != wanted and options.rewrite:
            path.write_text(found)
        elif found != wanted:
            failed += 1
            sys.stdout.writelines(
                difflib.unified_diff(wanted.splitlines(True), found.splitlines(True), str(path), "printed")
            )
    print(f"{len(paths) - failed} transcripts passed, {failed} failed")
    sys.exit(failed > 0)


if __name__ == "__main__":
    main()
