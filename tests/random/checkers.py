"""What must hold of every night. Each checker looks only at what djc prints."""
import copy
from datetime import datetime, timedelta
from types import SimpleNamespace

STATES_AFTER = {
    None: {"held", "ready", "rejected", "completed", "transmitted"},
    "held": {"held", "ready", "flushed", "cancelled"},
    "ready": {"held", "ready", "running", "flushed", "cancelled"},
    "running": {"running", "held", "completed", "abended", "flushed", "cancelled"},
}


def require(condition, message):
    if not condition:
        raise AssertionError(message)


def stamp(seconds):
    return None if seconds is None else (datetime(2001, 1, 1) + timedelta(seconds=seconds)).isoformat()


def picture_of(model):
    """The part of `status --json` that the model knows."""
    jobs = [
        {
            "number": job.number,
            "name": job.card.name,
            "node": job.card.node,
            "state": job.state,
            "nhold": job.count if job.network else None,
            "holds": sorted(job.holds),
            "class": job.job_class,
            "priority": job.priority,
            "system": job.system,
            "started": stamp(job.started),
            "ended": stamp(job.ended),
            "rc": job.rc,
            "abend": job.abend,
            "submitted_by": job.submitted_by,
            "warnings": job.warnings,
            "deadline": stamp(job.deadline),
            "late": model.late(job),
        }
        for job in model.jobs
    ]
    return {
        "clock": stamp(model.clock),
        "jobs": jobs,
        "nets": [{"id": net.id, "node": net.node, "state": net.state} for net in model.networks],
    }


def step_expectations(model):
    def fate(ending):
        return "bypassed" if ending is None else "abended" if ending[1] else "ran"

    return [
        f"expect {job.number} step {step.name} {fate(job.steps.get(step.name))}"
        for job in model.jobs
        for step in (job.card.steps.steps if job.steps else [])
    ]


def check_agrees(status, picture):
    require(status["clock"] == picture["clock"], f"the clock is {status['clock']}, not {picture['clock']}")
    require(status["expectations"]["failed"] == 0, "an `expect` or a `refused` has failed")
    for kind in ("jobs", "nets"):
        require(
            len(status[kind]) == len(picture[kind]), f"there are {len(status[kind])} {kind}, not {len(picture[kind])}"
        )
        for found, wanted in zip(status[kind], picture[kind]):
            wrong = {
                key: (found[key], value)
                for key, value in wanted.items()
                if (sorted(found[key]) if key == "holds" else found[key]) != value
            }
            require(not wrong, f"(found, wanted) is {wrong} for {wanted}")


def check_log(events):
    """Time never goes back, a job's states follow each other lawfully, and only a purge ends a network."""
    require([event["time"] for event in events] == sorted(event["time"] for event in events), "time went back")
    states, counts = {}, {}
    for event in events:
        if number := event["number"]:
            before = states.get(number)
            require(event["state"] in STATES_AFTER.get(before, {before}), f"a job that was {before} had {event}")
            require(event["kind"] != "started" or not counts.get(number), f"{event} with a count above 0")
            states[number] = event["state"]
            if event["nhold"] is not None:
                require(event["nhold"] >= 0, f"{event} has a count below 0")
                counts[number] = event["nhold"]


class FloorWatch:
    """No start exceeds a limit, and once the clock has run no job that could be placed is left waiting."""

    def __init__(self):
        self.jobs = {}

    def watch(self, events, model, clock_ran):
        floor = copy.deepcopy(model.floor)
        for index, event in enumerate(events):
            if event["number"]:
                self.follow(event, model.jobs[event["number"] - 1], floor)
            if clock_ran and event["time"] != [*(later["time"] for later in events), None][index + 1]:
                self.check_nothing_placeable(floor)
        if clock_ran:
            self.check_nothing_placeable(floor)

    def follow(self, event, modelled, floor):
        job = self.jobs.setdefault(event["number"], SimpleNamespace(card=modelled.card, system=None, state=None))
        if event["kind"] == "started":
            require(event["system"] in self.places(job, floor), f"{event} exceeds a limit")
            job.system = event["system"]
        job.state, job.job_class = event["state"], modelled.job_class
        job.priority = (
            event["priority"] if event["priority"] is not None else getattr(job, "priority", modelled.priority)
        )

    def places(self, job, floor):
        return floor.places(
            job, *([one for one in self.jobs.values() if one.state == state] for state in ("running", "ready"))
        )

    def check_nothing_placeable(self, floor):
        for number, job in self.jobs.items():
            require(job.state != "ready" or not self.places(job, floor), f"job {number} could start, but waits")
