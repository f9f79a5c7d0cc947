"""What the benchmark compares. A suite works in the current folder, and yields lists with the baseline first."""
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import decks
import logs
import shapes

MILLION = 1_000_000
MODEL = Path(__file__).resolve().with_name("simpy_model.py")
WATCH_COST = MODEL.with_name("watch_cost.py")


class Command(NamedTuple):
    label: str
    words: list[str]
    prepare: Callable[[], object] = lambda: None
    scale: float = 1
    prints_seconds: bool = False


Comparisons = Iterator[list[Command]]


def output_of(*words: str) -> bytes:
    return subprocess.run(words, stdout=subprocess.PIPE, check=True).stdout


def simulating(djc: str) -> Comparisons:
    Path("site.init").write_text(decks.SITE)
    for jobs in MILLION // 100, MILLION // 10, MILLION:
        decks.write_network(jobs, Path("network.jcl"), Path("edges.txt"))
        decks.write_with_system(Path("network.jcl"), Path("system.jcl"))
        decks.write_queue(jobs, Path("queue.jcl"))
        yield [
            Command(f"`tsort`, {jobs:,} jobs", ["tsort", "edges.txt"]),
            Command("`check`", [djc, "check", "network.jcl"]),
            Command("`replay --quiet`", [djc, "replay", "-q", "network.jcl"]),
            Command("the same, on 64 initiators", [djc, "replay", "-q", "network.jcl", "--site", "site.init"]),
            Command("the same, with SYSTEM=", [djc, "replay", "-q", "system.jcl", "--site", "site.init"]),
            Command("all ready, behind one class limit", [djc, "replay", "-q", "queue.jcl", "--site", "site.init"]),
        ]


def submitting(djc: str) -> Comparisons:
    def remove_store() -> None:
        Path("new.db").unlink(missing_ok=True)

    decks.write_network(MILLION, Path("network.jcl"), Path("edges.txt"))
    output_of(djc, "submit", "-q", "network.jcl", "--db", "rows.db")
    schema = output_of("sqlite3", "rows.db", ".schema jobs", ".schema edges").decode()
    imports = copies = ""
    for table in "jobs", "edges":
        output_of("sqlite3", "-csv", "rows.db", f".once {table}.csv", f"SELECT * FROM {table}")
        imports += f".import --csv {table}.csv {table}\n"
        # Without a WHERE, SQLite moves the stored records and index entries, and builds none.
        copies += f"INSERT INTO {table} SELECT * FROM source.{table} WHERE true;\n"
    Path("import.sql").write_text(f"BEGIN;\n{schema}{imports}COMMIT;\n")
    Path("copy.sql").write_text(f"ATTACH 'rows.db' AS source;\nBEGIN;\n{schema}{copies}COMMIT;\n")
    submit = Command("`submit`", [djc, "submit", "-q", "network.jcl", "--db", "new.db"], remove_store)
    for verb, script in ("imports", "import.sql"), ("copies", "copy.sql"):
        words = ["sqlite3", "new.db", f".read {script}"]
        yield [Command(f"`sqlite3` {verb} the rows of 1,000,000 jobs", words, remove_store), submit]


def asking(djc: str) -> Comparisons:
    """With 1,000 live jobs, in a store that has nothing else and in one that has a million ended jobs."""
    shapes.write_small_networks(MILLION // 10, Path("past.jcl"))
    decks.write_odds(1000, Path("."))
    output_of(djc, "replay", "-q", "past.jcl", "--db", "old.db")
    for store in "new.db", "old.db":
        output_of(djc, "do", "-q", "submit odds.jcl", "wait 0s", "--db", store)
    job = decks.job_name(999)
    query = ["sqlite3", "new.db", f"SELECT state FROM jobs WHERE name = '{job}'"]
    questions = {"`next`": ["next"], "`why`": ["why", job], "`do`": ["do", f"*F N,ID=BIG,J={job},I"]}
    new = [Command(label, [djc, *words, "--db", "new.db"]) for label, words in questions.items()]
    yield [Command("`sqlite3` answers one indexed query", query), *new]
    for command in new:
        yield [command, Command("with a million ended jobs too", [*command.words[:-1], "old.db"])]


def scaling(djc: str) -> Comparisons:
    for label, (write, count) in shapes.SHAPES.items():
        write(count // 10, Path("small"))
        write(count, Path("large"))
        for command in ["check"], ["replay", "--quiet"]:
            yield [
                Command(f"`{command[0]}`, {label.format(count // 10)}", [djc, *command, "small"]),
                Command("ten times as many", [djc, *command, "large"]),
            ]
        for path in Path("small"), Path("large"):
            shutil.rmtree(path) if path.is_dir() else path.unlink()


def verifying(djc: str) -> Comparisons:
    for kind, odd_share in ("sound", 0.0), ("branching", 0.1):
        for jobs in 100, 1_000, 10_000:
            decks.write_branching(jobs, Path("network.jcl"), odd_share)
            yield [
                Command(f"`check`, {jobs:,} {kind} jobs", [djc, "check", "network.jcl"]),
                Command("`verify`", [djc, "verify", "network.jcl"]),
            ]


def migrating(djc: str) -> Comparisons:
    def compared(title: str, path: str) -> list[Command]:
        # Quoting thousands of notes would make the baseline slow.
        return [
            Command(f"`check`, {title}", [djc, "check", path, "--disable", "redundant-edge,rerun-waits"]),
            Command("`migrate`", [djc, "migrate", path, "--out", "jes2"], lambda: shutil.rmtree("jes2", True)),
        ]

    decks.write_plain_networks(50, 200, Path("plain.jcl"))
    yield compared("10,000 jobs in plain networks of 200", "plain.jcl")
    decks.write_branching(500, Path("branching.jcl"), 0.1)
    yield compared("a branching network of 500", "branching.jcl")


def editing(djc: str) -> Comparisons:
    decks.write_network(100_000, Path("network.jcl"), Path("edges.txt"))
    yield [
        Command("`check`, 100,000 jobs", [djc, "check", "network.jcl"]),
        Command("`edit --rename-job`", [djc, "edit", "network.jcl", "--rename-job", decks.job_name(50_000), "RENAMED"]),
        Command("`edit --rename-net`", [djc, "edit", "network.jcl", "--rename-net", "BIG", "BIGGER"]),
    ]


def transferring(djc: str) -> Comparisons:
    decks.write_processes(100_000, Path("."))
    yield [Command(f"100,000 {kind}", [djc, "replay", "-q", f"{kind.lower()}.scn"]) for kind in ("jobs", "Processes")]


def forecasting(djc: str) -> Comparisons:
    decks.write_odds(1000, Path("."))
    ten_thousand = Command("`forecast`, 10,000 runs of 1,000 jobs", [djc, "forecast", "odds.scn"])
    # Debian's packages are for its own Python.
    simpy = Command("SimPy, from 250 runs", ["/usr/bin/python3", "-B", str(MODEL), "odds.json", "250"], scale=40)
    yield [ten_thousand, simpy, Command("`forecast`, 30,000 runs", [*ten_thousand.words, "--runs", "30000"])]


def comparing(djc: str) -> Comparisons:
    """The change takes one predecessor away from one job."""
    for networks in 20, 200:
        old, new = Path(f"old{networks}"), Path(f"new{networks}")
        decks.write_library(networks, old)
        shutil.copytree(old, new)
        first, second = next((job, later[0]) for job, later in enumerate(decks.successor_lists(100, 10)) if job > 40)
        output_of(djc, "edit", f"{new}/common", "--unlink", decks.job_name(first), decks.job_name(second), "--in-place")
        project = ["--project", str(old)]
        one_night = Command(f"`check`, {100 * networks:,} members", [djc, "check", *project, "--night", "daily"])
        yield [
            one_night,
            Command("`diff`", [djc, "diff", str(old), str(new), "--night", "daily"]),
            Command("`check` of three nights", [djc, "check", *project]),
        ]
    decks.write_network(100_000, Path("old.jcl"), Path("edges.txt"))
    edge = Path("edges.txt").read_text().splitlines()[150_000].split()
    Path("new.jcl").write_bytes(output_of(djc, "edit", "old.jcl", "--unlink", *edge))
    yield [
        Command("`check`, one network of 100,000 jobs", [djc, "check", "old.jcl"]),
        Command("`diff`", [djc, "diff", "old.jcl", "new.jcl"]),
    ]


def ranking(djc: str) -> Comparisons:
    decks.write_library(20, Path("library"))
    Path("library.scn").write_text("include library/times.inc\nsubmit library/common\n")
    decks.write_odds(2000, Path("."))
    Path("odds.scn").write_text(Path("odds.scn").read_text().removesuffix("run\n"))
    for name, label in ("library", "2,000 members in 20 networks"), ("odds", "one network of 2,000 on 64 initiators"):
        Path(f"whole-{name}.scn").write_text(f"include {name}.scn\nrun\n")
        yield [
            Command(f"`replay --quiet`, {label}", [djc, "replay", "-q", f"whole-{name}.scn"]),
            Command("`impact` of every job", [djc, "impact", "--from", f"{name}.scn"]),
        ]


def reading_steps(djc: str) -> Comparisons:
    for label, shared in ("reads", "DSN=PROD.MASTER,DISP=SHR"), ("updates", "DSN=PROD.MASTER,DISP=OLD"):
        checks = []
        for networks in 20, 200:
            folder = f"{label}{networks}"
            decks.write_library_with_steps(networks, Path(folder), shared)
            words = [djc, "check", f"{folder}/jcl", "--library", f"{folder}/procs"]
            checks.append(Command(f"`check`, {100 * networks:,} members; every job {label} one data set", words))
        # With its output on /dev/null, grep would stop at the first match in each file.
        grep = Command("`grep -rc DSN=`, 20,000 members", ["sh", "-c", f"grep -rc DSN= {label}200 > counts"])
        yield [grep, checks[1]]
        yield checks
    shutil.copytree("reads20/jcl", "some", ignore=shutil.ignore_patterns("J0001*"))
    Path("none.scn").write_text("job * runs 1m..5m..15m\nsubmit bare\n")
    Path("some.scn").write_text("library SYS1.PROCLIB reads20/procs\njob * runs 1m..5m..15m\nsubmit some\n")
    heads = (path.read_text().splitlines(keepends=True)[:4] for path in sorted(Path("some").iterdir()))
    Path("bare").write_text("".join(card for head in heads for card in head))
    yield [
        Command("`forecast`, 1,000 of those jobs with one step and no DD", [djc, "forecast", "none.scn"]),
        Command("with all their steps and data sets", [djc, "forecast", "some.scn"]),
    ]


def following(djc: str) -> Comparisons:
    def prepare(log: str) -> Callable[[], object]:
        return lambda: (shutil.copy("read.db", "djc.db"), shutil.copy(log, "growing"))

    decks.write_network(logs.JOBS + 100, Path("network.jcl"), Path("edges.txt"))
    output_of(djc, "submit", "-q", "network.jcl", "--clock", f"{logs.START:%F %R}", "--db", "read.db")
    logs.write_syslog(Path("long"), logs.JOBS, logs.LINES_PER_JOB)
    logs.write_syslog(Path("short"), logs.JOBS, 5)
    yield [
        Command("`grep -c IEF40`, 1,000,000 lines", ["sh", "-c", "grep -c IEF40 long > counts"]),
        Command("`follow`", [djc, "follow", "-q", "long"], lambda: shutil.copy("read.db", "djc.db")),
    ]
    words = [sys.executable, "-B", str(WATCH_COST), djc, "djc.db", "growing", str(logs.JOBS)]
    yield [
        Command(f"`--watch`: one more job, after {lines} lines", words, prepare(log), prints_seconds=True)
        for log, lines in (("short", "12,500"), ("long", "1,000,000"))
    ]


SUITES: dict[str, Callable[[str], Comparisons]] = {
    "simulate": simulating,
    "submit": submitting,
    "ask": asking,
    "scale": scaling,
    "verify": verifying,
    "migrate": migrating,
    "edit": editing,
    "transfers": transferring,
    "forecast": forecasting,
    "diff": comparing,
    "impact": ranking,
    "steps": reading_steps,
    "follow": following,
}
