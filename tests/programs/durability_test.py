"""Kills, full disks, rivals and damage leave a store as it was before or after, and never between."""
import os
import random
import resource
import shutil
import signal
import sqlite3
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from subprocess import PIPE

from program import DJC, SCENARIOS, ProgramTest

CHANGE = "do", "submit many.jcl", "run"


class DurabilityTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.store = self.folder / "djc.db"
        self.write("many.jcl", "".join(f"//J{i} JOB (1)\n//S EXEC PGM=X\n" for i in range(3000)))
        self.djc("do", f"submit {SCENARIOS / 'nightly'}", "wait 3m")
        self.original, self.before = self.store.read_bytes(), self.djc("export", "--expect").stdout

    def start(self, *arguments, **settings):
        settings = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, **settings}
        return self.enterContext(subprocess.Popen([DJC, *arguments], cwd=self.folder, env=self.environment, **settings))

    def state(self):
        state = self.djc("export", "--expect").stdout
        with closing(sqlite3.connect(self.store)) as database:
            self.assertEqual(database.execute("PRAGMA integrity_check").fetchall(), [("ok",)])
        return state

    def start_a_write(self):
        """It has the lock and a journal, and waits for the rest of its input."""
        writer = self.start("submit", "-", stdin=subprocess.PIPE)
        writer.stdin.write((self.folder / "many.jcl").read_bytes() * 3)
        writer.stdin.flush()
        self.assertTrue((self.folder / "djc.db-journal").exists())
        return writer

    def test_a_writer_killed_at_random_moments(self):
        begun = time.monotonic()
        self.djc(*CHANGE)
        length, after, draw, mid_write = time.monotonic() - begun, self.state(), random.Random(1), 0
        for kills in range(400):
            # A busy machine can make the length too long, and so most kills too late.
            if kills >= 20 and mid_write > 0:
                break
            (self.folder / "djc.db-journal").unlink(missing_ok=True)
            self.store.write_bytes(self.original)
            writer = self.start(*CHANGE)
            time.sleep(draw.uniform(0, 1.1 * length))
            writer.kill()
            writer.wait()
            mid_write += (self.folder / "djc.db-journal").exists()
            self.assertIn(self.state(), (self.before, after))
        self.assertGreater(mid_write, 0)

    def test_a_disk_that_fills_at_any_point(self):
        """No file may grow past the limit. That stops the journal, or the store when it is half written."""
        for room in 1000, 20_000, len(self.original), len(self.original) + 300_000:
            writer = self.start(*CHANGE, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
            self.assertIn(b"nothing was changed", writer.stderr.read())
            self.assertEqual((writer.wait(), self.state()), (2, self.before))

    def test_eight_writers_all_land(self):
        names = [f"W{index}" for index in range(24)]
        with ThreadPoolExecutor(8) as pool:
            results = pool.map(
                lambda name: self.djc("do", f"submit <<END\n//{name} JOB\n//S EXEC PGM=X\nEND", "wait 1m"), names
            )
            self.assertEqual([result.returncode for result in results], [0] * 24)
        status = self.answer("status")
        self.assertEqual(
            (sorted(job["name"] for job in status["jobs"][28:]), status["clock"]),
            (sorted(names), "2001-01-01T00:27:00"),
        )

    def test_a_reader_during_a_write(self):
        writer = self.start_a_write()
        self.assertEqual(self.djc("export", "--expect").stdout, self.before)
        writer.stdin.close()
        self.assertEqual((writer.wait(), len(self.answer("status")["jobs"])), (0, 9028))

    def test_a_reader_at_a_pager_holds_up_no_writer(self):
        self.djc(*CHANGE)
        for command in "log", "status", "export":
            reader = self.start(command, stdout=subprocess.PIPE)
            reader.stdout.read(1)
            self.assertEqual(self.djc("do", "wait 1s").returncode, 0)
            reader.stdout.close()
            self.assertEqual((reader.stderr.read(), reader.wait()), (b"", -signal.SIGPIPE))

    def test_ctrl_c_rolls_back_at_once(self):
        writer = self.start_a_write()
        writer.send_signal(signal.SIGINT)
        writer.stdin.close()
        self.assertEqual((writer.wait(), writer.stderr.read()), (-signal.SIGINT, b""))
        self.assertEqual((self.store.read_bytes(), list(self.folder.glob("*journal"))), (self.original, []))

    def test_a_read_only_store(self):
        # Root may write anything, so it runs as nobody, with a copy of djc that nobody can reach.
        program = shutil.copy(DJC, self.folder)
        user = {"user": 65534} if os.geteuid() == 0 else {}
        self.store.chmod(0o444)
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        for words, code in (["next"], 0), (["why", "PAYBANK"], 0), (["log"], 0), (["do", "run"], 2):
            result = subprocess.run([program, *words], cwd=self.folder, capture_output=True, **user)
            self.assertEqual(result.returncode, code, result.stderr)
        self.assertIn(b"permissions", result.stderr)

    def test_damage_is_named(self):
        for damaged in self.original[: len(self.original) // 2], self.original[:4096] + b"\xff" * (
            len(self.original) - 4096
        ):
            self.store.write_bytes(damaged)
            result = self.djc("do", "run")
            self.assertEqual((result.returncode, self.store.read_bytes()), (2, damaged))
            self.assertIn(b"djc.db is damaged", result.stderr)

    def test_lost_rows_are_named(self):
        for table in "jobs", "entries", "networks", "plans", "mains", "job_groups", "initiators", "simulation":
            self.store.write_bytes(self.original)
            with closing(sqlite3.connect(self.store)) as database:
                database.executescript(f"DELETE FROM {table}")
            result = self.djc("next")
            self.assertEqual(result.returncode, 2, table)
            self.assertIn(b"djc.db is damaged", result.stderr, table)

    def test_a_command_that_fails_leaves_the_new_store_to_one_that_waits(self):
        def submit(path):
            command = DJC, "submit", "-q", "--db", "new.db", path
            return subprocess.Popen(command, cwd=self.folder, stdin=PIPE, stdout=PIPE, stderr=PIPE)

        def wait_until_open(process):
            while True:
                with suppress(FileNotFoundError):
                    if any(link.readlink().name == "new.db" for link in Path(f"/proc/{process.pid}/fd").iterdir()):
                        return
                self.assertIsNone(process.poll())
                time.sleep(0.01)

        wait_until_open(failing := submit("-"))
        time.sleep(0.2)
        wait_until_open(waiting := submit(self.write("one", "//A JOB\n//S EXEC PGM=X\n")))
        failing.communicate(b"no job")
        _, errors = waiting.communicate()
        self.assertEqual((failing.returncode, waiting.returncode), (2, 0), errors)
        self.assertEqual(len(self.answer("status", "--db", "new.db")["jobs"]), 1)
