"""A standalone djc reads and writes each code page as the one that uses iconv does."""
import os
import subprocess

from program import ProgramTest

SAMPLES = {
    **dict.fromkeys(["037", "273", "277", "500", "1047", "1141", "1148", "850", "1252", "ISO-8859-15"], "Größe née"),
    **dict.fromkeys(["870", "1250"], "Łódź"),
    **dict.fromkeys(["1025", "866", "KOI8-R"], "Зарплата"),
    "875": "Μισθός",
    **dict.fromkeys(["930", "939", "1390", "1399", "SHIFT_JIS"], "給与 ソ表"),
    **dict.fromkeys(["933", "1364", "949"], "급여"),
    **dict.fromkeys(["935", "1388", "936"], "工资"),
    **dict.fromkeys(["937", "950"], "薪資"),
    **dict.fromkeys(["UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-8"], "給与 𠮷"),
}


def encoded(text, page):
    for name in (f"IBM{page}", f"CP{page}") if page.isdigit() else (page,):
        result = subprocess.run(["iconv", "-f", "UTF-8", "-t", name], input=text.encode(), capture_output=True)
        if result.returncode == 0:
            return result.stdout
    raise ValueError(page)


class CodePagesTest(ProgramTest):
    def edited(self, djc, page, content):
        self.write("a.jcl", content)
        results = [
            subprocess.run([djc, *command, "--encoding", page], cwd=self.folder, capture_output=True).stdout
            for command in (["check", "a.jcl"], ["edit", "a.jcl", "--rename-job", "A", "RENAMED", "--in-place"])
        ]
        return *results, (self.folder / "a.jcl").read_bytes()

    def test_text_is_shown_and_kept(self):
        for page, text in SAMPLES.items():
            with self.subTest(page):
                mark = "\ufeff" if page.startswith("UTF-") else ""
                cards = f"{mark}//A JOB (1),'{text}'\n//*NET ID=N,NHOLD=1\n//S EXEC PGM=X\n"
                content = encoded(cards + f"//B JOB (1),'{text}',PRTY=99\n", page)
                shown, _, written = ours = self.edited(os.environ["DJC"], page, content)
                self.assertEqual(ours, self.edited(os.environ["DJC_WITH_ICONV"], page, content))
                self.assertIn(text, shown.decode())
                self.assertIn(encoded("RENAMED", page), written)

    def test_an_encoding_that_it_lacks_is_named(self):
        result = self.djc("check", self.write("a.jcl", "//A JOB\n"), "--encoding", "ISO-2022-JP")
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"no encoding with escape sequences", result.stderr)
