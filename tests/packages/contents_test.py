"""What is in a package, and what its program leaves out."""
import os
import re
from pathlib import Path

from program import ProgramTest

PACKAGE = Path(os.environ["DJC_PACKAGE"])


class ContentsTest(ProgramTest):
    def test_each_link_of_the_manual_leads_somewhere(self):
        pages = list(PACKAGE.rglob("*.html"))
        self.assertIn(PACKAGE / "docs" / "tutorial.html", pages)
        for page in pages:
            for path, anchor in re.findall(r'(?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"', page.read_text()):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), (page, path))
                self.assertTrue(not anchor or f'id="{anchor}"' in target.read_text(), (page, path, anchor))

    def test_the_notices_name_the_authors(self):
        for author in "Armin Biere", "Victor Zverovich", "Niels Lohmann", "Mark Gillard", "Sebastien Rombauts":
            self.assertIn(author, (PACKAGE / "NOTICES.txt").read_text())

    def test_rexx_and_svg_say_what_they_need(self):
        self.write("a.jcl", "//A JOB (1)\n//*NET ID=N\n//S EXEC PGM=X\n")
        self.assertIn(b"Regina", self.djc("edit", "a.jcl", "--rexx", self.write("p.rexx", "/* */")).stderr)
        self.assertIn(b"dot -Tsvg", self.djc("graph", "a.jcl", "-o", "a.svg").stderr)

    def test_the_report_is_written(self):
        result = self.djc("report", str(PACKAGE / "scenarios" / "nightly"), "-o", "r.html")
        self.assertEqual((result.returncode, result.stderr), (0, b""))
        self.assertIn("PAYCALC", (self.folder / "r.html").read_text())
