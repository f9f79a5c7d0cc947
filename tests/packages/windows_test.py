"""What only djc.exe meets, under Wine."""
import os
import pty
import select
import shutil
import subprocess
import time
from pathlib import Path

from program import DJC, ProgramTest
from syslog_lines import PAY, started, syslog

JOB = "//A JOB (1)\r\n//*NET ID=N,NHOLD=1\r\n//S EXEC PGM=X\r\n"
DEVICES = Path(os.environ["WINEPREFIX"], "dosdevices")


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


class WindowsTest(ProgramTest):
    def cmd(self, line):
        """Runs a line of a batch file, so that djc gets its arguments as cmd passes them."""
        self.write("line.bat", f"@set PATH={windows_path(os.environ['DJC_PACKAGE'])};%PATH%\r\n@{line}\r\n")
        result = subprocess.run([os.environ["WINE"], "cmd", "/c", "line.bat"], cwd=self.folder, capture_output=True)
        return (result.stdout + result.stderr).decode()

    def compile(self, source, program):
        compiler = ["x86_64-w64-mingw32-g++-posix", "-std=c++20", "-static"]
        subprocess.run([*compiler, Path(__file__).with_name(source), "-o", self.folder / program], check=True)

    def files_of(self, *arguments):
        return sorted({finding["file"] for finding in self.answer("check", *arguments)["findings"]})

    def mount(self, device):
        (DEVICES / device).parent.mkdir(parents=True, exist_ok=True)
        (DEVICES / device).symlink_to(self.folder / "far")
        self.addCleanup((DEVICES / device).unlink)

    def test_backslashes_and_names_in_other_scripts(self):
        self.write("給与 Зарплата/𠮷.jcl", JOB)
        self.assertEqual(self.files_of(".\\給与 Зарплата\\"), ["./給与 Зарплата/𠮷.jcl"])
        self.djc("do", "submit '給与 Зарплата\\𠮷.jcl'", "--db", "給与 Зарплата\\база.db")
        self.environment["DJC_DB"] = "給与 Зарплата\\база.db"
        self.assertEqual(self.answer("status")["jobs"][0]["name"], "A")

    def test_another_drive_and_a_network_share(self):
        places = ("q:", "Q:/", "file:///Q:/"), ("unc/host/share", "//host/share/", "file://host/share/")
        for device, root, uri in places:
            shutil.rmtree(self.folder / "far", ignore_errors=True)
            self.write("far/djc.toml", '[nights.daily]\njcl = ["jcl"]\n')
            self.write("far/jcl/a.jcl", JOB)
            self.mount(device)
            typed = root.replace("/", "\\")
            self.assertEqual(self.files_of("--project", typed + "djc.toml"), [root + "jcl/a.jcl"])
            self.assertIn(f'"{uri}jcl/a.jcl"', self.djc("check", typed + "jcl", "--format", "sarif").stdout.decode())
            self.djc("migrate", typed + "jcl", "--out", typed + "new\\jes2")
            self.assertTrue((self.folder / "far/new/jes2/a.jcl").exists())
            self.assertIn(b"which is the input", self.djc("migrate", typed + "jcl", "--out", typed + "JCL\\x").stderr)
            self.assertEqual(self.djc("submit", typed + "jcl", "--db", typed + "djc.db").returncode, 0)

    def test_a_long_path(self):
        folder = "/".join(["x" * 100] * 3)
        (self.folder / folder).mkdir(parents=True)
        self.write(folder + "/a.jcl", JOB)
        self.assertEqual(self.files_of("."), [f"./{folder}/a.jcl"])

    def test_wildcards_are_for_paths_alone_and_ignore_case(self):
        self.write("jcl/A.JCL", JOB)
        self.write("jcl/b.txt", JOB)
        self.assertEqual(self.files_of("jcl\\*.jcl"), ["jcl/A.JCL"])
        self.assertEqual(self.files_of("jcl", "--exclude", "JCL\\*.TXT"), ["jcl/A.JCL"])
        self.write("F", "")
        self.djc("submit", "jcl\\a.jcl")
        self.assertIn("NHOLD raised to 2", self.cmd('djc do "*F N,ID=N,J=A,I"'))
        self.assertIn("NHOLD raised to 3", self.cmd("djc do 'job * runs 10m' '*F N,ID=N,J=A,I'"))

    def test_pipes_carry_bytes(self):
        records = "".join(f"{card:80}" for card in JOB.splitlines()).encode("cp037")
        for content in records, JOB.encode():
            written = self.djc("edit", "-", "--rename-net", "N", "M", stdin=content).stdout
            self.assertEqual(written, content.replace(b"=N", b"=M").replace(b"\x7e\xd5", b"\x7e\xd4"))
        self.assertNotIn(b"\r", self.djc("--help").stdout)

    def test_a_file_that_another_program_has_open(self):
        rename = "djc edit a.jcl b.jcl --rename-net N M --in-place"
        self.write("a.jcl", JOB)
        self.write("b.jcl", JOB.replace("//A", "//B"))
        # cmd lets no other program write a file that it has opened.
        self.assertIn("cannot write b.jcl: another program has it open", self.cmd(rename + " >>b.jcl"))
        self.assertIn(b"ID=N", (self.folder / "a.jcl").read_bytes())
        self.compile("viewer.cpp", "viewer.exe")
        self.cmd(f'viewer b.jcl "{rename}"')
        self.assertIn(b"ID=M", (self.folder / "b.jcl").read_bytes())
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.jcl", "b.jcl", "line.bat", "viewer.exe"])

    def test_a_command_that_fails_leaves_no_store(self):
        self.assertEqual(self.djc("do", "resubmit NONE", "--db", "new.db").returncode, 2)
        self.assertFalse((self.folder / "new.db").exists())

    def test_git_is_run_from_the_path_alone(self):
        self.write("committed/a.jcl", JOB)
        self.write("a.jcl", JOB.replace("NHOLD=1", "NHOLD=0"))
        self.compile("stand_in_git.cpp", "git.exe")
        self.assertIn("install git", self.cmd('djc diff a.jcl --git "my tag"'))
        (self.folder / "git.exe").rename(self.folder / self.write("bin/git.exe", ""))
        self.environment["WINEPATH"] = windows_path(self.folder / "bin")
        self.assertIn(b"NHOLD", self.djc("diff", "a.jcl", "--git", "my tag").stdout)
        self.assertIn(b"git says: fatal", self.djc("diff", "a.jcl", "--git", "other").stderr)

    def test_a_log_is_watched_while_it_grows(self):
        self.djc("do", "clock 2026-01-05 22:00", f"submit {self.write('pay.jcl', PAY)}")
        self.start("follow", "--watch", self.write("syslog", ""))
        with (self.folder / "syslog").open("a") as log:
            log.write(syslog(started("22:05:00", 416, "PULL"), started("22:06:00", 900, "OTHER")))
        self.type("", "PULL")
        self.assertEqual(self.answer("status")["jobs"][0]["state"], "running")
        self.assertEqual(self.interrupted(), 0x3A)

    def test_ctrl_c_leaves_the_store_as_it_was(self):
        self.djc("submit", self.write("a", "//A JOB (1)\n//*MAIN LINES=(1,W,10)\n//S EXEC PGM=X\n"))
        before = self.answer("status")
        self.start("do", "job A runs 9999d lines 999999999999", "run", "--quiet")
        self.type("", "events")
        self.assertEqual(self.interrupted(), 0x3A)
        self.assertFalse((self.folder / "djc.db-journal").exists())
        self.assertEqual(self.answer("status"), before)

    def test_the_console_reads_any_script_and_outlives_ctrl_c(self):
        self.write("ж.jcl", JOB)
        self.start("console")
        self.type("", "00:00>")
        self.type("\x03", "")
        time.sleep(0.5)
        self.type("submit ж.jcl\r", "JOB00001")
        self.type("quit\r", "quit")
        self.assertEqual(self.process.wait(30), 0)
        self.assertEqual(len(self.answer("status")["jobs"]), 1)

    def start(self, *arguments):
        self.terminal, theirs = pty.openpty()
        command = ["setsid", "--ctty", DJC, *arguments]
        self.process = subprocess.Popen(
            command, cwd=self.folder, env=self.environment, stdin=theirs, stdout=theirs, stderr=theirs
        )
        os.close(theirs)
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(self.process.wait)
        self.addCleanup(self.process.kill)

    def type(self, keys, mark):
        os.write(self.terminal, keys.encode())
        seen, end = b"", time.monotonic() + 30
        while mark.encode() not in seen:
            self.assertTrue(select.select([self.terminal], [], [], max(end - time.monotonic(), 0))[0], seen)
            seen += os.read(self.terminal, 65536)

    def interrupted(self):
        """The last byte of the exit code."""
        os.write(self.terminal, b"\x03")
        return self.process.wait(30)
