"""A night gives the same store in whichever form its log was saved."""
import json
import sqlite3
from contextlib import closing
from datetime import timedelta, timezone

from encodings_test import forms_of
from program import ProgramTest
from syslog_lines import PAY, at, ended, started, syslog, syslog_line

ABEND = "IEF450I CALC POST - ABEND=S0C7 U0000 REASON=00000007"
NIGHT = [
    started("23:40:00", 416, "PULL"),
    started("23:41:00", 900, "OTHER"),
    ended("23:50:00", 416, "PULL"),
    started("23:50:01", 417, "CALC"),
    (at("00:20:00"), "JOB00417", ABEND, "SY1"),
]
LINES = [syslog_line(*message) for message in NIGHT]
RESULT = [
    ("PULL", "completed", "2026-01-05T23:40:00", "2026-01-05T23:50:00", None),
    ("CALC", "abended", "2026-01-05T23:50:01", "2026-01-06T00:20:00", "S0C7"),
    ("BANK", "held", None, None, None),
]
TITLE = "1 SDSF SYSLOG PRINT  SY1  DATA SET 1   DATE 01/05/2026   PAGE 2"


def job_log(name, *more):
    own = [message for message in NIGHT if f" {name} " in message[2]]
    lines = ["1        J E S 2  J O B  L O G", f" 23.39.00 {own[0][1]} ---- MONDAY,    05 JAN 2026 ----"]
    return lines + [f" {time:%H.%M.%S} {ident}  {text}" for time, ident, text, _ in own] + list(more)


def in_utc(time):
    """The system is five hours behind."""
    return (time + timedelta(hours=5)).replace(tzinfo=timezone.utc)


class FollowTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.djc("submit", self.write("pay.jcl", PAY), "--clock", "2026-01-05 22:00")
        self.store = self.folder / "djc.db"
        self.before = self.store.read_bytes()

    def jobs(self, *keys):
        keys = keys or ("name", "state", "started", "ended", "abend")
        return [tuple(job[key] for key in keys) for job in self.answer("status")["jobs"]]

    def assert_gives_the_night(self, *logs):
        self.store.write_bytes(self.before)
        logs = [log if isinstance(log, (str, bytes)) else "\n".join(log) + "\n" for log in logs]
        answer = self.answer("follow", *(self.write(f"{place}.log", log) for place, log in enumerate(logs)))
        self.assertEqual((answer["surprises"], answer["unseen"], self.jobs()), ([], [], RESULT))

    def query(self, sql):
        with closing(sqlite3.connect(self.store)) as database:
            return database.execute(sql).fetchall()

    def test_every_encoding(self):
        for form, content in forms_of([f"{line:133}" for line in LINES]):
            with self.subTest(form):
                self.assert_gives_the_night(content)

    def test_a_print_with_control_characters_and_titles(self):
        printed = [" " + line for line in LINES]
        self.assert_gives_the_night([TITLE, "0" + LINES[0], printed[1], "\f" + TITLE, *printed[2:]])

    def test_a_continued_line(self):
        for cut in ABEND.index("ABEND="), ABEND.index("0C7"):
            first, rest = syslog_line(at("00:20:00"), "JOB00417", ABEND[:cut]), f"S{'':55}{ABEND[cut:]}"
            self.assert_gives_the_night([*LINES[:4], first, rest])
            self.assert_gives_the_night([*LINES[:4], first, TITLE, rest])

    def test_lines_that_were_folded_or_pasted(self):
        self.assert_gives_the_night([part for line in LINES for part in (line[:80], line[80:])])
        self.assert_gives_the_night([line.replace("  ", "\xa0 ") for line in LINES])

    def test_years_of_four_digits(self):
        self.assert_gives_the_night([line.replace(" 2600", " 202600") for line in LINES])

    def test_systems_out_of_order(self):
        self.assert_gives_the_night([LINES[0], LINES[1], LINES[3], LINES[2], LINES[4]])
        self.assert_gives_the_night(LINES[3:], LINES[:3])

    def test_a_clock_that_is_behind(self):
        early = started("23:49:59", 417, "CALC", "SY2")
        answer = self.answer("follow", self.write("a.log", syslog(NIGHT[0], early, NIGHT[2])))
        self.assertEqual((answer["surprises"], self.jobs("state")), ([], [("completed",), ("running",), ("held",)]))

    def test_a_dlog(self):
        dated = [f"{'':14}{time:%y%j %H%M%S}0  SY1 R= {text.split()[1]:8} {text}" for time, _, text, _ in NIGHT]
        self.assert_gives_the_night(dated)

    def test_job_logs(self):
        self.assert_gives_the_night(job_log("CALC"), job_log("PULL"))

    def test_the_json_of_ansible_and_of_zowe(self):
        files = [{"ddname": "JESMSGLG", "content": job_log(name)} for name in ("PULL", "CALC")]
        self.assert_gives_the_night("changed: [zos] => " + json.dumps({"jobs": [{"ddnames": files}]}, indent=4))
        self.assert_gives_the_night(json.dumps({"success": True, "stdout": "\n".join(LINES) + "\n"}))

    def test_the_log_of_zosmf(self):
        items = [
            {"system": "SY1     ", "message": " " + text, "timestamp": in_utc(time).timestamp() * 1000}
            for time, _, text, _ in NIGHT
        ]
        self.assert_gives_the_night(json.dumps({"data": {"timezone": -5, "totalitems": 5, "items": items}}, indent=2))
        self.assert_gives_the_night([f"{in_utc(time):%FT%T}.000Z   {text}" for time, _, text, _ in NIGHT])

    def test_a_command_counts_once_however_it_is_echoed(self):
        marked = syslog_line(at("00:21:00"), "OPER1", "*F N,ID=PAY,J=BANK,I")
        plain = "N " + marked[2:]
        in_dlog = (f"     OPER1    26006 0021000 {mark}F N,ID=PAY,J=BANK,I" for mark in ("+", "-*"))
        for echoes in [marked], [plain], [marked, plain.replace(":00.00", ":00.05")], *zip(in_dlog):
            self.store.write_bytes(self.before)
            self.djc("follow", self.write("a.log", "\n".join([*LINES, *echoes, ""])))
            self.assertEqual(self.jobs("nhold")[2], (2,), echoes)

    def test_a_command_is_not_for_a_network_that_is_submitted_after_it(self):
        self.djc("follow", self.write("a.log", syslog(*NIGHT, (at("00:21:00"), "OPER1", "*F N,ID=NEW,H"))))
        self.djc("submit", self.write("new.jcl", "//NEW JOB (1)\n//*NET ID=NEW\n//S EXEC PGM=X\n"))
        self.assertFalse(self.answer("follow", "a.log")["changed"])

    def test_a_date_is_not_the_name_of_a_system(self):
        self.djc("follow", self.write("a.log", "26005 " + LINES[0][19:] + "\n"))
        self.assertEqual(self.jobs("state", "system")[0], ("running", None))

    def test_a_run_that_began_before_the_store_is_passed_over_to_its_end(self):
        early = [started("21:50:00", 60, "BANK"), ended("22:02:00", 60, "BANK")]
        answer = self.answer("follow", self.write("a.log", syslog(*early, *NIGHT)))
        self.assertEqual((answer["surprises"], self.jobs()), ([], RESULT))
        self.assertIn("passed over a run of BANK", json.dumps(answer["unseen"]))

    def test_an_abend_that_was_merged_after_the_end(self):
        self.assert_gives_the_night(syslog(*NIGHT[:4], ended("00:20:00", 417, "CALC"), NIGHT[4]))

    def test_a_running_job_that_outlives_its_cancel(self):
        log = syslog(*NIGHT[:4], (at("00:00:00"), "OPER1", "*F J=417,C"), ended("00:20:00", 417, "CALC"))
        self.assertEqual(len(self.answer("follow", self.write("a.log", log))["surprises"]), 1)
        self.assertEqual(self.jobs("name", "state")[2:], [("BANK", "ready"), ("CALC", "completed")])

    def test_a_cancel_that_is_slow_to_act(self):
        cancel, abend = (at("00:00:00"), "OPER1", "*F J=417,C"), (at("03:00:00"), "JOB00417", ABEND)
        log = syslog(*NIGHT[:4], cancel, abend, ended("03:00:00", 417, "CALC")).replace("S0C7", "S222")
        self.assertEqual(self.answer("follow", self.write("a.log", log))["surprises"], [])
        self.assertEqual(self.jobs("state"), [("completed",), ("abended",), ("held",)])

    def test_a_forecast_does_not_rerun_what_an_operator_has_cancelled(self):
        for code, status in ("S0C7", 0), ("S222", 1), ("S122", 1):
            self.store.write_bytes(self.before)
            self.djc("follow", self.write("a.log", syslog(*NIGHT).replace("S0C7", code)))
            forecast = self.djc("forecast", "--runs", "100", "--rerun-after", "10m", "--require", "50%")
            self.assertEqual(forecast.returncode, status, code)

    def test_standard_input(self):
        self.assertEqual(self.djc("follow", "-", stdin=syslog(*NIGHT).encode()).returncode, 0)
        self.assertEqual(self.jobs(), RESULT)

    def test_a_second_form_changes_nothing(self):
        self.assert_gives_the_night(LINES)
        after = self.store.read_bytes()
        answer = self.answer("follow", self.write("calc.log", "\n".join(job_log("CALC")) + "\n"))
        self.assertEqual((answer["changed"], answer["repeats"], self.store.read_bytes()), (False, 2, after))

    def test_a_log_with_no_job_of_the_store(self):
        result = self.djc("follow", self.write("a.log", syslog(NIGHT[1])))
        self.assertIn(b"no job of the store", result.stdout)
        self.assertEqual((result.returncode, self.store.read_bytes()), (0, self.before))
        self.assertEqual(self.djc("follow", "a.log", "--strict").returncode, 1)

    def test_a_half_written_line_waits(self):
        whole = syslog(*NIGHT)
        for cut in range(len(whole) - len(LINES[-1]), len(whole) - 1, 7):
            self.store.write_bytes(self.before)
            self.djc("follow", self.write("a.log", whole[:cut]))
            self.assertEqual(self.jobs("state")[1], ("running",), whole[:cut])
            self.djc("follow", self.write("a.log", whole))
            self.assertEqual(self.jobs(), RESULT)

    def test_undo_takes_back_the_whole_log(self):
        before = self.djc("export", "--expect").stdout
        self.assert_gives_the_night(LINES)
        self.djc("undo")
        self.assertEqual(self.djc("export", "--expect").stdout, before)
        self.assertEqual(self.answer("follow", "0.log")["followed"], 4)

    def test_the_views_have_the_real_ids(self):
        self.assert_gives_the_night(LINES)
        self.assertEqual(self.query("SELECT jobid FROM job_status"), [("JOB00416",), ("JOB00417",), (None,)])
        self.assertEqual(self.query("SELECT DISTINCT jobid FROM event_log WHERE name = 'CALC'"), [("JOB00417",)])

    def test_steps_from_messages_and_from_a_table(self):
        def row(text):
            return at("00:00:00"), "JOB00417", text

        messages = ["IEF142I CALC READ - STEP WAS EXECUTED - COND CODE 0002"]
        messages += ["IEF272I CALC FIX - STEP WAS NOT EXECUTED"]
        table = ["-JOBNAME  STEPNAME PROCSTEP    RC   EXCP", "-CALC     READ                 02     10"]
        table += ["-CALC     FIX               FLUSH      0"]
        for texts in messages, table:
            self.assert_gives_the_night(syslog(*NIGHT[:4], *map(row, texts), NIGHT[4]))
            self.assertEqual(
                self.query("SELECT result, rc, abend FROM step_status WHERE number = 2"),
                [("ran", 2, None), ("bypassed", None, None), ("abended", None, "S0C7")],
            )

    def test_an_end_without_a_code_has_none(self):
        self.djc("follow", self.write("a.log", syslog(*NIGHT[:3])))
        self.assertEqual(self.jobs("state", "rc")[0], ("completed", None))
