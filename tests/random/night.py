"""Random jobs and sites, and their cards."""
from dataclasses import dataclass, field, replace

from steps import OPERATORS, Step, Steps, random_steps

NAMES = list("ABCDEFG")
NETS = ["N", "M"]
CLASSES = ["A", "B", "C"]
LIBRARIES = {"ST": "SYS1.PROCLIB", "02": "TEST.PROCLIB"}


def sometimes(draw, odds, *choices):
    return draw.choice(choices) if draw.random() < odds else None


@dataclass
class Card:
    name: str
    node: str
    net: str | None
    job: dict  # The keywords of each statement, without those that are not coded.
    netcard: dict
    main: dict
    functions: list
    calls: bool
    faulty: bool
    steps: Steps = field(default_factory=lambda: Steps([Step("S", None)]))

    @property
    def executes(self):
        return not self.functions or "MAIN" in self.functions

    @property
    def successors(self):
        named = [(self.net, name) for name in self.netcard.get("RL", ())]
        return list(dict.fromkeys(named + ([self.netcard["NR"]] if "NR" in self.netcard else [])))

    def lines(self):
        def coded(key, value):
            return f"{key}=({','.join(map(str, value))})" if isinstance(value, tuple) else f"{key}={value}"

        lines = ",\n// ".join([f"//{self.name} JOB (1)", *(coded(*pair) for pair in self.job.items())]).split("\n")
        if self.net:
            lines += ",\n//*".join([f"//*NET ID={self.net}", *(coded(*pair) for pair in self.netcard.items())]).split(
                "\n"
            )
        lines += [f"//*MAIN {coded(*pair)}" for pair in self.main.items()]
        lines += [f"//*PROCESS {function}" for function in self.functions]
        lines += ["//*MAIN LINES=(10000)"] * self.faulty
        lines += (
            self.steps.lines() if len(self.steps.steps) > 1 else ["//S EXEC " + ("DAILY" if self.calls else "PGM=W")]
        )
        return lines if self.node == "N1" else ["//SEND JOB (1)", f"// XMIT DEST={self.node}", *lines, "/*"]


def coded_only(**keywords):
    return {key: value for key, value in keywords.items() if value is not None}


def random_card(draw, name, rich):
    """A job with //*NET alone, unless it is `rich`."""
    odds = 0.2 if rich else 0
    deadline = draw.choice(["0M", "2M", "7M", "0003", "0010"]), draw.choice("AAAB")
    return Card(
        name,
        sometimes(draw, odds / 2, "FAR") or "N1",
        sometimes(draw, 0.7 if rich else 0.95, "N", *NETS),
        coded_only(
            PRTY=sometimes(draw, 0.5, 1, 5, 9, 14),
            CLASS=sometimes(draw, 3 * odds, *CLASSES, *CLASSES, "Z"),
            TYPRUN=sometimes(draw, 0.06, "HOLD", "SCAN"),
            LINES=sometimes(draw, odds / 2, (2,), (3, "CANCEL")),
        ),
        coded_only(
            HC=sometimes(draw, 0.5, 1, 1, 2),
            RL=sometimes(draw, 0.6, tuple(draw.choices(NAMES, k=draw.randint(1, 3)))),
            NR=sometimes(draw, 0.2, (draw.choice(NETS), draw.choice(NAMES))),
            NC=sometimes(draw, 0.2, *"DFR"),
            AB=sometimes(draw, 0.5, *"DFR"),
            AC=sometimes(draw, 0.3, "KEEP", "NOKP"),
            PC=sometimes(draw, 0.4, "HOLD", "NOHO", "FLSH"),
            OH=sometimes(draw, 0.06, "YES"),
        ),
        coded_only(
            SYSTEM=sometimes(draw, odds, "SY1", "SY2", "JLOCAL", "/SY2"),
            DEADLINE=sometimes(draw, 1.5 * odds, deadline),
            FAILURE=sometimes(draw, 2 * odds, "RESTART", "CANCEL", "HOLD", "PRINT"),
            LINES=sometimes(draw, odds, (1, "W", 10), (2, "C"), (3,)),
            PROC=sometimes(draw, odds, "02"),
            UPDATE=sometimes(draw, odds / 2, *LIBRARIES.values()),
        ),
        sometimes(draw, odds / 3, ["CI"], ["DJCPROC"], ["CI", "MAIN"]) or [],
        draw.random() < 2 * odds,
        draw.random() < 0.03,
    )


def with_steps(draw, card):
    child = sometimes(draw, 0.25 * (card.node == "N1"), random_card(draw, draw.choice(NAMES), False))
    keywords = coded_only(
        COND=sometimes(draw, 0.15, (draw.choice([0, 4]), draw.choice(list(OPERATORS)))),
        JOBRC=sometimes(draw, 0.3, "LASTRC", ("STEP", "S2")),
    )
    return replace(card, job=card.job | keywords, calls=False, steps=random_steps(draw, child))


@dataclass
class Site:
    mains: list = field(default_factory=list)
    initiators: dict = field(default_factory=dict)  # By group and main.
    barriers: dict = field(default_factory=dict)
    classes: dict = field(default_factory=dict)
    limits: list = field(default_factory=list)  # The class, the main or None, the other class or None, the most.
    deadlines: dict = field(default_factory=dict)
    standards: dict = field(default_factory=dict)
    twins: bool = False

    def lines(self):
        lines = [f"MAINPROC,NAME={main}" for main in self.mains]
        for group, barrier in self.barriers.items():
            shares = (f"EXRESC=({main},{self.initiators[group, main]})" for main in self.mains)
            lines.append(f"GROUP,NAME={group},BAR={barrier},{','.join(shares)}")
        for name, keywords in self.classes.items():
            operands = [f"{key}={value}" for key, value in keywords.items()]
            for _, main, other, most in (limit for limit in self.limits if limit[0] == name):
                value = ",".join(str(part) for part in (other, main, most) if part is not None)
                keyword = ("M" if main else "T") + ("LIMIT" if other else "DEPTH")
                operands.append(f"{keyword}={value}" if keyword == "TDEPTH" else f"{keyword}=({value})")
            lines += ",\n  ".join([f"CLASS,NAME={name}", *operands]).split("\n")
        lines += [
            f"DEADLINE,{letter}=({first},{lead}M,{step},{interval}M)"
            for letter, (first, lead, step, interval) in self.deadlines.items()
        ]
        lines += [
            f"STANDARDS,{key}={str(value).replace(' ', '').replace(chr(39), '')}"
            for key, value in self.standards.items()
        ]
        lines += [f"DYNALLOC,DDN=IATPLB{library},DSN={name}" for library, name in LIBRARIES.items()]
        return lines + ["OPTIONS,DUPJOBNM=YES"] * self.twins


def random_site(draw):
    site = Site(mains=["SY1", "SY2"], twins=draw.random() < 0.2)
    site.barriers = {group: draw.choice([16, 16, 5, "PRTY"]) for group in ("G", "H")}
    site.initiators = {(group, main): draw.choice([0, 1, 1, 2]) for group in site.barriers for main in site.mains}
    site.initiators |= {("JS3BATCH", main): 2 for main in site.mains}
    for name in CLASSES:
        site.classes[name] = coded_only(
            GROUP=draw.choice("GGH"),
            PRTY=sometimes(draw, 0.3, 3, 7),
            FAILURE=sometimes(draw, 0.3, "CANCEL", "HOLD"),
            SYSTEM=sometimes(draw, 0.15, "SY2"),
            DEF=sometimes(draw, 0.8 * (name == "A"), "YES"),
        )
        for main in (None, draw.choice(site.mains)):
            other = sometimes(draw, 0.5, *CLASSES)
            if draw.random() < 0.4:
                site.limits.append((name, main, other, draw.choice([0, 1]) if other else draw.choice([1, 2])))
    site.deadlines = {
        "A": (draw.choice(["6", "+2"]), draw.choice([0, 1, 5]), draw.choice(["+1", "+4", "12"]), draw.choice([1, 2]))
    }
    site.standards = coded_only(
        PRTY=sometimes(draw, 0.3, 2),
        FAILURE=sometimes(draw, 0.3, "PRINT"),
        LINES=sometimes(draw, 0.3, (4, "W", 20), (4, "C")),
    )
    return site
