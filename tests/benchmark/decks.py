"""Writes the decks that the benchmark reads."""
import json
import random
from pathlib import Path

PREDECESSORS = 3
# Predecessors are drawn from this many jobs back, as a real batch has stages.
WINDOW = 1000
# A RELEASE list of this length still fits on two cards.
MOST_SUCCESSORS = 9
# Most real jobs have a statement like this.
MAIN = "//*MAIN LINES=(5,C)"


def job_name(index: int) -> str:
    return f"J{index:07d}"


def numbered(cards: list[str]) -> str:
    return "".join(f"{card:<72}{100 * (i + 1):08d}\n" for i, card in enumerate(cards))


def successor_lists(jobs: int, window: int = WINDOW) -> list[list[int]]:
    draw = random.Random(1)
    successors: list[list[int]] = [[] for _ in range(jobs)]
    for job in range(window, jobs):
        chosen: set[int] = set()
        while len(chosen) < PREDECESSORS:
            candidate = job - 1 - int(draw.random() * window)
            if len(successors[candidate]) < MOST_SUCCESSORS:
                chosen.add(candidate)
        for predecessor in chosen:
            successors[predecessor].append(job)
    return successors


def network_cards(job: int, successors: list[int], window: int = WINDOW) -> list[str]:
    names = [job_name(successor) for successor in successors]
    net = f"//*NET ID=BIG,NHOLD={0 if job < window else PREDECESSORS}"
    if len(names) > 4:
        net_cards = [f"{net},RELEASE=({','.join(names[:4])},", f"//*{','.join(names[4:])})"]
    else:
        net_cards = [net + (f",RELEASE=({','.join(names)})" if names else ""), "//* ONE STEP"]
    return [
        f"//{job_name(job)} JOB (ACCT),'NIGHT BATCH',CLASS=A,MSGCLASS=X",
        *net_cards,
        MAIN,
        "//STEP1    EXEC PGM=IEFBR14",
        "//SYSOUT   DD SYSOUT=*",
    ]


def write_network(jobs: int, deck: Path, edges: Path) -> None:
    """One network as JCL, and its edges as tsort reads them."""
    with deck.open("w") as jcl, edges.open("w") as pairs:
        for job, successors in enumerate(successor_lists(jobs)):
            jcl.write(numbered(network_cards(job, successors)))
            pairs.writelines(f"{job_name(job)} {job_name(successor)}\n" for successor in successors)


def write_with_system(deck: Path, copy: Path) -> None:
    """The same jobs, each tied to a system. The engine does less for a job that only limits its output."""
    tied = MAIN + ",SYSTEM=SY1"
    copy.write_text(deck.read_text().replace(MAIN.ljust(len(tied)), tied))


def write_plain_networks(networks: int, size: int, deck: Path) -> None:
    window = 10
    with deck.open("w") as jcl:
        for net in range(networks):
            for job, successors in enumerate(successor_lists(size, window)):
                cards = numbered(network_cards(job, successors, window))
                jcl.write(cards.replace("J0000", f"J{net:04d}").replace("ID=BIG", f"ID=N{net:02d}"))


SITE = """MAINPROC,NAME=SY1
GROUP,NAME=BATCH,EXRESC=(SY1,64)
CLASS,NAME=A,GROUP=BATCH
CLASS,NAME=T,GROUP=BATCH,TDEPTH=1
"""


def write_queue(jobs: int, deck: Path) -> None:
    """Jobs that are all ready at once, in a class of which one may run."""
    with deck.open("w") as jcl:
        for job in range(jobs):
            jcl.write(numbered([f"//{job_name(job)} JOB (ACCT),CLASS=T", MAIN, "//STEP1    EXEC PGM=IEFBR14"]))


def write_branching(jobs: int, deck: Path, odd_share: float) -> None:
    """A network for verify. That share of its jobs have ABNORMAL=F, or join two ways, or have a recovery job."""
    window = 20
    draw = random.Random(2)
    successors = successor_lists(jobs, window)
    operands = [f"NHOLD={0 if job < window else PREDECESSORS}" for job in range(jobs)]
    for job in draw.sample(range(window, jobs), int(jobs * odd_share)):
        kind = draw.choice(["flush", "either", "recovery"])
        if kind == "recovery":
            guarded = next(other for other in range(job - 1, -1, -1) if job in successors[other])
            successors[guarded].append(len(successors))
            successors.append([job])
            operands.append("NHOLD=1,NORMAL=R,ABNORMAL=D")
        else:
            operands[job] = f"NHOLD={PREDECESSORS},ABNORMAL=F" if kind == "flush" else f"NHOLD={PREDECESSORS - 1}"
    with deck.open("w") as jcl:
        for job, names in enumerate(successors):
            release = ",\n//*RELEASE=(" + ",\n//*".join(map(job_name, names)) + ")" if names else ""
            jcl.write(
                f"//{job_name(job)} JOB (ACCT)\n//*NET ID=BIG,{operands[job]}{release}\n//STEP1    EXEC PGM=IEFBR14\n"
            )


def write_processes(count: int, folder: Path) -> None:
    """Scenarios that submit as many Processes, or jobs, each from its own lines and with one step."""
    with (folder / "processes.scn").open("w") as processes, (folder / "jobs.scn").open("w") as jobs:
        for index in range(count):
            processes.write(
                f"process <<END\n{job_name(index)} PROCESS SNODE=BANK\n"
                "PULL     COPY FROM(DSN=BANK.DAILY SNODE) -\n              TO(DSN=PROD.DAILY DISP=RPL)\nEND\n"
            )
            jobs.write(
                f"submit <<END\n//{job_name(index)} JOB (ACCT)\n//PULL     EXEC PGM=IEBGENER\n"
                "//SYSUT1   DD DSN=BANK.DAILY,DISP=SHR\n//SYSUT2   DD DSN=PROD.DAILY,DISP=OLD\nEND\n"
            )
        for scenario in processes, jobs:
            scenario.write("run\n")


def write_library(networks: int, folder: Path) -> None:
    """A member for each job, in networks of 100 with a deadline at the end; and a project with three nights."""
    size, window, draw = 100, 10, random.Random(4)
    for part in "common", "weekly", "monthend":
        (folder / part).mkdir(parents=True)
    with (folder / "times.inc").open("w") as times:
        for net in range(networks):
            for job, successors in enumerate(successor_lists(size, window)):
                cards = [card.replace("J0000", f"J{net:04d}") for card in network_cards(job, successors, window)]
                cards[1] = cards[1].replace("ID=BIG", f"ID=N{net}")
                cards[3] += ",DEADLINE=(0600,A)" * (job == size - 1)
                name = cards[0][2:10]
                # One job in twenty has another version for each of the other nights.
                for part in ["common", "weekly", "monthend"] if job % 20 == 0 else ["common"]:
                    (folder / part / name).write_text(numbered(cards))
                times.write(f"job {name} runs {draw.randint(60, 600)}s\n")
    nights = {"daily": ["common"], "weekly": ["common", "weekly"], "monthend": ["common", "weekly", "monthend"]}
    tables = [f"[nights.{name}]\njcl = {json.dumps(paths)}\n" for name, paths in nights.items()]
    (folder / "djc.toml").write_text("".join(tables))


PROCEDURE = """//STAGE    PROC HLQ=PROD,NAME=,PROG=
//RUN      EXEC PGM=&PROG,REGION=0M,COND=(4,LT)
//STEPLIB  DD DSN=&HLQ..LOADLIB,DISP=SHR
//SYSOUT   DD SYSOUT=*
//SYSUDUMP DD SYSOUT=D
//CARDS    DD DSN=&HLQ..PARMLIB(&PROG),DISP=SHR
//INPUT    DD DUMMY
//OUTPUT   DD DSN=&HLQ..&NAME,DISP=(NEW,CATLG,DELETE),
//            SPACE=(CYL,(5,5),RLSE),UNIT=SYSDA"""


def step_cards(name: str, inputs: list[str], shared: str) -> list[str]:
    """Five steps with thirty DD statements. The second and the fourth come from a procedure. Every job has `shared`."""
    cards = []
    for step in range(1, 6):
        source = inputs[step // 2] if step % 2 else f"{name}.S{step - 1}"
        if step % 2 == 0:
            cards += [
                f"//STEP{step}    EXEC STAGE,PROG=PGM{step}00,NAME={name}.S{step}",
                f"//RUN.INPUT DD DSN=PROD.{source},DISP=SHR",
            ]
            continue
        cards += [
            f"//STEP{step}    EXEC PGM=PGM{step}00,REGION=0M" + ",COND=(4,LT)" * (step > 1),
            "//STEPLIB  DD DSN=PROD.LOADLIB,DISP=SHR",
            "//SYSOUT   DD SYSOUT=*",
            f"//MASTER   DD {shared}",
            "//WORK     DD UNIT=SYSDA,SPACE=(CYL,(1,1))",
            f"//INPUT    DD DSN=PROD.{source},DISP=SHR",
            f"//OUTPUT   DD DSN=PROD.{name}.S{step},DISP=(NEW,CATLG,DELETE),",
            "//            SPACE=(CYL,(5,5),RLSE),UNIT=SYSDA",
        ]
    return cards


def write_library_with_steps(networks: int, folder: Path, shared: str) -> None:
    """Sound networks of ten stages of ten jobs. A job reads what its predecessors, in the stage before, create."""
    size, width = 100, 10
    for part in "jcl", "procs":
        (folder / part).mkdir(parents=True)
    (folder / "procs" / "STAGE").write_text(numbered(PROCEDURE.split("\n")))
    for job in range(networks * size):
        name, stage = job_name(job), job % size // width
        before, after = (
            [job_name((job // width + way) * width + (job + way * i) % width) for i in range(PREDECESSORS)]
            for way in (-1, 1)
        )
        ending = f"RELEASE=({','.join(after)})" if stage < size // width - 1 else "ABCMP=KEEP"
        head = [
            f"//{name} JOB (ACCT),'NIGHT BATCH',CLASS=A,MSGCLASS=X",
            f"//*NET ID=N{job // size},NHOLD={PREDECESSORS if stage else 0},{ending}",
            "//* ONE STAGE OF THE NIGHT",
        ]
        inputs = [f"{other}.S5" if stage else "FEED" for other in before]
        (folder / "jcl" / name).write_text(numbered(head + step_cards(name, inputs, shared)))


def write_odds(jobs: int, folder: Path) -> None:
    """One night for a forecast, as a scenario and as the rows that its SimPy model reads."""
    window, draw = 100, random.Random(3)
    with (folder / "odds.jcl").open("w") as jcl, (folder / "odds.scn").open("w") as scenario:
        rows = []
        for job, successors in enumerate(successor_lists(jobs, window)):
            likely = draw.randint(60, 600)
            rows.append([likely // 2, likely, 3 * likely, successors])
            jcl.write(numbered(network_cards(job, successors, window)))
            scenario.write(f"job {job_name(job)} runs {likely // 2}s..{likely}s..{3 * likely}s fails 0.001%\n")
        scenario.write("site site.init\nsubmit odds.jcl\nrun\n")
    (folder / "site.init").write_text(SITE)
    (folder / "odds.json").write_text(json.dumps(rows))
