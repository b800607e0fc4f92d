"""Runs `dslconform verify` on each case of the corpus, and prints the score of the diagnosis.

It exits with 1 if a case has a worse outcome than the one recorded. ../../README.md describes the cases.
"""

import argparse
import json
import math
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

Json = dict[str, Any]
HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[3]
OUTCOMES = ["told", "nothing", "false"]  # the best first
NUMBER = r"(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)"


def program_of(case: Json) -> str:
    """The example adapter with the case's edits, offering only the case's operations."""
    source = (ROOT / "docs/adapters/adapter.py").read_text()
    offers = {"all": "OPERATIONS", "whole": ["isdn_snr", "adsl_rate"]}.get(case["offers"], case["offers"].split())
    only = ['OPERATIONS.get(request["op"])', f'request["op"] in {offers} and OPERATIONS[request["op"]] or None']
    for old, new in [*case["edits"], only]:
        if source.count(old) != 1:
            sys.exit(f"{case['name']}: the adapter has {old!r} {source.count(old)} times, and not once")
        source = source.replace(old, new)
    return source


def report_of(case: Json, options: argparse.Namespace) -> Json:
    """The JSON report on the case. One that is in the folder of reports already is used again."""
    program, report = (options.reports / f"{case['name']}.{kind}" for kind in ("py", "json"))
    if not report.exists():
        program.write_text(program_of(case))
        # With no limit of time that can be reached, a busy machine gives the same score.
        command = [options.binary, "verify", "--allow-unsupported", "--timeout", "10m", "--json", report]
        run = subprocess.run([*command, "--", sys.executable, program], capture_output=True,
                             env={**os.environ, "DSLCONFORM_NO_TIME_LIMIT": "1"})
        program.with_suffix(".txt").write_bytes(run.stdout + run.stderr)
    return dict(json.loads(report.read_text()))


def is_true(finding: Json, label: str) -> bool:
    """A label is a name in reports, or NAME=VALUE. The value must be the one told, or lie in the range told."""
    name, _, value = label.partition("=")
    if name != finding["mistake"]:
        return any(f", {name}: " in alternative for alternative in finding["alternatives"])
    if not value:
        return True
    if span := re.search(rf"(?:any value|anywhere) from {NUMBER}\D* to {NUMBER}", finding["advice"]):
        return float(span[1]) <= float(value) <= float(span[2])
    if bound := re.search(rf"the value is at (most|least) {NUMBER}", finding["advice"]):
        return float(value) <= float(bound[2]) if bound[1] == "most" else float(value) >= float(bound[2])
    return math.isclose(finding.get("measured", math.nan), float(value), rel_tol=0.005)


def judge(case: Json, report: Json) -> tuple[str, str]:
    """The outcome, and what was false. A cause that the case does not list as true counts as false."""
    if (report["verdict"] == "fails") != bool(case["clauses"]):
        return "false", f"the verdict is {report['verdict']}"
    findings = report["diagnosis"] or []
    # Each clause that is marked must be true, and so must one of those in each finding's heading.
    claims = [[c["clause"]] for c in report["clauses"] if c["at_fault"]]
    claims += [[f["clause"], *f.get("other_clauses", [])] for f in findings]
    untrue = sorted({f"clause {' or '.join(claim)}" for claim in claims if not set(claim) & set(case["clauses"])})
    untrue += [f["mistake"] for f in findings if not any(is_true(f, label) for label in case.get("true", []))]
    if untrue:
        return "false", ", ".join(untrue)
    return "told" if len(findings) >= case.get("slips", 1) or not case["clauses"] else "nothing", ""


def score(path: Path, options: argparse.Namespace) -> list[str]:
    """Prints a file's score, and returns the names of the cases that got worse."""
    cases = [json.loads(line) for line in path.read_text().splitlines()]
    chosen = [case for case in cases if re.search(options.only, case["name"])]
    counts: Counter[str] = Counter()
    worse = []
    with ThreadPoolExecutor(options.jobs) as pool:
        for case, report in zip(chosen, pool.map(lambda case: report_of(case, options), chosen)):
            outcome, untrue = judge(case, report)
            recorded = case.get("outcome", "nothing")
            counts[outcome] += 1
            counts["marked"] += outcome == "nothing" and any(clause["at_fault"] for clause in report["clauses"])
            if outcome != recorded or untrue:
                print(f"  {case['name']}: {outcome}, and was {recorded}. {untrue}", flush=True)
            if OUTCOMES.index(outcome) > OUTCOMES.index(recorded):
                worse.append(case["name"])
            case["outcome"] = outcome
    if chosen:
        print(f"{path.stem}: {counts['told']} told, {counts['nothing']} told nothing "
              f"({counts['marked']} of them with the right clause marked), "
              f"{counts['false']} told something false", flush=True)
    if options.record:
        path.write_text("".join(json.dumps(case) + "\n" for case in cases))
    return worse


def main() -> None:
    """Scores every file of cases."""
    with tempfile.TemporaryDirectory() as scratch:
        parser = argparse.ArgumentParser(description=__doc__)
        parser.add_argument("--only", default="", help="run the cases whose names match this regular expression")
        parser.add_argument("--record", action="store_true", help="record each outcome in its case")
        parser.add_argument("--reports", type=Path, default=Path(scratch), help="keep the reports in this folder")
        parser.add_argument("--binary", default=ROOT / "bin/dslconform")
        parser.add_argument("--jobs", type=int, default=os.cpu_count())
        options = parser.parse_args()
        options.reports.mkdir(exist_ok=True)
        worse = [name for path in sorted(HERE.glob("*.jsonl")) for name in score(path, options)]
    if worse and not options.record:
        sys.exit(f"These cases got worse: {', '.join(worse)}")


if __name__ == "__main__":
    main()
