"""What `impact` and `why` say is held against replays, on seeded networks."""
import datetime
import random

from program import ProgramTest


def night(seed):
    draw = random.Random(seed)
    names = [f"J{index}" for index in range(draw.randint(4, 8))]
    edges = [(one, two) for index, one in enumerate(names) for two in names[index + 1 :] if draw.random() < 0.4]
    lines = ["clock 2026-01-05 22:00", *(f"job {name} runs {draw.randint(5, 60)}m" for name in names), "submit <<END"]
    for name in names:
        successors = [two for one, two in edges if one == name]
        policies = draw.choice(["AB=R", "AB=R", "AB=F", "AB=F,AC=KEEP", "AB=D"])
        release = f",RL=({','.join(successors)})" if successors else ""
        lines += [f"//{name} JOB", f"//*NET ID=N,HC={sum(two == name for _, two in edges)},{policies}{release}"]
        lines += [f"//*MAIN DEADLINE=(0{draw.randint(2, 5)}00,A)"] * (draw.random() < 0.4) + ["//S EXEC PGM=X"]
    return draw.choice(names[:3]), "\n".join([*lines, "END", ""])


class ImpactTest(ProgramTest):
    def replay(self, scenario, *statements):
        return self.answer("replay", self.write("trial.scn", scenario + "\n".join([*statements, "run", ""])))

    def test_the_lists_the_ranking_and_the_last_time_hold(self):
        times = 0
        for seed in range(25):
            job, scenario = night(seed)
            with self.subTest(seed=seed, job=job, scenario=scenario):
                self.write("night.scn", scenario)
                impact = self.answer("impact", job, "--from", "night.scn")
                abend = f"job {job} attempt 1 abends S0C7"
                jobs = self.replay(scenario, abend)["jobs"]
                (rank,) = [one for one in self.answer("impact", "--from", "night.scn")["jobs"] if one["name"] == job]
                until_then = ["--if", abend, "--if", f"at {impact['fails_at']}"]
                past = self.answer("impact", job, "--from", "night.scn", *until_then)
                for state in "held", "flushed":
                    wanted = {one["name"] for one in jobs if one["state"] == state}
                    self.assertEqual({one["name"] for one in impact[state]}, wanted)
                    self.assertEqual({one["name"] for one in past[state]}, wanted)
                    self.assertEqual(rank[state], len(wanted))
                self.assertEqual(past["resubmit_by"], impact["resubmit_by"])
                if impact["resubmit_by"]:
                    times += 1
                    self.check_last_time(scenario + abend + "\n", impact)
        self.assertGreater(times, 8)

    def check_last_time(self, scenario, impact):
        last = datetime.datetime.fromisoformat(impact["resubmit_by"])
        for time, is_in_time in (last, True), (last + datetime.timedelta(seconds=1), False):
            after = self.replay(scenario, f"at {time}", *impact["at_last_time"]["remedies"][0]["statements"])
            self.assertEqual(all(one["verdict"] == "met" for one in after["deadlines"]), is_in_time)

    def test_the_advice_for_a_flushed_job_completes_every_job(self):
        purged = 0
        for seed in range(40):
            job, scenario = night(seed)
            scenario += f"job {job} attempt 1 abends S0C7\nrun\n"
            before = self.replay(scenario)
            flushed = [one["name"] for one in before["jobs"] if one["state"] == "flushed"]
            if not flushed:
                continue
            with self.subTest(seed=seed, scenario=scenario):
                purged += before["nets"][0]["state"] == "purged"
                (remedy,) = self.answer("why", flushed[-1], "--from", "trial.scn")["remedies"]
                after = self.replay(scenario, *remedy["statements"])
                completed = {one["name"] for one in after["jobs"] if one["state"] == "completed"}
                self.assertEqual(completed, {one["name"] for one in before["jobs"]})
        self.assertGreater(purged, 3)
