"""djc on a pseudo-terminal."""
import os
import pty
import select
import signal
import subprocess
import termios
import time
from pathlib import Path

from program import DJC, SCENARIOS, ProgramTest


class TerminalTest(ProgramTest):
    def start(self, *arguments, **variables):
        self.terminal, theirs = pty.openpty()
        self.process = subprocess.Popen(
            [DJC, *arguments],
            cwd=self.folder,
            env=self.environment | variables,
            stdin=theirs,
            stdout=theirs,
            stderr=theirs,
            start_new_session=True,  # libedit passes Ctrl-C on to its whole process group.
        )
        os.close(theirs)
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(self.process.wait)
        self.addCleanup(self.process.kill)

    def read_until(self, *marks):
        """Until each of the marks has come, in order."""
        seen, start = b"", 0
        for mark in marks:
            while mark not in seen[start:]:
                self.assertTrue(select.select([self.terminal], [], [], 30)[0], f"no {mark} in {seen}")
                seen += os.read(self.terminal, 65536)
            start = seen.index(mark, start) + len(mark)
        return seen

    def type(self, keys, *marks):
        os.write(self.terminal, keys)
        return self.read_until(*marks)

    def test_colour_only_on_a_terminal_that_wants_it(self):
        replay = "replay", str(SCENARIOS / "01-good-night.scn")
        self.start(*replay)
        self.assertIn(b"\x1b[32m", self.read_until(b"0 failed"))
        self.start(*replay, NO_COLOR="1")
        self.assertNotIn(b"\x1b", self.read_until(b"0 failed"))
        self.assertNotIn(b"\x1b", self.djc(*replay).stdout)

    def test_control_characters_never_reach_the_terminal(self):
        self.write("a\x1b[2J", "//A JOB (1),PRTY=\x1b[2J\n")
        self.djc("submit", ".")
        for command in ("check", "."), ("show", "."), ("export",), ("status",):
            self.start(*command, NO_COLOR="1")
            self.assertNotIn(b"\x1b", self.read_until(b"[2J"))

    def test_colour_codes_in_a_file_are_named(self):
        self.write("a.scn", "\x1b[1mrun\x1b[0m\n")
        self.start("replay", "a.scn")
        self.assertIn(b"a.scn:1:1", self.read_until(b"colour codes"))

    def test_long_work_shows_progress(self):
        self.start("forecast", str(SCENARIOS / "13-will-we-make-it.scn"), "--runs", "100000000")
        self.read_until(b"] ", b" of 100000000 runs")
        self.write("a", "//A JOB (1)\n//*MAIN LINES=(1,W,10)\n//S EXEC PGM=X\n")
        self.start("do", "submit a", "job A runs 9999d lines 999999999999", "run", "--quiet")
        self.read_until(b" events, at 2001")

    def test_verify_shows_progress_while_it_replays_faults(self):
        def job(name, operands):
            return f"//{name} JOB (1)\n//*NET ID=N,{operands}\n//S EXEC PGM=X\n"

        # Each job of a long chain releases one that it cannot start alone.
        chain = (job(f"A{n}", f"NHOLD={min(n, 1)},RL=(A{n + 1},B{n})") + job(f"B{n}", "NHOLD=2") for n in range(3000))
        self.start("verify", self.write("a", "".join(chain)))
        self.read_until(b" of 6000 faults replayed")

    def test_console_completes_and_remembers(self):
        self.djc("submit", str(SCENARIOS / "nightly"))
        self.start("console")
        self.read_until(b"djc 00:00:00> ")
        self.type(b"wh\tpayba\t\n", b"PAYBANK (JOB00010) is held", b"> ")
        self.type(b"*F N,ID=led\t,H\n", b"network held", b"> ")
        self.type(b"wait 1m\n", b"djc 00:01:00> ")
        self.type(b"\x1b[A\n", b"djc 00:02:00> ")
        self.type(b"undo\n", b"djc 00:01:00> ")
        os.write(self.terminal, b"\x04")
        self.assertEqual(self.process.wait(30), 0)
        self.start("console")
        self.read_until(b"> ")
        self.type(b"\x1b[A\n", b"djc 00:00:00> ")

    def test_console_is_ready_for_keys_once_it_prompts(self):
        def in_line_mode():
            return bool(termios.tcgetattr(self.terminal)[3] & termios.ICANON)

        # On one core, the prompt wakes this test before djc can take another step.
        cores = os.sched_getaffinity(0)
        self.addCleanup(os.sched_setaffinity, 0, cores)
        os.sched_setaffinity(0, {min(cores)})
        self.start("console")
        self.read_until(b"> ")
        for _ in range(1000):
            self.type(b"\n", b"> ")
            self.assertFalse(in_line_mode())
        os.write(self.terminal, b"\x04")
        self.assertEqual((self.process.wait(30), in_line_mode()), (0, True))

    def test_console_keeps_no_password_in_its_history(self):
        self.write("p", "P PROCESS SNODE=A SNODEID=(ME,&PW)\nS RUN TASK (PGM=X)\n")
        self.start("console")
        self.read_until(b"> ")
        self.type(b"process p &PW=HUSH42\n", b"PRC00001", b"> ")
        os.write(self.terminal, b"\x04")
        self.process.wait(30)
        history = (self.folder / ".djc_history").read_bytes()
        self.assertIn(b"&PW=", history)
        self.assertNotIn(b"HUSH42", history)

    def test_ctrl_c_drops_a_half_typed_line(self):
        self.start("console")
        self.read_until(b"> ")
        self.type(b"wait 9h", b"9h")
        # A signal that comes before the wait for the next key is not noticed until that key.
        while Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(") ")[2][0] != "S":
            time.sleep(0.01)
        self.process.send_signal(signal.SIGINT)
        self.read_until(b"> ")
        self.type(b"wait 1m\n", b"djc 00:01:00> ")
