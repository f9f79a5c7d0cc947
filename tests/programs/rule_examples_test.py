"""Each three-line example of docs/rules.md, as a scenario whose expectations say the same."""
import re

from program import SCENARIOS, ProgramTest


def submit(*jobs):
    """A job is its name, its //*NET operands and any further cards, with semicolons between them."""
    cards = []
    for job in jobs:
        head, net, *more = job.split(";")
        name, _, operands = head.partition(",")
        cards += [f"//{name} JOB (1){operands and ',' + operands}"]
        cards += [f"//*NET {'' if 'ID=' in net else 'ID=DAY,'}{net}"] if net else []
        cards += more if any(" EXEC " in card for card in more) else [*more, "//S EXEC PGM=X"]
    return "\n".join(["submit <<END", *cards, "END"])


def site(*cards):
    return "\n".join(["site <<END", *cards, "END"])


def barrier(bar):
    return site("MAINPROC,NAME=SY1", "MAINPROC,NAME=SY2", f"GROUP,NAME=JS3BATCH,BAR={bar}")


def transfer(delay):
    process = "dataset LIB(P) <<END\nP PROCESS SNODE=X\nC COPY FROM(DSN=A) TO(DSN=B)\nEND"
    job = f"A;RL=B;//S EXEC PGM=DMBATCH;//DMPUBLIB DD DSN=LIB;//SYSIN DD *; SUBMIT PROC=P {delay};/*"
    return [process, "step P.C runs 20m", submit(job, "B;NHOLD=1"), "run"]


def steps(*operands):
    return ";".join(f"//S{number} EXEC {text}" for number, text in enumerate(operands, 1))


def using(job, status):
    return f"{job};;//S EXEC PGM=X;//D DD DSN=PROD.DATA,DISP={status}"


A_AND_B = ("A;RL=B", "B;NHOLD=1")
LONG = "job LONG runs 9h"
# A job that keeps the network open.
KEEPER = "LONG;NHOLD=0"
ACROSS = submit("A;NHOLD=1,NETREL=(WEEK,B)", "B;ID=WEEK,NHOLD=1")
BARRED = [submit("A,PRTY=10;;//*MAIN SYSTEM=SY2", "B,PRTY=5;"), "fail SY2", "wait 0s"]
LIMITED = [site("CLASS,NAME=A", "CLASS,NAME=B,TLIMIT=(A,1)"), submit("A1,CLASS=A;")]
GUARDED = submit("A;RL=B;" + steps("PGM=X", "PGM=ILBOABN0,COND=(4,GE)"), "B;NHOLD=1")
COPY_B = "PGM=IEBGENER;//SYSUT2 DD SYSOUT=(A,INTRDR);//SYSUT1 DD DATA;//B JOB (1);//S EXEC PGM=X;/*"
DUE = "A;;//*MAIN DEADLINE=(0600,A)"

EXAMPLES = {
    "N2": [["job B runs 1h", submit("A;RL=C", "B;RL=C", "C;NHOLD=1"), "wait 1m", "C running", "B running"]],
    "N3": [["job A rc 12", submit(*A_AND_B), "run", "B completed"]],
    "N4": [[submit("A;RL=(B,C),ABNORMAL=F", "B;NHOLD=1,ABNORMAL=D", "C;NHOLD=1"), "end A abends S0C7", "run",
            "B completed", "C held"]],
    "N5": [[LONG, submit(*A_AND_B, KEEPER), "wait 0s", "*F J=B,C", "end A", "resubmit B", "wait 0s", "B running"]],
    "N6": [[submit("A;RL=B", "B;NHOLD=1,ABNORMAL=F,RL=C", "C;NHOLD=1,ABNORMAL=D"), "end A abends S0C7",
            "B flushed", "C flushed"]],
    "N7": [[submit("A;RL=B"), "run", "net DAY open", submit("B;NHOLD=1"), "wait 0s", "B running"],
           [submit("A;RL=B"), "*F N,ID=DAY,F", "net DAY open", submit("B;NHOLD=1"), "run", "B held", "B nhold 1"]],
    "N9": [[submit("A;RL=B", "B;NHOLD=1,RL=C", "C;NHOLD=1"), "end A", "end B abends S0C7", "C held", "resubmit B",
            "end B", "wait 0s", "C running"],
           [submit("A;RL=C", "B;RL=C", "C;NHOLD=2,ABNORMAL=D"), "end A abends S0C7", "C nhold 1", "resubmit A",
            "end A", "wait 0s", "C running", "B running"]],
    "N10": [[submit("A;RL=C", "B;RL=C", "C;NHOLD=2"), "end A", "resubmit A", "A held", "*F N,ID=DAY,J=A,R",
             "end A", "C nhold 1"],
            [submit("A;RL=B,NRCMP=FLSH", "B;NHOLD=1"), "end A", "resubmit A", "A flushed", "B ready"]],
    "N11": [[submit(*A_AND_B), "end A", "end B abends S0C7", "net DAY purged", "resubmit B", "run", "B nhold 1"],
            [submit("A;RL=B", "B;NHOLD=1,ABCMP=KEEP"), "end A", "end B abends S0C7", "resubmit B", "B ready"]],
    "N12": [[submit("A;RL=B", "B;NHOLD=1,ABNORMAL=F"), "signal A normal", "end A abends S0C7", "B running"]],
    "N13": [[ACROSS, "*F N,ID=DAY,F", "A flushed", "B flushed"], [ACROSS, "*F N,ID=DAY,C", "A cancelled", "B held"]],
    "N14": [[submit(*A_AND_B), "end A abends S0C7", "*F N,ID=DAY,J=B,R", "B held", "*F N,ID=DAY,J=B,D", "B ready"]],
    "S2": [[barrier(16), *BARRED, "B running"], [barrier(8), *BARRED, "B ready"],
           [barrier("PRTY"), *BARRED, "B ready"]],
    "S3": [[*LIMITED, submit("B,CLASS=B;"), "wait 0s", "B running"],
           [*LIMITED, submit("A2,CLASS=A;", "B,CLASS=B;"), "wait 0s", "B ready"]],
    "M3": [["job A lines 22000", submit("A;;//*MAIN LINES=(10,W,50)"), "run", "A warnings 3"],
           ["job A lines 22000", submit("A;;//*MAIN LINES=(10,C)"), "run", "A abend S722"]],
    "M4": [["clock 2026-01-05 05:00", submit(DUE), "A deadline 2026-01-05 06:00"],
           ["clock 2026-01-05 22:00", submit(DUE), "A deadline 2026-01-06 06:00"]],
    "M5": [[site("DEADLINE,A=(10,1H,+1,30M)"), "job A runs 1d", submit(DUE), "at 05:00", "A priority 10",
            "at 05:30", "A priority 11", "at 06:00", "A priority 12", "at 12:00", "A priority 14"]],
    "M6": [["job A runs 9h", submit(DUE), "at 05:00 end A abends S0C7", "resubmit A", "at 05:50 end A", "at 07:00",
            "1 on-time", "2 on-time"]],
    "M8": [[submit("A;;//*MAIN UPDATE=(SYS1.PROCLIB)", "B;;//S EXEC PAYPROC", "C;"), "wait 0s", "B ready",
            "C running", "run", "A before B"]],
    "M10": [[submit("A,TYPRUN=SCAN;RL=B", "B;NHOLD=1"), "A completed", "run", "B held"]],
    "P2": [["job A step S1 rc 8", submit("A;;" + steps("PGM=X", "PGM=X,COND=(4,LT)", "PGM=X,COND=(4,LT,S2)")), "run",
            "A step S2 bypassed", "A step S3 ran"]],
    "P4": [["job A step S1 rc 4", GUARDED, "run", "A step S2 bypassed", "B completed"],
           ["job A step S1 rc 8", GUARDED, "run", "A step S2 abended", "B held"]],
    "P7": [["job A runs 30m", "job A attempt 1 step S2 abends S0C7", submit("A;;" + steps(*["PGM=X"] * 3)), "run",
            "A ended 00:20", "resubmit A RESTART=S2", "run", "A completed", "A ended 00:40"]],
    "P8": [["job A step S2 abends S0C7", submit("A;;" + steps(COPY_B, "PGM=X")), "run", "B started 00:00:30",
            "A abended", "B completed"]],
    "D2": [["job B runs 2m", submit(using("A", "SHR"), using("B", "SHR"), using("C", "OLD")), "run", "A started 00:00",
            "B started 00:00", "C started 00:02"]],
    "X2": [[submit("S;;// XMIT DEST=BANK,DLM=ZZ;//A JOB (1);//*NET ID=DAY,RL=B;//S EXEC PGM=X;ZZ", "B;NHOLD=1"),
            "run", "A node BANK", "A completed", "B held"]],
    "C2": [["dataset LIB(A) <<END\n//A JOB (1)\n//S EXEC PGM=X\nEND", "job A abends S0C7", "step P.BAD rc 8",
            "process <<END\nP PROCESS SNODE=X\nPOST RUN JOB (DSN=LIB(A))\n IF (POST GT 0) THEN\n"
            "BAD RUN TASK (PGM=X)\n EIF\nEND", "run", "A abended", "expect process P rc 0"]],
    "C4": [[*transfer(""), "B started 00:01"], [*transfer("MAXDELAY=UNLIMITED"), "B started 00:20"]],
}


class RuleExamplesTest(ProgramTest):
    def test_each_rule_with_an_example_is_here(self):
        sections = re.split(r"^### ", (SCENARIOS.parent / "docs/rules.md").read_text(), flags=re.M)
        self.assertEqual([text.split(".")[0] for text in sections if "```text" in text], list(EXAMPLES))

    def test_the_examples_are_true(self):
        for rule, scenarios in EXAMPLES.items():
            for lines in scenarios:
                with self.subTest(rule):
                    # A line that begins with a job or a network is an expectation.
                    text = "".join(re.sub(r"^(?=([A-C12]|net) )", "expect ", line) + "\n" for line in lines)
                    tally = self.answer("replay", self.write("rule.scn", text))["expectations"]
                    self.assertEqual(tally, {"passed": max(text.count("\nexpect "), 1), "failed": 0}, text)
