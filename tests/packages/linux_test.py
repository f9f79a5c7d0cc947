"""The static program, in a root folder that has nothing but the package."""
import os
import shutil
import subprocess

from program import ProgramTest


class EmptyRootTest(ProgramTest):
    def in_root(self, *arguments):
        as_root = [] if os.geteuid() == 0 else ["--map-root-user"]
        command = ["unshare", *as_root, f"--root={self.folder}", "/djc", *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    def test_a_night_from_ebcdic(self):
        shutil.copytree(os.environ["DJC_PACKAGE"], self.folder, dirs_exist_ok=True)
        self.write("A", "".join(f"{card:80}" for card in ("//A$ JOB (1)", "//S EXEC PGM=X")).encode("cp037"))
        self.assertIn("no findings", self.in_root("check", "scenarios/nightly", "A"))
        self.assertIn("Proved", self.in_root("verify", "scenarios/nightly", "--claim", "PAYBANK needs PAYCALC"))
        self.in_root("submit", "A", "--clock", "now")
        self.in_root("do", "run")
        self.in_root("undo")
        self.assertIn("A$", self.in_root("next"))
