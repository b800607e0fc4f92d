"""Prints cases for the corpus, each with one slip that a machine chose in docs/adapters/adapter.py.

    python3 slips.py SEED COUNT

A slip is an operator changed, a neighbouring variable, two arguments swapped or a number changed.
It is kept if it gives a wrong number in a whole calculation, and no other seed in the corpus has it.
"""

import ast
import hashlib
import json
import math
import signal
import sys
from pathlib import Path
from typing import Any, Iterator

Json = dict[str, Any]
ROOT = Path(__file__).resolve().parents[4]
SOURCE = (ROOT / "docs/adapters/adapter.py").read_text()
LINES = SOURCE.splitlines(keepends=True)

# The clauses that a function states. The first row whose text is in the changed statement applies.
CLAUSES = [
    ("power_ratio", "", "1.3 1.4 2.1 2.2 4.2 5.1"),
    ("filter_gain", "", "1.2"),
    ("tone_capacity_bits", "", "1.3"),
    ("snr_gap_db", "", "1.4"),
    ("line_power_gain", "", "5.1"),
    ("next_noise_w_per_hz", "", "2.1 2.4"),
    ("fext_noise_w_per_hz", "", "2.2 2.4"),
    ("total_noise_w_per_hz", "return next_w", "2.3"),
    ("total_noise_w_per_hz", "", "2.3 3.1 4.1 4.5"),
    ("truncated_bits", "", "4.3"),
    ("annex_a_rate_bps", "", "4.4"),
    ("annex_c_rate_bps", "", "4.6 4.7"),
    ("curve_at", "", "1.3 3.2"),
    ("loop_power_gain", "", "5.1"),
    ("loop_noise_w_per_hz", "next_noise", "2.1 2.4"),
    ("loop_noise_w_per_hz", "fext_noise", "2.2 2.4"),
    ("loop_noise_w_per_hz", "", "2.3 3.1 4.1 4.5"),
    ("simpson", "", "1.1 3.2"),
    ("isdn_snr_db", "loop_noise", "1.1 2.4 3.1"),
    ("isdn_snr_db", "filter_gain", "1.1 1.2"),
    ("isdn_snr_db", "", "1.1 3.2"),
    ("bitmap_bits", "snr_gap_db", "1.4 4.2"),
    ("bitmap_bits", "loop_noise", "1.3 2.4 4.2"),
    ("bitmap_bits", "", "1.3 4.2 4.4"),
    ("adsl_rate_bps", "", "4.4 4.6 4.7"),
]
OPERATORS = {"+": "-*", "-": "+*", "*": "/+", "/": "*-", "**": "*", "<": ">", ">": "<"}


def text_of(node: ast.AST) -> str:
    """The node as it stands in the adapter."""
    return ast.get_source_segment(SOURCE, node) or ""


def changes(node: ast.expr, names: list[str]) -> Iterator[tuple[str, str]]:
    """Each slip of one expression: its kind, and the new text."""
    text = text_of(node)
    if isinstance(node, (ast.BinOp, ast.Compare)) and node.lineno == node.end_lineno:
        right = node.right if isinstance(node, ast.BinOp) else node.comparators[0]
        start, end = (node.left.end_col_offset or 0) - node.col_offset, right.col_offset - node.col_offset
        old = text[start:end].strip(" ()")
        for new in OPERATORS.get(old, ""):
            yield "operator", text[:start] + text[start:end].replace(old, new) + text[end:]
    elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load) and node.id in names:
        at = names.index(node.id)
        yield from (("variable", name) for name in names[max(at - 1, 0):at + 2] if name != node.id)
    elif isinstance(node, ast.Call):
        for first, second in zip(map(text_of, node.args), map(text_of, node.args[1:])):
            yield "arguments", text.replace(f"{first}, {second}", f"{second}, {first}")
    elif isinstance(node, ast.Constant) and isinstance(node.value, (int, float)):
        yield from (("number", repr(value)) for value in (node.value + 1, node.value * 10))


def slips() -> Iterator[Json]:
    """Every slip of the functions that the whole calculations use."""
    for function in (node for node in ast.parse(SOURCE).body if isinstance(node, ast.FunctionDef)):
        assigned = [n for n in ast.walk(function) if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)]
        names = [a.arg for a in function.args.args] + [n.id for n in sorted(assigned, key=lambda n: n.lineno)]
        statements = [node for node in ast.walk(function) if isinstance(node, ast.stmt)]
        for node in (node for node in ast.walk(function) if isinstance(node, ast.expr)):
            statement = text_of([s for s in statements if node in ast.walk(s)][-1])
            clauses = [c for name, text, c in CLAUSES if name == function.name and text in statement]
            old = "".join(LINES[node.lineno - 1:node.end_lineno])
            for kind, text in changes(node, list(dict.fromkeys(names))):
                new = old[:node.col_offset] + text + old[node.col_offset + len(text_of(node)):]
                if clauses and new != old and SOURCE.count(old.strip()) == 1:
                    yield {"offers": "whole", "clauses": clauses[0].split(), "cause": f"{kind} in {function.name}",
                           "edits": [[old.strip(), new.strip()]]}


def sample_of_vectors() -> list[tuple[str, Json]]:
    """Some vectors of the whole calculations, with their curves written out."""
    def load(name: str) -> Any:
        return json.loads((ROOT / "golden/vectors" / f"{name}.json").read_text())

    curves = {curve["name"]: curve for curve in load("curves")["curves"]}
    sample = [(op, v) for op, every in (("isdn_snr", 5), ("adsl_rate", 29)) for v in load(op)["vectors"][::every]]
    for _, vector in sample:
        for fields in (vector["in"], vector["in"]["disturber"]):
            for field in {"cable", "signal", "upstream", "downstream"} & fields.keys():
                fields[field] = curves[fields[field]]
    return sample


def gives_a_wrong_number(case: Json, vectors: list[tuple[str, Json]]) -> bool:
    """Whether the slip shows. One that only raises errors, or loops for seconds, is of no use."""
    program: Json = {}
    exec(SOURCE.replace(*case["edits"][0]), program)
    for op, vector in vectors:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
        try:
            (field, value), = program["OPERATIONS"][op](vector["in"]).items()
            if math.isfinite(value) and not vector["accept"][field]["low"] <= value <= vector["accept"][field]["high"]:
                return True
        except KeyboardInterrupt:
            return False
        except Exception:
            continue
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    return False


def main(seed: str, count: int) -> None:
    """Shuffles by a hash, which is the same in every version of Python."""
    signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    vectors = sample_of_vectors()
    corpus = map(json.loads, Path(__file__).with_name("machine.jsonl").read_text().splitlines())
    taken = [case["edits"] for case in corpus if not case["name"].startswith(f"seed-{seed}-")]
    fresh = [case for case in slips() if case["edits"] not in taken]
    shuffled = sorted(fresh, key=lambda case: hashlib.sha256(f"{seed}{case['edits']}".encode()).digest())
    for number, case in zip(range(count), (case for case in shuffled if gives_a_wrong_number(case, vectors))):
        print(json.dumps({"name": f"seed-{seed}-{number + 1:02}", **case}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
