"""What djc does to the files, links and nodes that it is told to write."""
import os
import shutil
import stat
import subprocess
import unittest

from program import DJC, ProgramTest

JOB = "//A JOB (OLD)\n//S EXEC PGM=X\n"
only_as_root = unittest.skipUnless(os.geteuid() == 0, "only root can make devices and change owners")


class WritingTest(ProgramTest):
    def draw_to(self, name):
        result = self.djc("graph", self.write("a.jcl", JOB), "-o", name)
        self.assertEqual(result.returncode, 0, result.stderr)
        return (self.folder / name).lstat().st_mode

    def test_a_fifo_is_written_through(self):
        os.mkfifo(self.folder / "fifo")
        reader = os.open(self.folder / "fifo", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reader)
        self.assertTrue(stat.S_ISFIFO(self.draw_to("fifo")))
        self.assertIn(b"digraph", os.read(reader, 9999))

    @only_as_root
    def test_a_device_stays_one(self):
        try:
            os.mknod(self.folder / "null", stat.S_IFCHR | 0o666, os.stat(os.devnull).st_rdev)
            open(self.folder / "null", "w").close()
        except PermissionError:
            self.skipTest("this system allows no device here")
        self.assertTrue(stat.S_ISCHR(self.draw_to("null")))

    def test_a_dangling_link_gets_its_file(self):
        (self.folder / "link").symlink_to("target")
        self.assertTrue(stat.S_ISLNK(self.draw_to("link")))
        self.assertIn("digraph", (self.folder / "target").read_text())

    def test_process_substitution(self):
        script = f"{DJC} report {self.write('a.jcl', JOB)} -o >(grep -c '<html')"
        self.assertIn(b"1\n", subprocess.run(["bash", "-c", script], cwd=self.folder, capture_output=True).stdout)

    def test_an_input_is_not_replaced_by_a_drawing(self):
        for command in "graph", "report":
            self.assertEqual(self.djc(command, self.write("a.jcl", JOB), "-o", "./a.jcl").returncode, 2)
            self.assertEqual((self.folder / "a.jcl").read_text(), JOB)

    def test_extended_attributes_stay(self):
        path = self.folder / self.write("a.jcl", JOB)
        try:
            os.setxattr(path, "user.origin", b"PROD.JCL")
        except OSError:
            self.skipTest("this file system has no extended attributes")
        self.djc("edit", "a.jcl", "--change", "OLD", "NEW", "--in-place")
        self.assertEqual((path.read_text(), os.getxattr(path, "user.origin")), (JOB.replace("OLD", "NEW"), b"PROD.JCL"))

    @only_as_root
    def test_a_member_of_the_group_leaves_the_owner_as_it_is(self):
        owner, editor, group = 61001, 61002, 61003
        path = self.folder / self.write("a.jcl", JOB)
        os.chown(path, owner, group)
        path.chmod(0o660)
        self.folder.chmod(0o777)
        command = shutil.copy(DJC, self.folder), "edit", "a.jcl", "--change", "OLD", "N", "--in-place"
        subprocess.run(command, cwd=self.folder, user=editor, group=editor, extra_groups=[group], capture_output=True)
        after = path.stat()
        self.assertEqual((after.st_uid, after.st_gid, stat.S_IMODE(after.st_mode)), (owner, group, 0o660))
        self.assertEqual(path.read_text(), JOB.replace("OLD", "N"))
        self.assertEqual(sorted(os.listdir(self.folder)), ["a.jcl", "djc"])
