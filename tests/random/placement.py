"""Rules S2 to S4, M8 and D2: where a job may start, given who runs and who is ready."""
from night import LIBRARIES


def allowed_by(system, mains):
    if not system:
        return mains
    if system == "JLOCAL":
        return mains[1:]
    return [main for main in mains if (main == system.lstrip("/")) != system.startswith("/")]


class Floor:
    """The site, and the operator's switches."""

    def __init__(self, site):
        self.site, self.initiators = site, dict(site.initiators)
        self.down, self.off, self.queue_held = set(), set(), False

    def mains_for(self, card, job_class):
        if not self.site.mains:
            return ["SY1"]
        by_class = allowed_by(self.site.classes.get(job_class, {}).get("SYSTEM"), self.site.mains)
        return [main for main in allowed_by(card.main.get("SYSTEM"), self.site.mains) if main in by_class]

    def accepts(self, card, job_class):
        known = not self.site.classes or job_class in [*self.site.classes, "JS3BATCH"]
        if "DEADLINE" in card.main and self.site.deadlines:
            known = known and card.main["DEADLINE"][1] in self.site.deadlines
        return card.node != "N1" or bool(known and self.mains_for(card, job_class))

    def group_of(self, job):
        return self.site.classes.get(job.job_class, {}).get("GROUP", "JS3BATCH")

    @staticmethod
    def uses_initiator(job):
        return job.card.node == "N1" and job.card.executes

    def waits_for_update(self, job, running, ready):
        library = job.card.main.get("PROC", "ST")
        if not job.card.calls or not (self.site.mains or library == "ST"):
            return False
        updating = running + [other for other in ready if not ("UPDATE" in job.card.main and other.card.calls)]
        return any(
            other.card.main.get("UPDATE") == LIBRARIES[library] and other.card.node == "N1" for other in updating
        )

    @staticmethod
    def waits_for_data(job, running):
        return job.card.executes and any(
            is_alone or other.card.steps.claims()[name]
            for name, is_alone in job.card.steps.claims().items()
            for other in running
            if other.card.executes and other.card.node == job.card.node and name in other.card.steps.claims()
        )

    def barred(self, job, ready):
        top = max(
            other.priority
            for other in ready
            if self.uses_initiator(other) and self.group_of(other) == self.group_of(job)
        )
        barrier = self.site.barriers.get(self.group_of(job), 16)
        return job.priority < (top if barrier == "PRTY" else barrier) <= top

    def has_room(self, job, main, running):
        def count(job_class, on):
            return sum(other.job_class == job_class and on in (None, other.system) for other in running)

        group = self.group_of(job)
        busy = sum(self.group_of(other) == group and other.system == main for other in running)
        if main in self.down or {(main, "G", group), (main, "C", job.job_class)} & self.off:
            return False
        return busy < self.initiators.get((group, main), 999) and all(
            count(other, on) <= most if other else count(owner, on) < most
            for owner, on, other, most in self.site.limits
            if owner == job.job_class and on in (None, main)
        )

    def places(self, job, running, ready):
        at_home = job.card.node == "N1"
        twin = any((other.card.name, other.card.node) == (job.card.name, job.card.node) for other in running)
        if (
            (twin and not (at_home and self.site.twins))
            or (at_home and self.queue_held)
            or self.waits_for_data(job, running)
        ):
            return []
        if not self.uses_initiator(job):
            return ["SY1"]
        if self.waits_for_update(job, running, ready) or self.barred(job, ready):
            return []
        on_initiators = [other for other in running if self.uses_initiator(other)]
        return [main for main in self.mains_for(job.card, job.job_class) if self.has_room(job, main, on_initiators)]
