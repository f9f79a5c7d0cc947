"""The probe's sheet is carried out in the simulator, and the log of that run is read."""
import itertools
import re
from datetime import datetime, timedelta

from program import ProgramTest
from syslog_lines import syslog

VALUES = {
    "jcl-error": ("abnormal", "silent"),
    "cancel": ("abnormal", "silent"),
    "rejected": ("silent", "abnormal"),
    "late-successor": ("credited", "uncredited"),
    "rerun": ("counts-again", "counts-once"),
    "rerun-after-success": ("silent", "counts-again"),
}
# What the probe's programs and its missing data set do on a real system.
BEHAVIOUR = ["job * runs 2s", "program DJCNOPGM abends S806", "program IDCAMS rc 12", "job DJCPJS jclerror"]


def message_of(event, job):
    if event["kind"] == "started":
        return f"IEF403I {job['name']} - STARTED"
    if job["abend"] == "JCL":
        return f"IEF453I {job['name']} - JOB FAILED - JCL ERROR"
    if job["abend"]:
        return f"IEF450I {job['name']} STEP - ABEND={job['abend']} U0000 REASON=00000004"
    return f"IEF404I {job['name']} - ENDED"


class ProbeTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.djc("probe", "--out", "probe", "--job-card", "(ACCT),'OPS',CLASS=A")
        self.sheet = (self.folder / "probe/README.txt").read_text()

    def carry_out(self, setting, pause="1m", behaviour=BEHAVIOUR):
        """The messages of the log, and the store is left as the system would be."""
        statements = [f"assume {key} {value}" for key, value in setting.items()] + behaviour
        for deck, command in re.findall(r"Submit (\S+\.jcl)|(\*F J=\S+)", self.sheet):
            statements += [command or f"submit probe/{deck}", "run", f"wait {pause}"]
        (self.folder / "djc.db").unlink(missing_ok=True)
        events, jobs = self.answer("do", *statements)["events"], self.answer("status")["jobs"]
        messages = []
        for event in events:
            time, job = datetime.fromisoformat(event["time"]), jobs[(event["number"] or 1) - 1]
            if event["kind"] == "command":
                messages.append((time, "OPER1", event["message"]))
            elif event["kind"] in ("started", "ended") and job["started"]:
                messages.append((time, f"JOB{job['number'] + 400:05}", message_of(event, job)))
        return messages

    def read(self, messages):
        return self.answer("probe", "--read", self.write("syslog", syslog(*messages)))

    def test_all_64_settings_are_recovered(self):
        for values in itertools.product(*VALUES.values()):
            setting = dict(zip(VALUES, values))
            answer = self.read(self.carry_out(setting))
            self.assertEqual({one["assumption"]: one["value"] for one in answer["settled"]}, setting)
            self.assertEqual((answer["return_code_is_normal"], answer["open"]), (True, []))

    def test_what_it_prints_is_a_scenario(self):
        setting = {key: values[1] for key, values in VALUES.items()}
        self.read(self.carry_out(setting))
        self.write("site.scn", self.djc("probe", "--read", "syslog").stdout)
        self.assertEqual(self.djc("do", "--db", "new.db", "include site.scn").returncode, 0)
        exported = self.djc("export", "--db", "new.db").stdout.decode()
        self.assertEqual(dict(re.findall(r"assume (\S+) (\S+)", exported)), setting)

    def test_the_last_commands_clear_everything_away(self):
        for turned in 0, 1:
            self.carry_out({key: values[turned] for key, values in VALUES.items()})
            for command in re.findall(r"\*F N,\S+", self.sheet):
                self.djc("do", command)
            status = self.answer("status")
            self.assertEqual({net["state"] for net in status["nets"]}, {"purged"})
            self.assertEqual([job["name"] for job in status["jobs"] if not job["ended"]], [])

    def test_a_log_that_stops_early_is_never_wrong(self):
        for turned in 0, 1:
            setting = {key: values[turned] for key, values in VALUES.items()}
            messages = self.carry_out(setting)
            for length in range(1, len(messages)):
                answer = self.read(messages[:length])
                settled = {one["assumption"]: one["value"] for one in answer["settled"]}
                self.assertEqual(settled, {key: setting[key] for key in settled})
                self.assertIn(answer["return_code_is_normal"], (True, None))

    def test_a_log_without_the_last_job_proves_nothing(self):
        answer = self.read([one for one in self.carry_out({}) if not re.search("DJCP[XA]G", one[2])])
        self.assertEqual([one["assumption"] for one in answer["open"]], ["rejected", "rerun-after-success"])

    def test_a_hurried_run_leaves_questions_open(self):
        answer = self.read(self.carry_out({"late-successor": "uncredited", "cancel": "silent"}, pause="0s"))
        self.assertLessEqual({"late-successor", "cancel"}, {one["assumption"] for one in answer["open"]})

    def test_a_command_for_its_jobs_leaves_that_question_open(self):
        messages = self.carry_out({"jcl-error": "silent"})
        for command, spoilt in ("*F N,ID=DJCPX,J=407,D", ["rejected"]), ("*F J=403,H", ["jcl-error"]), ("*F J=9,H", []):
            answer = self.read([*messages, (datetime(2001, 1, 1, 0, 0, 30), "OPER1", command)])
            self.assertEqual([one["assumption"] for one in answer["open"]], spoilt)

    def test_a_successor_that_starts_late_proves_nothing(self):
        late = [(time + timedelta(hours="DJCPJW" in text), *rest, text) for time, *rest, text in self.carry_out({})]
        self.assertEqual([one["assumption"] for one in self.read(late)["open"]], ["jcl-error"])

    def test_a_system_on_which_a_return_code_is_abnormal(self):
        messages = self.carry_out({}, behaviour=[*BEHAVIOUR, "job DJCPRS signals abnormal after 2s"])
        self.assertIs(self.read(messages)["return_code_is_normal"], False)
        self.assertEqual(self.djc("probe", "--read", "syslog").returncode, 1)

    def test_no_data_set_is_kept(self):
        decks = "".join(deck.read_text() for deck in (self.folder / "probe").glob("*.jcl"))
        self.assertEqual(set(re.findall(r"PGM=(\w+)", decks)), {"IEFBR14", "IDCAMS", "DJCNOPGM"})
        self.assertEqual(set(re.findall(r"DSN=([^,]+)", decks)), {"&&NEVER"})
