"""A TRANSMIT file is read as a folder of members."""
import shutil

import transmit
from program import SCENARIOS, ProgramTest

MEMBERS = {path.name: path.read_text() for path in sorted(SCENARIOS.glob("nightly/*/*"), reverse=True)}
JOB = "//ONE      JOB (1)\n//*NET ID=N,HC=1\n//S        EXEC SHORT\n"


class TransmitTest(ProgramTest):
    def test_a_library_gives_the_same_night_as_a_folder(self):
        for name, text in MEMBERS.items():
            self.write(f"folder/{name}", text)
        wanted = self.answer("replay", "folder")
        self.assertEqual(len(wanted["jobs"]), 28)
        for form in (
            {},
            {"record_format": transmit.VARIABLE},
            {"is_pdse": True},
            {"message": "//NOTAJOB JOB (1)"},
            {"aliases": {"AAA": "PAYCALC"}},
        ):
            with self.subTest(form):
                self.write("lib.xmi", transmit.library(MEMBERS, **form))
                self.assertEqual(self.answer("replay", "lib.xmi"), wanted)
        self.assertEqual(self.djc("diff", "folder", "lib.xmi").returncode, 0)
        self.assertEqual(self.answer("check", "lib.xmi/PAY*")["jobs"], 9)
        shutil.rmtree(self.folder / "folder")
        self.assertEqual(self.answer("replay", "."), wanted)

    def test_a_sequential_data_set_is_one_member(self):
        for record_format in transmit.FIXED, transmit.VARIABLE:
            self.write("download", transmit.sequential(JOB, record_format))
            (finding,) = self.answer("check", "download")["findings"]
            self.assertEqual((finding["file"], finding["line"], finding["column"]), ("download/JCL", 2, 13))

    def test_an_alias_names_a_procedure_and_an_empty_member_is_no_fault(self):
        members = {"EMPTY": "", "LONGNAME": "//P PROC\n//S EXEC PGM=X\n"}
        self.write("procs.xmi", transmit.library(members, aliases={"SHORT": "LONGNAME"}))
        (job,) = self.answer("show", self.write("one.jcl", JOB), "--library", "procs.xmi")["jobs"]
        self.assertEqual([member["file"] for member in job["members"]], ["procs.xmi/SHORT"])

    def test_the_code_page_applies(self):
        self.write("lib.xmi", transmit.library({"A": "//A JOB (1)\n//*OPERATOR GRÜN\n"}, page="cp273"))
        self.assertIn("GRÜN", self.djc("show", "lib.xmi", "--encoding", "273").stdout.decode())

    def test_it_is_never_changed(self):
        whole = transmit.library({"ONE": JOB.replace("HC=1", "HC=1 AC=KEEP")})
        self.write("lib.xmi", whole)
        self.assertIn(b"+//*NET ID=M,HC=1", self.djc("edit", "lib.xmi", "--rename-net", "N", "M", "--diff").stdout)
        for words in ["edit", "--rename-net", "N", "M", "--in-place"], ["check", "--fix", "--unsafe-fixes"]:
            result = self.djc(*words, "lib.xmi")
            self.assertEqual(result.returncode, 2)
            self.assertIn(b"only reads", result.stderr)
            self.assertEqual((self.folder / "lib.xmi").read_bytes(), whole)

    def test_a_faulty_file_names_the_place_and_nothing_runs(self):
        whole = transmit.library(MEMBERS)
        with_line_ends = b"\r\n".join(whole[start : start + 80] for start in range(0, len(whole), 80))
        faults = [(whole[:length], "at byte") for length in range(9, len(whole) - 90, 1009)] + [
            (with_line_ends, "again, in binary"),
            (whole.decode("cp037").encode("latin-1"), "transfer it in binary"),
            (whole + whole, "another follows it"),
            (whole.replace(b"\xca\x6d\x0f", b"abc"), "as IEBCOPY begins one"),
            (transmit.sequential(JOB, utility="AMSCIPHR"), "enciphered"),
            (transmit.library({"PROGRAM": "X"}, transmit.UNDEFINED), "library of programs"),
        ]
        for content, cause in faults:
            result = self.djc("submit", self.write("lib.xmi", content))
            self.assertEqual((result.returncode, result.stdout), (2, b""), cause)
            self.assertRegex(result.stderr.decode(), f"(?s)lib.xmi.*{cause}")
            self.assertFalse((self.folder / "djc.db").exists())

    def test_its_size_has_a_limit(self):
        with (self.folder / self.write("lib.xmi", transmit.sequential(JOB))).open("r+b") as file:
            file.truncate(512 * 1024 * 1024 + 1)
        self.assertIn(b"larger than 512 MiB", self.djc("check", "lib.xmi").stderr)
