"""Each way of saving a file gives the result of a clean one, or a message that names the cause."""
import gzip
import random
import struct
import subprocess

from program import ProgramTest

JCL = [
    "//PAY$#@   JOB (1),'RENÉE MÜLLER',PRTY=99",
    "//* GRÖSSE",
    "//*NET ID=N,RL=(B,",
    "//*C)",
    "//S        EXEC PGM=X",
    "//B        JOB (1)",
    "//*NET ID=N,HC=2",
    "//S        EXEC PGM=X",
]


def joined(lines, end):
    return "".join(line + end for line in lines)


def fixed(lines):
    return "".join(f"{line:80}" for line in lines)


def described(content):
    return struct.pack(">HH", len(content) + 4, 0) + content


def records(lines, encoding):
    return [described(line.encode(encoding)) for line in lines]


def forms_of(lines):
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "latin-1", "cp037"):
        for end in ("\n", "\r\n", "\r", "\x85"):
            yield f"{encoding} {end!r}", joined(lines, end).encode(encoding)
        yield f"{encoding} fixed", fixed(lines).encode(encoding)
        yield f"{encoding} Ctrl-Z", (joined(lines, "\r\n") + "\x1a").encode(encoding)
        yield f"{encoding} no last line end", "\n".join(lines).encode(encoding)
    for encoding in ("cp037", "latin-1"):
        each = records(lines, encoding)
        yield f"{encoding} RDW", b"".join(each)
        yield f"{encoding} BDW", b"".join(described(b"".join(each[i : i + 3])) for i in range(0, len(each), 3))
    yield "cp037 with the PC's line ends", b"".join(line.encode("cp037") + b"\r\n" for line in lines)


class EncodingsTest(ProgramTest):
    def assert_all_forms_agree(self, name, lines, *command):
        self.write(name, joined(lines, "\n"))
        clean = self.djc(*command)
        self.assertLess(clean.returncode, 2)
        for form, content in forms_of(lines):
            with self.subTest(form):
                self.write(name, content)
                result = self.djc(*command)
                self.assertEqual((result.stdout.decode(), result.stderr), (clean.stdout.decode(), clean.stderr))
        return clean.stdout.decode()

    def test_jcl(self):
        self.assertIn("a.jcl:1:40: error", self.assert_all_forms_agree("a.jcl", JCL, "check", "a.jcl"))

    def test_jcl_of_many_blocks(self):
        lines = [line.replace("ID=N", f"ID=N{i}") for i in range(400) for line in JCL]
        self.assertIn("800 jobs in 400 networks", self.assert_all_forms_agree("a.jcl", lines, "check", "a.jcl"))

    def test_scenario(self):
        lines = ["# Größe", "submit <<END", *JCL[5:], "END", "run", "expect B nhold 2"]
        self.assertIn("1 passed", self.assert_all_forms_agree("a.scn", lines, "replay", "a.scn"))

    def test_site(self):
        self.write("a.jcl", joined(JCL[5:], "\n"))
        lines = ["* GRÖSSE", "MAINPROC,NAME=SY7"]
        self.assertIn(
            "on SY7", self.assert_all_forms_agree("site", lines, "replay", "a.jcl", "--site", "site", "--if", "*I B")
        )

    def test_national_characters_are_the_same_bytes_in_every_code_page(self):
        content = fixed(["//PAY$#@   JOB (1)", "//*NET ID=N$,HC=0", "//S EXEC PGM=X"]).encode("cp037")
        for name in "273", "277", "285", "297", "IBM-500", "cp1140":
            with self.subTest(name):
                jobs = self.answer("show", self.write("a.jcl", content), "--encoding", name)["jobs"]
                self.assertEqual([job["name"] for job in jobs], ["PAY$#@"])
                edited = self.djc("edit", "a.jcl", "--encoding", name, "--rename-job", "PAY$#@", "NEW@#$").stdout
                self.assertEqual(edited, content.replace("PAY$#@".encode("cp037"), "NEW@#$".encode("cp037")))

    def test_an_edit_sees_the_line_ends_of_latin_1_under_any_name(self):
        content = joined(["//A JOB (1),'RENÉE'", *JCL[6:]], "\x85").encode("latin-1")
        for name in "ISO-8859-1", "819":
            edited = self.djc("edit", self.write("a", content), "--encoding", name, "--rename-net", "N", "M")
            self.assertEqual(edited.stdout, content.replace(b"ID=N", b"ID=M"), name)

    def test_half_a_character_of_utf_16_does_not_spoil_an_edit(self):
        # Read from its second byte on, the comment has a line end.
        content = joined(["\ufeff" + JCL[5], "//* \ud83d\u0a05\u4e00 \u0a05 X", *JCL[6:]], "\n")
        saved = [text.encode("utf-16-le", "surrogatepass") for text in (content, content.replace("ID=N", "ID=M"))]
        self.assertEqual(self.djc("edit", self.write("a", saved[0]), "--rename-net", "N", "M").stdout, saved[1])

    def test_fixed_records_are_counted_in_bytes_and_edited_whole(self):
        def saved(lines, name):
            iconv = "iconv", "-f", "UTF-8", "-t", name
            cards = [subprocess.run(iconv, input=line.encode(), capture_output=True).stdout for line in lines]
            return b"".join(card.ljust(80, b"\x40" if name == "IBM939" else b" ") for card in cards)

        for name, word in ("IBM939", "給与計算"), ("CP1255", "שלום"), ("SHIFT_JIS", "給与計算"):
            with self.subTest(name):
                lines = ["//A JOB (1)", f"//* OLD {word}", "//S EXEC PGM=X", "//B JOB (1)", "//S EXEC PGM=X"]
                self.write("a", saved(lines, name))
                self.assertEqual(self.answer("check", "a", "--encoding", name)["jobs"], 2)
                edited = self.djc("edit", "a", "--encoding", name, "--change", "OLD", "NEWER")
                self.assertEqual(edited.stdout, saved([line.replace("OLD", "NEWER") for line in lines], name))

    def test_sequence_numbers_stay_in_their_columns_after_double_byte_text(self):
        def saved(lines, line_end):
            iconv = "iconv", "-f", "UTF-8", "-t", "IBM939"
            cards = [subprocess.run(iconv, input=line.encode(), capture_output=True).stdout for line in lines]
            return b"".join(card.ljust(72, b"\x40") + "00000100".encode("cp037") + line_end for card in cards)

        lines = ["//A JOB (1),'給与'", "//*NET ID=N", "//S EXEC PGM=X", "//IN DD DSN=OLD,DISP=SHR   給与計算の入力"]
        for line_end in b"", b"\x15":
            self.write("a", saved(lines, line_end))
            self.assertEqual(self.answer("check", "a", "--encoding", "939")["nets"], 1)
            edited = self.djc("edit", "a", "--encoding", "939", "--change", "OLD", "NEW")
            self.assertEqual(edited.stdout, saved([line.replace("OLD", "NEW") for line in lines], line_end))

    def numbered(self, lines, name="IBM939", line_end=b""):
        def encoded(text):
            return subprocess.check_output(["iconv", "-f", "UTF-8", "-t", name], input=text.encode())

        return b"".join(encoded(line).ljust(72, encoded(" ")) + encoded("00000100") + line_end for line in lines)

    def test_a_member_that_is_mostly_double_byte_is_read_and_kept(self):
        content = self.numbered(["//B JOB (1)", *["//* " + "日本語のコメントです" * 3] * 30, "//S EXEC PGM=X"])
        self.assertEqual(self.answer("check", self.write("b", content), "--encoding", "939")["jobs"], 1)
        self.assertEqual(self.djc("graph", self.write("a", joined(JCL[5:], "\n")), "-o", "b").returncode, 2)
        self.assertEqual((self.folder / "b").read_bytes(), content)

    def test_two_double_byte_records_are_two_cards(self):
        self.write("a", self.numbered(["//A JOB (1),'美'", "//S EXEC PGM=X"]))
        self.assertEqual(self.answer("check", "a", "--encoding", "939")["findings"], [])

    def test_double_byte_text_is_never_cut(self):
        text = "東京都千代田区丸の内一丁目東京都千代"
        self.write("a", self.numbered(["//A JOB (1)", f"//S        EXEC PGM=X,PARM='PAY {text}'"]))
        result = self.djc("edit", "a", "--change", "PAY", "PAYROLL1" * 3)
        self.assertEqual((result.returncode, result.stdout), (2, b""))
        self.assertIn(b"cut inside double-byte text", result.stderr)

    def test_an_edit_keeps_the_columns_of_double_byte_cards(self):
        full = "//S        EXEC PGM=OLD,PARM='東京都千代田区丸の内一丁目東京都千代田'"
        for name, line_end, card in ("IBM939", b"", full), ("SHIFT_JIS", b"\n", "//S EXEC PGM=OLD   給与計算"):
            self.write("a", self.numbered(["//A JOB (1)", card], name, line_end))
            edited = self.djc("edit", "a", "--encoding", name, "--change", "OLD", "NEW")
            self.assertEqual(edited.stdout, self.numbered(["//A JOB (1)", card.replace("OLD", "NEW")], name, line_end))

    def test_printouts_in_fixed_records(self):
        listing = ["        1 " + JCL[5], "          " + JCL[6], "        2 " + JCL[7]]
        printed = [" MEMBER NAME  B", *(" " + card for card in JCL[5:])]
        for lines, length in (listing, 133), (listing, 121), (printed, 121), (printed, 81):
            content = "".join(line.ljust(length) for line in lines).encode("cp037")
            self.assertEqual(self.answer("show", self.write("a", content))["jobs"][0]["net"]["nhold"], 2, length)

    def test_a_stray_file_does_not_end_the_check_of_its_folder(self):
        self.write("lib/B", "//B JOB\n//S EXEC PGM=X\n")
        self.write("lib/A.xml", "<a>" + "x" * 200_000)
        self.write("lib/A.aws", b"\x50\0\0\0\xa0\0" + "VOL1".ljust(80).encode("cp037") + bytes(90))
        for command in ("check",), ("check", "--fix"), ("replay",), ("verify",), ("edit", "--stub"):
            with self.subTest(command):
                unseen = self.answer(command[0], "lib", *command[1:], "--strict")["unseen"]
                self.assertEqual([(one["file"], one["fails_strict"]) for one in unseen][0], ("lib/A.aws", False))

    def test_jcl_that_cannot_be_read_fails_strict(self):
        self.write("lib/B", "//B JOB\n//S EXEC PGM=X\n")
        self.write("lib/PACKED", bytes(range(32)) * 9 + fixed(["//A JOB (1)"]).encode("cp037"))
        for command in ("check",), ("replay",), ("verify",), ("forecast", "--runs", "1"), ("edit", "--stub"):
            with self.subTest(command):
                self.assertEqual(self.djc(command[0], "lib", *command[1:]).returncode, 0)
                self.assertEqual(self.djc(command[0], "lib", *command[1:], "--strict").returncode, 1)

    def test_half_a_member_is_not_submitted(self):
        self.write("lib/A", "//A JOB\n//S EXEC PGM=X\n//B JOB\n" + "x" * 200_000)
        self.assertEqual([finding["severity"] for finding in self.answer("check", "lib")["findings"]], ["error"])
        self.assertEqual(self.djc("submit", "lib").returncode, 2)
        self.assertFalse((self.folder / "djc.db").exists())

    def test_title_blank_lines_and_unload(self):
        def jobs(lines):
            return [job | {"line": 0} for job in self.answer("show", self.write("a.jcl", joined(lines, "\n")))["jobs"]]

        spaced = [part for line in JCL for part in (line, "")]
        for lines in (
            ["Payroll, as of May", *spaced],
            ["./ ADD NAME=A", *JCL[:5], "./ ADD NAME=B", *JCL[5:], "./ ENDUP"],
        ):
            self.assertEqual(jobs(lines), jobs(JCL))

    def test_binary_files(self):
        self.write("lib/B", "//B JOB\n//S EXEC PGM=X\n")
        self.write("lib/PROC", "//P PROC\n//S EXEC PGM=X\n")
        binaries = [gzip.compress(b"//A JOB"), bytes(500), *(random.Random(seed).randbytes(900) for seed in range(20))]
        for number, content in enumerate(binaries):
            self.write(f"lib/LOAD{number}", content)
        self.assertEqual(
            [finding["rule"] for finding in self.answer("check", "lib")["findings"]], ["not-text"] * len(binaries)
        )
        result = self.djc("check", "lib/LOAD0")
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"is a binary file", result.stderr)

    def test_cut_records(self):
        result = self.djc("show", self.write("a.jcl", b"".join(records(JCL, "cp037"))[:-3]))
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"a.jcl:8: this record is incomplete", result.stderr)
