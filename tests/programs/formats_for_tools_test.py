"""Diffs, SARIF and drawings, as the tools that take them want them."""
import json
import re
import subprocess
import xml.etree.ElementTree as ElementTree

from program import ProgramTest

FAULTY = "//A JOB\n//*NET ID=N,RL=B\n//S EXEC PGM=X\n//B JOB\n//S EXEC PGM=X\n//*NET ID=N,AC=KEEP,HC=1"
TOO_LOW = "//A JOB\n//*NET ID=N,RL=B\n//S EXEC PGM=X\n//B JOB\n//*NET ID=N,AC=KEEP,HC=0\n//S EXEC PGM=X\n"


def with_replacements(text, replacements):
    starts = [0, *(line_end.end() for line_end in re.finditer("\n", text))]
    for one in sorted(replacements, key=lambda one: -one["deletedRegion"]["startLine"]):
        region = one["deletedRegion"]
        start, end = (starts[region[f"{side}Line"] - 1] + region[f"{side}Column"] - 1 for side in ("start", "end"))
        text = text[:start] + one["insertedContent"]["text"] + text[end:]
    return text


class FormatsForToolsTest(ProgramTest):
    def sarif(self, *arguments):
        return json.loads(self.djc("check", *arguments, "--format", "sarif").stdout)["runs"][0]

    def test_a_diff_applies_with_git_and_with_patch(self):
        subprocess.run(["git", "init", "-q"], cwd=self.folder, env=self.environment, check=True)
        for name in "a", "lib/my job", 'lib/"é\\':
            for line_end in "\n", "\r\n":
                for tool in ("git", "apply"), ("patch", "-p0", "--binary"):
                    for path in name, ".", str(self.folder / name):
                        with self.subTest(name=name, line_end=line_end, tool=tool, path=path):
                            text = TOO_LOW.replace("\n", line_end)
                            file = self.folder / self.write(name, text)
                            diff = self.djc("check", path, "--diff").stdout
                            subprocess.run(tool, cwd=self.folder, env=self.environment, input=diff, capture_output=True)
                            result = file.read_bytes().decode()
                            file.unlink()
                            self.assertEqual(result, text.replace("HC=0", "HC=1"))

    def test_a_diff_of_ebcdic_says_that_it_cannot_be_applied(self):
        self.write("a", TOO_LOW.encode("cp037"))
        for command in ("check", "a"), ("edit", "a", "--change", "PGM=X", "PGM=Y"):
            self.assertIn(b"no patch can be applied", self.djc(*command, "--diff").stderr)

    def test_sarif_has_what_github_asks_for(self):
        run = self.sarif("./" + self.write("a", TOO_LOW))
        for rule in run["tool"]["driver"]["rules"]:
            self.assertTrue(rule["fullDescription"]["text"] and rule["help"]["text"], rule)
        (result,) = run["results"]
        place = result["locations"][0]["physicalLocation"]
        self.assertEqual((place["artifactLocation"]["uri"], place["region"]["endLine"]), ("a", 5))
        (moved,) = self.sarif(self.write("a", "//* NEW\n" + TOO_LOW))["results"]
        self.assertEqual(moved["partialFingerprints"], result["partialFingerprints"])

    def test_a_sarif_fix_gives_what_fix_gives(self):
        for text in TOO_LOW, TOO_LOW.replace("\n", "\r\n"), FAULTY + "\n":
            (result,) = self.sarif(self.write("a", text))["results"]
            replacements = result["fixes"][0]["artifactChanges"][0]["replacements"]
            self.djc("check", "a", "--fix")
            self.assertEqual(with_replacements(text, replacements), (self.folder / "a").read_bytes().decode())

    def test_a_sarif_fix_stays_inside_a_last_line_that_has_no_end(self):
        (result,) = self.sarif(self.write("a", FAULTY))["results"]
        fixed = with_replacements(FAULTY, result["fixes"][0]["artifactChanges"][0]["replacements"])
        self.assertEqual(fixed.splitlines()[4:], ["//*NET ID=N,AC=KEEP,HC=1", "//S EXEC PGM=X"])

    def test_sarif_has_no_fix_for_a_file_without_lines(self):
        for content in "".join(f"{card:80}" for card in TOO_LOW.splitlines()), TOO_LOW.encode("cp037"):
            self.assertNotIn("fixes", self.sarif(self.write("a", content))["results"][0])

    def test_sarif_shows_no_password(self):
        run = self.sarif(self.write("a", "//A JOB (1),PASSWORD=HUSH PRTY=3\n//S EXEC PGM=X\n"))
        self.assertEqual([result["ruleId"] for result in run["results"]], ["lost-operand"])
        self.assertNotIn("HUSH", json.dumps(run))

    def test_a_diff_applies_through_a_link_and_before_a_ctrl_z(self):
        subprocess.run(["git", "init", "-q"], cwd=self.folder, env=self.environment, check=True)
        (self.folder / "link").symlink_to(self.write("a", TOO_LOW + "\x1a"))
        diff = self.djc("edit", "link", "--change", "PGM=X", "PGM=Y", "--diff").stdout
        subprocess.run(["git", "apply"], cwd=self.folder, env=self.environment, input=diff, check=True)
        self.assertEqual((self.folder / "a").read_text(), TOO_LOW.replace("PGM=X", "PGM=Y") + "\x1a")

    def chain(self, jobs, reach):
        def job(number):
            successors = ",".join(f"J{number + step}" for step in reach if number + step < jobs)
            return f"//J{number} JOB\n//*NET ID=N{successors and f',RL=({successors})'}\n//S EXEC PGM=X\n"

        return self.write("a", "".join(map(job, range(jobs))))

    def test_mermaid_warns_past_its_limit(self):
        for jobs, warns in (501, False), (502, True):
            result = self.djc("graph", self.chain(jobs, [1]), "--format", "mermaid")
            self.assertEqual(b"at most 500 edges" in result.stderr, warns)

    def test_a_crowded_svg_has_every_arrow(self):
        drawing = ElementTree.fromstring(self.djc("graph", self.chain(600, [1, 170, 310]), "--format", "svg").stdout)
        self.assertEqual(sum(part.get("class") == "edge" for part in drawing.iter()), 599 + 430 + 290)
