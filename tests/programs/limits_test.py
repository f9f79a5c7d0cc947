"""Input past each limit is refused by name, under a cap on memory and on processor time."""
import subprocess

from program import DJC, ProgramTest, unless_sanitized

JOB = "//A JOB (1)\n"


@unless_sanitized
class LimitsTest(ProgramTest):
    def assert_refused(self, command, cause, code=2, megabytes=1000):
        script = f"ulimit -d {megabytes * 1024} -t 60; {command.replace('djc', DJC)}"
        result = subprocess.run(["bash", "-c", script], cwd=self.folder, capture_output=True, text=True)
        self.assertIn(cause, result.stderr + result.stdout)
        self.assertEqual(result.returncode, code)

    def test_file_size(self):
        self.assert_refused("truncate -s 3G big; djc check big", "larger than 2 GiB")
        self.assert_refused(f"yes {'X' * 70} | djc replay -", "larger than 2 GiB")

    def test_line_length(self):
        self.assert_refused("(echo //A JOB; yes | tr -d '\\n') | djc replay -", "-:2: the line is longer than")

    def test_statement_length(self):
        for first, rest in ("//A JOB A,", "// B,"), ("//*NET ID=N,", "//*A,"), ("//A JOB\n// IF A", "// B"):
            self.assert_refused(f"(echo '{first}'; yes '{rest}') | djc replay -", "more than 2,000 cards")
        self.write("site", "GROUP,\n" + "A=B,\n" * 3000)
        self.assert_refused("djc do 'site site'", "site:1: ")
        self.write("process", "P PROCESS SNODE=A -\n" + "&A=B -\n" * 3000)
        self.assert_refused("djc do 'process process'", "more than 2,000 cards")

    def test_bracket_depth(self):
        self.write("a", JOB + "//S EXEC PGM=X,A=" + "(" * 33 + ",\n//  B" + ")" * 33 + "\n")
        self.assert_refused("djc check a", "nested more than 32 deep", code=1)
        self.write("p", "P PROCESS SNODE=A B=" + "(" * 33 + ")" * 33 + "\n")
        self.assert_refused("djc check p", "nested more than 32 deep", code=1)

    def test_include_depth(self):
        for depth in range(17):
            self.write(f"lib/M{depth}", f"// INCLUDE MEMBER=M{depth + 1}\n" * 9)
            self.write(f"{depth}.scn", f"include {depth + 1}.scn\n")
        self.write("a", JOB + "// INCLUDE MEMBER=M0\n")
        self.assert_refused("djc check a --library lib", "nested more than 15 deep", code=1)
        self.assert_refused("djc replay 0.scn", "more than 15 deep")

    def test_includes_in_all(self):
        for depth in range(10):
            self.write(f"{depth}.scn", f"include {depth + 1}.scn\n" * 9)
        self.write("10.scn", "wait 1s\n")
        self.assert_refused("djc replay 0.scn", "10,000")

    def test_jobs(self):
        self.write("a", (JOB + "//S EXEC PGM=X\n") * 100_000)
        for command in "check", "replay -q":
            self.assert_refused(f"djc {command}" + " a" * 41, "more than 4,000,000 jobs", megabytes=3000)
        self.assert_refused("djc replay -q" + " a" * 41, "not enough memory", megabytes=200)

    def test_events(self):
        self.write("a", JOB + "//*MAIN LINES=(1,W,10)\n//S EXEC PGM=X\n")
        self.assert_refused("djc replay -q a --if 'job A runs 9999d lines 999999999999'", "events, which is the limit")

    def test_simulated_time(self):
        self.assert_refused("djc do 'wait 3000000d'", "cannot go past 9999-12-31")
        self.assert_refused("djc do 'wait 99999999999999999d'", "duration is too long")

    def test_a_sound_store_is_not_called_damaged_for_lack_of_memory(self):
        self.djc("submit", "-q", self.write("a", (JOB + "//S EXEC PGM=X\n") * 20_000))
        causes = set()
        for kilobytes in range(2_000, 30_000, 1_000):
            script = f"ulimit -d {kilobytes}; {DJC} status"
            causes.add(subprocess.run(["bash", "-c", script], cwd=self.folder, capture_output=True, text=True).stderr)
        self.assertTrue(any("not enough memory" in cause for cause in causes), causes)
        self.assertFalse(any("damaged" in cause for cause in causes), causes)
