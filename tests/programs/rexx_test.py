"""What a REXX procedure can and cannot do."""
import os

from program import ProgramTest, unless_sanitized

JOB = "//A JOB (1)\n//S EXEC PGM=OLD\n//D DD DSN=OLD\n"
RENAME = "outrec = changestr('OLD', inrec, 'NEW')"


class RexxTest(ProgramTest):
    def edit(self, procedure):
        result = self.djc("edit", self.write("a", JOB), "--rexx", self.write("p.rex", procedure), "--in-place")
        return result, (self.folder / "a").read_text()

    def assert_gives(self, procedure, text):
        result, edited = self.edit(procedure)
        self.assertEqual((result.returncode, edited), (0, text), result.stderr)

    def assert_fails(self, procedure, cause):
        result, edited = self.edit(procedure)
        self.assertEqual((result.returncode, edited), (2, JOB))
        self.assertIn(cause, result.stderr[-600:].decode())

    def test_results(self):
        self.assert_gives("if pos(' DD ', inrec) > 0 then return 'DROP'", JOB.replace("D DD DSN=OLD", "*"))
        self.assert_gives(f"{RENAME}; if outrec ¬= inrec then return 'STOP'", JOB.replace("OLD", "NEW", 1))
        self.assert_gives(f"{RENAME}; if outrec ¬= inrec then return 'STOP IMMEDIATE'", JOB)
        self.assert_gives(f"{RENAME}; exit 0", JOB.replace("OLD", "NEW"))
        self.assert_fails("drop outrec; exit", "no value in OUTREC")
        self.assert_fails(f"{RENAME}; exit 8", "ends with '8'")

    def test_exit_inside_a_procedure_keeps_the_edit(self):
        self.assert_gives(f"{RENAME}; call f; outrec = 'lost'\nf: procedure\nexit", JOB.replace("OLD", "NEW"))
        self.assert_gives(f"call f\nf: procedure expose inrec outrec\n{RENAME}\nexit 0", JOB.replace("OLD", "NEW"))

    def test_sequence_numbers_are_left_out(self):
        self.assert_gives(f"{'/* REXX */':72}00000100\n{RENAME:72}00000200\n", JOB.replace("OLD", "NEW"))

    def test_a_not_sign_in_a_string_stays(self):
        self.assert_gives("outrec = changestr('DSN=OLD', inrec, \"DSN='¬'\")", JOB.replace("DSN=OLD", "DSN='¬'"))

    def test_no_file_is_written(self):
        for procedure in (
            "call lineout 'made', 'x'",
            "options arexx_bifs arexx_semantics; call open 'f', 'made', 'W'; call writeln 'f', 'x'; call close 'f'",
            "'touch made'",
        ):
            with self.subTest(procedure):
                self.edit(procedure)
                self.assertEqual(sorted(os.listdir(self.folder)), ["a", "p.rex"])

    def test_a_change_of_folder_does_not_reach_djc(self):
        self.write("other/a", JOB)
        self.assert_gives(f"call directory 'other'; {RENAME}", JOB.replace("OLD", "NEW"))
        self.assertEqual((self.folder / "other" / "a").read_text(), JOB)

    @unless_sanitized
    def test_limits(self):
        self.assert_fails("call f; exit; f: call f", "crashed the interpreter")
        self.assert_fails("do forever; end", "more than 5 seconds")
        self.assert_fails("do forever; say 'x'; end", "more than 10,000 lines")
        self.assert_fails("x = 'x'; do forever; x = x || x; end", "p.rex")
