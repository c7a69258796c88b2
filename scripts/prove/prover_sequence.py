"""Usage: prover_sequence.py SECONDS GOAL.smt2

What Why3 calls as its prover. It tries CVC4, Z3 and cvc5 in turn, with growing step limits, and
prints `unsat` only if one of them did. Step limits, unlike time limits, give the same verdict on a
busy machine. Translating a goal costs more than proving most, so all three get the same text.

This file is trusted. The only change that it makes to a goal is to delete hypotheses.
"""

import hashlib
import os
import re
import subprocess
import sys

SMOKE_SECONDS = 61  # the time limit by which a smoke test is told from a goal

COMMANDS = {
    "cvc4": "cvc4 --lang=smt2 --rlimit={}",
    "cvc5": "cvc5 --lang=smt2 --rlimit={}",
    "z3": "z3 -in -memory:2000 rlimit={}",
}

# Non-linear arithmetic can run without counting steps, so an attempt also ends after a
# processor time that is several times what its steps take.
STEPS_PER_SECOND = {"cvc4": 10_000, "cvc5": 15_000, "z3": 200_000}

# Prover, step limit, and which hypotheses it gets: "all", those about the symbols that the goal leads
# to ("relevant"), or those less the arithmetic of running times ("opaque"). The limits are chosen, not
# measured: cheap attempts come first, since most goals are easy.
QUICK_ATTEMPTS = [
    ("cvc4", 40_000, "opaque"),
    ("cvc4", 40_000, "relevant"),
    ("z3", 600_000, "opaque"),
    ("z3", 600_000, "relevant"),
    ("cvc5", 100_000, "opaque"),
    ("cvc5", 100_000, "relevant"),
]
ATTEMPTS = QUICK_ATTEMPTS + [
    ("cvc4", 300_000, "opaque"),
    ("cvc4", 300_000, "relevant"),
    ("z3", 6_000_000, "opaque"),
    ("z3", 6_000_000, "relevant"),
    ("cvc5", 500_000, "opaque"),
    ("cvc5", 500_000, "relevant"),
    ("cvc4", 400_000, "all"),
]
SMOKE_ATTEMPTS = [("cvc4", 10_000, "relevant")]

# A prover can unfold these definitions without end. Most goals only carry them along, in a hypothesis
# about time.
TIME_ARITHMETIC = {"L_times", "L_log2_up", "L_cube_root_up"}

# Symbols of Why3's encoding of types and lists, whose axioms a goal needs without naming them.
ENCODING = re.compile(r"(sort|witness|t2tb|tb2t|int|list|nil|cons|concat|length|nth|elt|addr)\d*$")
# A goal that has a symbol on the left also needs the axioms that mention those on the right.
COMPANIONS = [
    ({"land", "lor", "lxor", "lsl", "lsr", "lnot"}, {"bit_test", "bit_testb", "land", "lsl", "lsr"}),
    ({"div", "mod"}, {"div", "mod", "abs"}),
    ({"havoc", "eqmem"}, {"separated", "included"}),
]


def stem(symbol: str) -> str:
    """A symbol without the number that Why3 adds to tell instances apart."""
    return symbol.rstrip("0123456789")


def without_time_arithmetic(text: str) -> str:
    """The text without the definitions of TIME_ARITHMETIC, and of the functions that are built on them."""
    opaque = set(TIME_ARITHMETIC)
    kept = []
    for block in re.split(r"\n(?=;; )", text):
        definition = re.match(r";; (L_\S+?)['_]def\n", block)
        if definition and opaque.intersection(re.findall(r"[^\s()]+", block)):
            opaque.add(definition[1])
            kept += re.findall(r"^\(declare-.*", block, re.M | re.S)  # a sort may be declared after it
        else:
            kept.append(block)
    return "\n".join(kept)


def relevant(text: str) -> str:
    """The text without the axioms that mention a symbol which the goal does not lead to."""
    declared = {s for s in re.findall(r"\(declare-fun (\S+)", text) if not ENCODING.match(s)}
    *blocks, goal = re.split(r"\n(?=;; )", text)
    symbols = [declared.intersection(re.findall(r"[^\s()]+", block)) for block in blocks]
    needed = declared.intersection(re.findall(r"[^\s()]+", goal))
    uses: dict[str, set[str]] = {}
    lemmas: list[set[str]] = []
    latest = ""
    for block, mentioned in zip(blocks, symbols):
        if declaration := re.search(r"\(declare-fun (\S+)", block):
            latest = declaration[1]
        elif definition := re.match(r";; (\S+?)['_]def\n", block):
            defined = definition[1] if definition[1] in declared else latest
            uses.setdefault(defined, set()).update(mentioned)
        elif block.startswith(";; Q_"):
            lemmas.append(mentioned)
    size = 0
    while size < len(needed):
        size = len(needed)
        for symbol in list(needed):
            needed |= uses.get(symbol, set())
            if symbol.startswith("to_"):
                needed.add("is_" + symbol[3:])
        for lemma in lemmas:
            if any(symbol.startswith(("P_", "L_")) for symbol in lemma & needed):
                needed |= lemma
        for present, companions in COMPANIONS:
            if any(stem(symbol) in present for symbol in needed):
                needed |= {symbol for symbol in declared if stem(symbol) in companions}
    kept = [
        block
        for block, mentioned in zip(blocks, symbols)
        if mentioned <= needed or "\n(declare-" in block or "\n(define-" in block
    ]
    return "\n".join(kept + [goal])


def try_in_turn(text: str, attempts: list[tuple[str, int, str]]) -> str:
    """The attempt that proves the goal, or the empty string."""
    texts = {"all": text, "relevant": relevant(text)}
    texts["opaque"] = without_time_arithmetic(texts["relevant"])
    for prover, steps, hypotheses in attempts:
        if hypotheses == "opaque" and texts["opaque"] == texts["relevant"]:
            continue
        output = subprocess.run(
            ["prlimit", f"--cpu={2 + steps // STEPS_PER_SECOND[prover]}"]
            + COMMANDS[prover].format(steps).split(),
            input=texts[hypotheses],
            capture_output=True,
            text=True,
            check=False,
        ).stdout
        if output.startswith("unsat\n"):
            return f"{prover} {steps} {hypotheses}"
    return ""


def main() -> None:
    with open(sys.argv[2], encoding="utf-8") as file:
        text = file.read().replace("(set-logic ALL_SUPPORTED)", "(set-logic ALL)")
    attempts = QUICK_ATTEMPTS if os.environ.get("PROVE_QUICK") else ATTEMPTS
    if int(sys.argv[1]) <= SMOKE_SECONDS + 1:
        attempts = SMOKE_ATTEMPTS
    # Only successes are remembered, under a hash of the whole goal.
    memo = os.path.join(os.environ["PROVE_CACHE"], hashlib.sha256(text.encode()).hexdigest())
    if not os.path.exists(memo):
        attempt = try_in_turn(text, attempts)
        if not attempt:
            print("unknown")
            return
        with open(memo, "w", encoding="utf-8") as file:
            file.write(attempt + "\n")
    print("unsat")


if __name__ == "__main__":
    main()
