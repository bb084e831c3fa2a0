"""Runs scripts/compare as a user would, on programs that take no time. It needs build/kwik."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
KWIK = str(ROOT / "build/kwik")
IMPORTS = "(import (scheme base) (scheme read) (scheme write))\n"


class CompareTest(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory(suffix=" with spaces")))

    def write(self, name: str, text: str) -> None:
        path = self.scratch / "suite" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)

    def compare(self, *options: str, stdout: int = subprocess.PIPE,
                **environment: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [sys.executable, ROOT / "scripts/compare", "suite", "-o", "out", "--cache", "cache",
             "-r", "1", *options],
            cwd=self.scratch, env={**os.environ, **environment}, text=True,
            stdout=stdout, stderr=subprocess.PIPE,
        )

    def rows(self) -> dict[str, Any]:
        record = json.loads((self.scratch / "out/results.json").read_text())
        return {row["name"]: row for row in record["rows"]}

    def test_reports_ratios_in_three_forms(self) -> None:
        self.write("double.scm", IMPORTS + "(display (* 2 (read)))")
        self.write("double.input", "21")
        self.write("double.expected", "42")
        self.write("left-out.scm", "(car 0)")
        interpreter = f"{KWIK} --jit=off"
        done = self.compare("-s", KWIK, "-s", interpreter, "-r", "2", "-p", "d*")
        self.assertEqual(done.returncode, 0, done.stderr)

        measured = self.rows()["double"]["written"]
        self.assertEqual(len(measured[KWIK]["seconds"]), 2)
        self.assertGreater(measured[KWIK]["peak_kb"], 1000)
        ratio = min(measured[KWIK]["seconds"]) / min(measured[interpreter]["seconds"])
        self.assertRegex(done.stdout, rf"geometric mean \| +{ratio:.2f} \| +1.00 \|")
        chart = ElementTree.parse(self.scratch / "out/results.svg")
        self.assertIn(f"{KWIK}: {ratio:.2f}", list(chart.getroot().itertext()))

    def test_reports_each_kind_of_failure(self) -> None:
        self.write("raises.scm", '(error "wrong result")')
        self.write("complains.scm", '(display "ERROR: no good")')
        self.write("differs.scm", "(display 1)")
        self.write("differs.expected", "2")
        self.write("spins.scm", "(let loop () (loop))")
        done = self.compare("-s", KWIK, "--timeout", "3")
        self.assertEqual(done.returncode, 1, done.stderr)
        reasons = {"raises": "wrong result", "complains": "no good", "differs": "differs from",
                   "spins": "timed out"}
        for name, reason in reasons.items():
            self.assertRegex(done.stdout, f"- {name} on .*{reason}")

    def test_skips_a_missing_peer(self) -> None:
        self.write("one.scm", "1")
        done = self.compare("-s", KWIK, "-s", "chez", PATH=str(self.scratch))
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn("Skipping chez", done.stderr)
        self.assertEqual(list(self.rows()["one"]["written"]), [KWIK])

    def test_keeps_its_results_if_nobody_reads_the_tables(self) -> None:
        self.write("one.scm", "1")
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.compare("-s", KWIK, stdout=writer, PYTHONUNBUFFERED="1")
        self.assertEqual(list(self.rows()), ["one"])

    def test_refuses_bad_usage(self) -> None:
        self.write("one.scm", "1")
        for options in [("-s", "nonesuch"), ("-b", "racket"), ("-p", "two"), ("-r", "0")]:
            done = self.compare("-s", KWIK, *options)
            self.assertEqual(done.returncode, 2, options)
            self.assertNotIn("Traceback", done.stderr)

    def test_fits_a_keyword_program_to_each_installed_peer(self) -> None:
        ending = '#;(ignored) (display (list #\\( "by: ;"))'
        self.write("scale.scm", "(define (f x #!key by) (* x by)) (display (f 2 by: 3))" + ending)
        self.write("positional/scale.scm", "(define (f x by) (* x by)) (display (f 2 3))" + ending)
        self.write("scale.expected", "6(( by: ;)")
        peers = ["chez", "gambit", "guile", "racket"]
        done = self.compare("-s", KWIK, *(f"--system={peer}" for peer in peers))
        self.assertEqual(done.returncode, 0, done.stderr)
        row = self.rows()["scale"]
        self.assertEqual(set(row["written"]), set(row["twin"]) - {"chez", "racket"})
        self.assertIn("keywords / positional", done.stdout)


if __name__ == "__main__":
    unittest.main()
