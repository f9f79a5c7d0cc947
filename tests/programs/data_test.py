"""What `check` and `verify --data` find of a data set, held against nights that the engine plays."""
import json
import os
import random
from datetime import datetime

from program import ProgramTest

STEPS = 3


class Design:
    """Job J0 or J1 creates a generation, and the later jobs read it. A job may signal, or submit a reader."""

    def __init__(self, draw):
        self.size, self.creator, self.step = draw.randint(3, 5), draw.randint(0, 1), draw.randrange(STEPS)
        self.edges = [(one, other) for other in range(self.size) for one in range(other) if draw.random() < 0.6]
        self.submitter = draw.randrange(self.size), draw.randrange(STEPS)
        self.lines = [
            f"job J{job} step S{draw.randrange(STEPS)} signals normal"
            for job in range(self.size)
            if draw.random() < 0.3
        ]
        self.cards = [card for job in range(self.size) for card in self.job_cards(draw, job)]

    def job_cards(self, draw, job):
        count = sum(other == job for _, other in self.edges)
        release = ",".join(f"J{other}" for one, other in self.edges if one == job)
        yield f"//J{job} JOB"
        nhold, abnormal = max(count - (draw.random() < 0.1), 0), draw.choice("RRRDF")
        yield f"//*NET ID=N,HC={nhold},AB={abnormal}" + f",RL=({release})" * bool(release)
        for step in range(STEPS):
            submits = (job, step) == self.submitter
            is_even = (job != self.creator or step > self.step) and draw.random() < 0.2
            yield f"//S{step} EXEC PGM={'IEBGENER' if submits else 'X'}" + ",COND=EVEN" * is_even
            if (job, step) == (self.creator, self.step):
                yield "//OUT DD DSN=P.G(+1),DISP=(NEW,CATLG)"
            if job > self.creator and step == 0:
                yield "//IN DD DSN=P.G(0),DISP=SHR"
            if submits:
                yield "//SYSUT2 DD SYSOUT=(A,INTRDR)\n//SYSUT1 DD DATA\n//LATER JOB\n//*NET ID=M\n//S EXEC PGM=X"
                yield "//IN DD DSN=P.G(0),DISP=SHR\n/*"

    def night(self, draw):
        """A scenario, the seconds that the creator takes to make the data set, and whether it then has it."""
        lines, seconds, is_made = list(self.lines), 0, True
        for job in range(self.size):
            for step in range(STEPS):
                runs, abends = draw.choice([1, 10, 100]), draw.random() < 0.06
                lines.append(f"job J{job} step S{step} runs {runs}s" + " abends S0C7" * abends)
                if job == self.creator and step <= self.step:
                    seconds, is_made = seconds + runs, is_made and not abends
        return "\n".join([*lines, "submit design.jcl", "run\n"]), seconds, is_made


class DataTest(ProgramTest):
    def test_a_reader_that_starts_too_early_in_some_night_is_reported(self):
        early, cleared = 0, 0
        for seed in range(10 if os.environ.get("DJC_SANITIZED") else 120):
            draw = random.Random(seed)
            design = Design(draw)
            self.write("design.jcl", "\n".join(design.cards) + "\n")
            what_ifs = [word for line in design.lines for word in ("--if", line)]
            proof = json.loads(self.djc("verify", "design.jcl", "--data", "--json", *what_ifs).stdout)
            missing = {one["job"] for one in proof["findings"] if one["property"] == "missing-data"}
            findings = json.loads(self.djc("check", "design.jcl", "--json", *what_ifs).stdout)["findings"]
            unordered = {one["message"].split()[0] for one in findings if one["rule"] == "unordered-data"}
            cleared += design.size - design.creator - len(missing)
            nights = [design.night(draw) for _ in range(25)]
            files = [self.write(f"{number}.scn", text) for number, (text, _, _) in enumerate(nights)]
            for (text, seconds, is_made), played in zip(
                nights, self.answer("replay", *files)["scenarios"], strict=True
            ):
                jobs = {job["name"]: job for job in played["jobs"]}
                creator = jobs[f"J{design.creator}"]
                for name, job in jobs.items():
                    if not job["started"] or name in ("J0", creator["name"]):
                        continue
                    gap = creator["started"] and between(creator["started"], job["started"])
                    is_during = creator["started"] and gap < min(seconds, between(creator["started"], creator["ended"]))
                    early += bool(is_during)
                    self.assertTrue(name in unordered or not is_during, f"seed {seed}: {name}\n{text}")
                    self.assertTrue(
                        name in missing or (creator["started"] and is_made and gap >= seconds),
                        f"seed {seed}: {name}\n{text}",
                    )
        self.assertGreater(early, 0)
        self.assertGreater(cleared, 0)


def between(earlier, later):
    return (datetime.fromisoformat(later) - datetime.fromisoformat(earlier)).total_seconds()
