#!/usr/bin/env python3
"""Runs a fuzzer, with the project's own examples as seeds. Further arguments go to libFuzzer."""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MARKS = {"site": "GROUP,", "scenario": r"^(run|job|expect|\*)", "process": " PROCESS ", "log": "IEF40|IAT\\d|HASP"}
MARKS["table"] = "(?i)^.*job.*[,;].*(start|elapsed|duration)"
MARKS["project"] = r"^\[nights|^(site|encoding|include) ="


def examples():
    yield from (path.read_text() for path in sorted((ROOT / "scenarios").rglob("*")) if path.is_file())
    for path in sorted([*ROOT.glob("docs/*.md"), *ROOT.glob("tests/transcripts/*.txt")]):
        yield from re.findall(r"^-- \S+ --\n(.*?)(?=^\$ |^-- \S+ --$)", path.read_text(), flags=re.M | re.S)
    for path in sorted(ROOT.glob("tests/parser/*.cpp")):
        yield from re.findall(r'R"\((.*?)\)"', path.read_text(), flags=re.S)


def saved_forms(text):
    lines = [line.encode("cp037", "replace") for line in text.splitlines()]
    yield text.replace("\n", "\r\n").encode("utf-16")
    yield b"".join(line.ljust(80, b"\x40") for line in lines)
    yield b"".join((len(line) + 4).to_bytes(2, "big") + b"\0\0" + line for line in lines)


def transmitted_forms(texts):
    sys.path.append(str(ROOT / "tests" / "programs"))
    import transmit

    for record_format in transmit.FIXED, transmit.VARIABLE:
        yield transmit.sequential(texts[0], record_format)
        for is_pdse in False, True:
            members = {"A": "//A JOB\n//S EXEC PGM=X\n", "B": ""}
            yield transmit.library(members, record_format, {"C": "A"}, "HELLO", is_pdse)


def dictionary():
    """The parser's own keywords."""
    literals = re.findall(r'"([^"\n]*)"', "".join(path.read_text() for path in ROOT.glob("parser/**/*.cpp")))
    return sorted({word for text in literals for word in re.findall(r"\b[A-Z][A-Z0-9]+\b|^[a-z]+$", text)})


def main():
    fuzzer = Path(sys.argv[1]).resolve()
    reader = fuzzer.name.removesuffix("_fuzz")
    texts = [text for text in examples() if re.search(MARKS.get(reader, "^//"), text, flags=re.M)]
    seeds = [text.encode() for text in texts] + [
        form for text in texts[:9] * (reader in ("text", "log", "jcl")) for form in saved_forms(text)
    ]
    if reader == "transmit":
        seeds = list(transmitted_forms(texts))
    with tempfile.TemporaryDirectory() as name:
        corpus, words = Path(name) / "corpus", Path(name) / "words"
        corpus.mkdir()
        for index, seed in enumerate(seeds):
            (corpus / str(index)).write_bytes(seed)
        words.write_text("".join(f'"{word}"\n' for word in dictionary()))
        # With the JCL reader's many branches, the entropic schedule spends five sixths of the time choosing inputs.
        options = [f"-dict={words}", "-max_len=2000", "-timeout=20", "-entropic=0", f"-artifact_prefix={fuzzer}-"]
        sys.exit(subprocess.run([fuzzer, *options, *sys.argv[2:], corpus], stdin=subprocess.DEVNULL).returncode)


if __name__ == "__main__":
    main()
