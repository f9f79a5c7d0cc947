"""Seeded random edits, in each way of saving a file. The cards are written and read here without djc's help."""
import os
import random
import re

from encodings_test import forms_of, joined
from program import SCENARIOS, ProgramTest

WORDS = ["OLD", "OLD.A", "SHR", "X", "PAYROLL", "A1.B2"]


def random_operand(draw):
    def value():
        return ".".join(draw.choices(WORDS, k=draw.randint(1, 2)))

    text = " ".join(draw.choices([*WORDS, "IT''S", "A,B", "(É"], k=draw.randint(1, 16)))
    return draw.choice(["DSN=", "UNIT=", "DCB="]) + draw.choice([value(), f"({value()},({value()},1))", f"'{text}'"])


def random_statement(draw, number):
    """Its cards, in the first 71 columns, and its operands."""
    operands = ",".join(random_operand(draw) for _ in range(draw.randint(1, 4)))
    cards = [f"//D{number:<{draw.choice([2, 7])}} DD "]
    for piece in re.findall(r"(?:'[^']*'|[^,'])+,?", operands):
        if cards[-1].endswith(",") and (len(cards[-1] + piece) > 71 or draw.random() < 0.3):
            cards[-1] += f"  NOTE{number}" * (len(cards[-1]) < 60 and draw.random() < 0.4)
            cards += ["//* BETWEEN"] * (draw.random() < 0.2) + ["//" + " " * draw.randint(1, 13)]
        cards[-1] += piece
        while len(cards[-1]) > 71:
            if cards[-1][70] == "'" or cards[-1][-2:] == "'," and len(cards[-1]) == 72:
                return random_statement(draw, number)
            cards[-1:] = [cards[-1][:71], "//" + " " * 13 + cards[-1][71:]]
    return cards, operands


def operands_in(lines):
    statements, quoted, goes_on = [], False, False
    for card in (f"{line[:71]:71}" for line in lines if not line.startswith("//*")):
        text = card[15:] if quoted else card[2:].lstrip() if goes_on else card.split(None, 2)[2]
        assert not goes_on or (card[2] == " " and len(text) >= 56), card
        assert not quoted or not card[2:15].strip(), card
        statements += [""] * (not goes_on)
        for character in text:
            if character == " " and not quoted:
                break
            quoted ^= character == "'"
            statements[-1] += character
        goes_on = quoted or statements[-1].endswith(",")
    return statements


class EditTest(ProgramTest):
    def edited(self, content, *edits):
        result = self.djc("edit", self.write("a.jcl", content), *edits)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def test_random_changes_read_back_as_meant_in_every_form(self):
        for seed in range(200):
            draw = random.Random(seed)
            statements = [random_statement(draw, number) for number in range(6)]
            lines = ["//A JOB (1)", "//S EXEC PGM=P", *(card for cards, _ in statements for card in cards)]
            lines = [f"{line:72}{number:08}" for number, line in enumerate(lines)] if seed % 2 else lines
            old, new = draw.choice(
                [("OLD", "PROD.NEW"), ("PAYROLL", "P"), ("SHR", "SHARED.ÖFTEN"), ("A1.B2", "C"), ("UNIT", "VOLUME")]
            )
            edits = "--change", old, new, "--mode", draw.choice(["compat", "record"])
            with self.subTest(seed):
                result = self.edited(joined(lines, "\n"), *edits).decode().splitlines()
                self.assertEqual(operands_in(result)[2:], [operands.replace(old, new) for _, operands in statements])
                self.assert_nothing_lost(lines, result, keeps_cards="compat" in edits)
                for (form, before), (_, after) in list(zip(forms_of(lines), forms_of(result)))[seed % 20 :: 20]:
                    if "BDW" not in form and "no last line end" not in form:
                        self.assertEqual(self.edited(before, *edits), after, form)

    def assert_nothing_lost(self, lines, result, keeps_cards):
        self.assertLessEqual(max(len(line[:72].rstrip()) for line in result), 71)
        self.assertEqual(*(sorted(re.findall(r"NOTE\d|BETWEEN", "\n".join(some))) for some in (lines, result)))
        if keeps_cards:
            self.assertEqual(*([line[72:] for line in some if line[72:].strip()] for some in (lines, result)))

    def test_an_edit_that_matches_nothing_changes_no_byte(self):
        lines = ["//A JOB (1),'É',PASSWORD=HUSH", "//S EXEC PGM=P  ", "", "DATA"]
        for form, content in forms_of(lines):
            self.assertEqual(self.edited(content, "--change", "NONE", "X"), content, form)

    def test_a_record_outside_the_blocks_is_refused(self):
        def described(content):
            return (len(content) + 4).to_bytes(2, "big") + b"\0\0" + content

        job, step = (described(card.encode("cp037")) for card in ("//A JOB (1),ANN", "//S EXEC PGM=P"))
        result = self.djc("edit", self.write("a", described(job + step) + step), "--change", "ANN", "JOANNA")
        self.assertEqual((result.returncode, result.stdout), (2, b""))
        self.assertIn(b"a:3: this record", result.stderr)

    def test_blocks_are_measured_again(self):
        forms = [
            dict(forms_of([f"//A JOB (1),{name}", "//S EXEC PGM=P", "//*", "//D DD DUMMY"]))
            for name in ("ANN", "JOANNA")
        ]
        self.assertEqual(self.edited(forms[0]["cp037 BDW"], "--change", "ANN", "JOANNA"), forms[1]["cp037 BDW"])

    def test_a_character_that_the_encoding_lacks_is_refused(self):
        result = self.djc("edit", self.write("a.jcl", "//A JOB (1),'ANN'\n".encode("cp037")), "--change", "ANN", "€")
        self.assertEqual((result.returncode, result.stdout), (2, b""))
        self.assertIn(b"a.jcl:1: the changed card has a character", result.stderr)

    def test_link_then_unlink_restores_the_network(self):
        deck = "".join(path.read_text() for path in sorted((SCENARIOS / "nightly").glob("*/*")))

        def nets(content):
            return {job["name"]: job["net"] for job in self.answer("show", self.write("b.jcl", content))["jobs"]}

        before, linked = nets(deck), 0
        for seed in range(60):
            first, second = random.Random(seed).sample(sorted(before), 2)
            result = self.djc("edit", self.write("a.jcl", deck), "--link", first, second)
            if result.returncode == 2:
                self.assertRegex(result.stderr, b"cycle|already|second NETREL")
                continue
            linked += 1
            self.assertEqual(nets(result.stdout)[second]["nhold"], before[second]["nhold"] + 1)
            self.assertNotIn(b"nhold-too-high", self.djc("check", "b.jcl").stdout)
            self.assertEqual(nets(self.edited(result.stdout, "--unlink", first, second)), before)
        self.assertGreater(linked, 30)

    def test_a_rename_is_whole_when_the_work_is_shared_between_cores(self):
        job = "//J{0} JOB (1)\n//*NET ID={1},\n//*RELEASE=(J{2})\n//* {0}\n//S EXEC PGM=P\n//I DD DATA\n//X JOB\n/*\n"
        old, new = (
            joined([f"{card:80}" for i in range(3000) for card in job.format(i, net, i + 1).splitlines()], "\n")
            for net in ("OLD", "NEWER")
        )
        for data in "//X JOB", "DATA   ":
            with self.subTest(data):
                edited = self.edited(old.replace("//X JOB", data), "--rename-net", "OLD", "NEWER")
                self.assertTrue(edited == new.replace("//X JOB", data).encode())

    def test_the_first_misread_statement_is_named_wherever_it_stands(self):
        for first in 0, 511, 512, 1500, 2999:
            steps = ["SPOIL" if i in (first, 2999) else "KEEP" for i in range(3000)]
            self.write("big", "".join(f"//J{i} JOB (1)\n//S EXEC PGM=P,PARM={parm}\n" for i, parm in enumerate(steps)))
            result = self.djc("edit", "big", "--change", "PGM=P", "PGM=Q", "--change", "SPOIL", "A B")
            self.assertEqual((result.returncode, result.stdout), (2, b""))
            self.assertIn(f"big:{2 * first + 2}: after the edit, this statement would have a", result.stderr.decode())

    def test_data_that_would_become_a_statement_is_refused(self):
        self.write("big", "//J JOB (1)\n//S EXEC PGM=P\n" * 3000 + "//I DD DATA\n//X DD DUMMY\n/*\n")
        result = self.djc("edit", "big", "--change", "DD DATA", "DD DUMMY")
        self.assertEqual((result.returncode, result.stdout), (2, b""))
        self.assertIn(b"big:6002: after the edit, this data would be read as a statement", result.stderr)

    def test_a_51st_successor_is_refused(self):
        deck = "//A JOB\n//*NET ID=N\n" + "".join(f"//J{i} JOB\n//*NET ID=N\n" for i in range(51))
        fifty = self.edited(deck, *(word for i in range(50) for word in ("--link", "A", f"J{i}")))
        self.assertIn(b"51st", self.djc("edit", self.write("a.jcl", fifty), "--link", "A", "J50").stderr)

    def test_files_are_replaced_together_or_not_at_all(self):
        files = {
            "A": "//A JOB (OLD)\n",
            "B": "//B JOB (1)\n",
            "C": "//C JOB (1)\n//I DD *\n" + "OLD".ljust(80, "X") + "\n",
        }
        paths = [self.folder / self.write(f"lib/{name}", text) for name, text in files.items()]
        paths[0].chmod(0o640)
        (self.folder / "link").symlink_to(paths[0])
        untouched = paths[1].stat()
        self.assertEqual(self.djc("edit", "lib", "--change", "OLD", "NEWER", "--in-place").returncode, 2)
        self.assertEqual([path.read_text() for path in paths], list(files.values()))
        self.assertEqual(self.djc("edit", "link", "lib", "--change", "OLD", "NEW", "--in-place").returncode, 0)
        self.assertEqual((paths[0].read_text(), paths[0].stat().st_mode & 0o777), ("//A JOB (NEW)\n", 0o640))
        self.assertEqual(
            (paths[1].stat().st_ino, paths[1].stat().st_mtime_ns), (untouched.st_ino, untouched.st_mtime_ns)
        )
        self.assertTrue((self.folder / "link").is_symlink())
        self.assertEqual(sorted(os.listdir(self.folder / "lib")), list(files))
