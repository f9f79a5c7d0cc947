"""The check that folders include each other one way only."""
import subprocess
import sys

from program import SCENARIOS, ProgramTest

ROOT = SCENARIOS.parent


class IncludesTest(ProgramTest):
    def check(self, root):
        result = subprocess.run(
            [sys.executable, "-B", ROOT / "scripts/check_includes.py", root], capture_output=True, text=True
        )
        return result.returncode, result.stderr

    def check_tree(self, *includes):
        for name, included in includes:
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            self.write(name, f'#include "{included}"\n')
        return self.check(self.folder)

    def test_the_project_passes(self):
        self.assertEqual(self.check(ROOT), (0, ""))

    def test_a_circle_through_three_folders_fails(self):
        way = [("parser/a/a.cpp", "parser/b/b.hpp"), ("parser/b/b.cpp", "parser/c.hpp")]
        self.assertEqual(self.check_tree(*way), (0, ""))
        code, message = self.check_tree(("parser/c.cpp", "parser/a/a.hpp"))
        self.assertEqual(code, 1)
        self.assertIn('parser/a is on a circle of includes:\n  parser/a/a.cpp:1: #include "parser/b/b.hpp"', message)

    def test_a_renderer_must_not_reach_the_work(self):
        code, message = self.check_tree(("cli/json/a.cpp", "cli/x/b.hpp"), ("cli/x/b.hpp", "cli/work/design/c.hpp"))
        self.assertEqual(code, 1)
        self.assertIn("cli/json must not depend on cli/work/design", message)

    def test_a_folder_with_no_source_fails(self):
        self.assertEqual(self.check(self.folder)[0], 1)
