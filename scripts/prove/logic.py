"""Audits a file as Frama-C prints it back: with its headers, its macros expanded, no comments and
one spelling of each operator. Ghost code is printed too."""

import dataclasses
import functools
import hashlib
import re
from typing import Iterator

import plugin
from wp import inputs

LITERAL = re.compile(r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'""")
ATTRIBUTE = re.compile(r"__attribute__\(\((?:[^()]|\([^()]*\))*\)\)")
# Far to the right, Frama-C cuts a line between a function's name and its arguments.
CUT_CALL = re.compile(
    r"\b(?!(?:requires|assumes|ensures|assigns|terminates|decreases|variant|ghost)\b)(\w+}?)\n *\("
)
ANNOTATION = re.compile(r"/\*@(.*?)\*/", re.S)
DEFINITION = re.compile(
    r"(?:predicate|logic) [^=(]*?(?P<name>\w+) ?(?:{[^}]*})? ?(?:<[\w, ]*>)? ?"
    r"(?:\((?P<parameters>[^=]*)\))? ?(?:=(?P<body>.*))?;"
)
CONTRACT = re.compile(
    r"(?:/\*@|/@) (?P<clauses>(?:requires|terminates|decreases|assigns|ensures|exits|behavior"
    r"|allocates|frees|check) (?:(?![*@]/).)*)[*@]/ (?P<head>[\w *\\]*?(?P<name>\w+)\([^;{]*)[;{]"
)
PRECONDITION = re.compile(
    r"\b(?:requires|assumes) .*?"
    r"(?=; (?:(?:requires|terminates|decreases|assigns|ensures|exits|behavior) |[*@]/))"
)
ASSUMPTION = re.compile(
    r"\b(?:axiom|axiomatic|admit|inductive)\b|\bterminates (?!\\true;)"
    r"|^(?:type|model|volatile|global invariant)\b"
)
# WP takes it on trust that such a relation has no infinite descent.
OWN_ORDER = re.compile(r"\b(?:loop variant|decreases)\b.*? for \w+;")
BUDGET = "budget_runs_out"
BUDGET_DECLARATION = f"ghost extern int const {BUDGET};"
# plugin/counter.ml has the rules for this one.
COUNTER_DECLARATION = "ghost extern uint64_t steps;"


@dataclasses.dataclass
class Unit:
    """A printed file. Definitions are keyed as `uses` finds them: `f(`, `struct s`, or a name."""

    file: str
    text: str = ""
    definitions: dict[str, str] = dataclasses.field(default_factory=dict)
    contracts: dict[str, str] = dataclasses.field(default_factory=dict)
    functions: list[plugin.Function] = dataclasses.field(default_factory=list)
    costs: dict[str, plugin.Cost] = dataclasses.field(default_factory=dict)
    problems: list[str] = dataclasses.field(default_factory=list)

    @functools.cached_property
    def functions_by_name(self) -> dict[str, plugin.Function]:
        return {function.name: function for function in self.functions}

    def refuse(self, source_pattern: str, message: str) -> None:
        """Printing loses the lines, so this names the first one that matches the pattern."""
        self.problems.append(f"{next(places(self.file, source_pattern), self.file)}: {message}")

    def meaning(self, clauses: str) -> set[str]:
        """The clauses, and every definition that they rest on."""
        found, waiting = set(), [clauses]
        while waiting:
            if (text := waiting.pop()) not in found:
                found.add(text)
                waiting += [self.definitions[key] for key in uses(text) if key in self.definitions]
        return found


def places(file: str, pattern: str) -> Iterator[str]:
    for path in inputs(file):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if re.search(pattern, line):
                yield f"{path}:{number}"


def uses(text: str) -> set[str]:
    unlabelled = re.sub(r"{[\w, ]*}\(", "(", text)
    return set(re.findall(r"(?<![\w.\\])(?<!->)(?:(?:struct|union|enum) \w+|\w+\(?)", unlabelled))


def split(text: str, separator: str) -> list[str]:
    """Cuts at each match outside brackets, and stops at a bracket that closes nothing."""
    parts: list[str] = []
    depth = start = 0
    for token in re.finditer(rf"[(\[{{]|[)\]}}]|{separator}", text):
        depth += (token[0] in "([{") - (token[0] in ")]}")
        if depth < 0:
            return parts + [text[start : token.start()]]
        if depth == 0 and token[0] not in ")]}":
            parts.append(text[start : token.start()])
            start = token.end()
    return parts + [text[start:]]


def without_label(body: str) -> str:
    """Frama-C prints a body that reads memory as \\at(body, L)."""
    found = re.fullmatch(r"\\at\((.*), ?\w+\)", body)
    return found[1] if found and ",".join(split(found[1], ",")) == found[1] else body


def guarded_part(operator: str, rest: str) -> str:
    """What follows `n <= k ?`, `n <= k ||` or `n > k &&`: the part that counts only if n > k."""
    if operator == "?":
        branches = split(rest, ":")
        plain = len(split(branches[0], r"\?")) == 1 and len(split(rest, r"\?")) == len(branches) - 1
        return ":".join(branches[1:]) if plain else ""
    weaker = r"==>|\^\^|\?" + ("" if operator == "||" else r"|\|\|")
    return rest if len(split(rest, weaker)) == 1 else ""


def decreases(name: str, parameters: str, body: str) -> bool:
    """Whether each use of the name is a call that lowers one integer, which a test bounds below."""
    declared = [part.strip() for part in split(parameters, ",")]
    names = [re.split(r"\W", part)[-1] for part in declared]
    # A parameter hides the name, but not from a call.
    called = r"((?:{[^}]*})?\()" + ("" if name in names else "?")
    use = re.compile(rf"(?<![\w.\\])(?<!->)(?<!struct ){name}\b{called}")
    if not use.search(body):
        return True
    body = without_label(body)
    guard = re.match(r"(\w+) (?:<=? (-?\w+) ?(\?|\|\|)|>=? (-?\w+) (&&|>=?|==)) ", body)
    if not guard or f"integer {guard[1]}" not in declared:
        return False
    measure, floor = guard[1], (guard[2] or guard[4]).lstrip("-")
    guarded = guarded_part(guard[3] or "&&", body[guard.end() :])
    binders = re.findall(r"\\(?:forall|exists|lambda)[^;]*;|\\let \w+| \| [^;|}]*[;}]", body)
    if floor == measure or {measure, floor} & set(re.findall(r"\w+", " ".join(binders))):
        return False
    if len(use.findall(guarded)) != len(use.findall(body)):
        return False
    smaller = [f"{measure} - 1"]
    if re.match(rf"{measure} <= 1\b", body):
        smaller.append(f"({measure} + 1) / 2")  # the half, rounded up, of a number from 2 on is less
    for call in use.finditer(guarded):
        passed = dict(zip(names, (part.strip() for part in split(guarded[call.end() :], ","))))
        if not call[1] or passed.get(measure) not in smaller:
            return False
        if floor in names and passed.get(floor) != floor:
            return False
    return True


def read_definition(unit: Unit, annotation: str) -> None:
    found = DEFINITION.fullmatch(annotation)
    if not found:
        unit.problems.append(f"{unit.file}: the audit cannot read '{annotation[:80]}'")
        return
    name, parameters = found["name"], found["parameters"] or ""
    key = name + "(" * bool(parameters)
    unit.definitions[key] = unit.definitions.get(key, "") + annotation
    place = rf"\b(predicate|logic)\b[^=]*\b{name}\b"
    if not found["body"]:
        unit.refuse(place, f"'{name}' is declared, but not defined")
    elif not decreases(name, parameters, found["body"].strip()):
        unit.refuse(place, f"the recursion of '{name}' does not visibly decrease")


def name_anonymous_types(printed: str) -> str:
    """Frama-C numbers them in each file's order. A hash of the members is the same in all files."""
    while found := re.search(r"^(?:struct|union|enum) ((__anon\w+)_\d+) {(.*?)^}", printed, re.M | re.S):
        digest = hashlib.sha256(found[3].encode()).hexdigest()
        printed = re.sub(rf"\b{found[1]}\b", f"{found[2]}_x{digest}", printed)
    return printed


def read_c_definitions(unit: Unit, printed: str) -> None:
    for found in re.finditer(r"^((struct|union|enum) \w+) {(.*?)^}", printed, re.M | re.S):
        constants = re.findall(r"(\w+) =", found[3]) if found[2] == "enum" else []
        unit.definitions |= dict.fromkeys([found[1], *constants], found[0])
    typedef_or_variable = r"^(?:typedef|static)[^(=\n]*?(\w+)(?:\[.*\])?\s*(?:=[^;]*)?;"
    for found in re.finditer(typedef_or_variable, printed, re.M):
        unit.definitions[found[1]] = found[0]


def check_ghost_variables(unit: Unit, printed: str) -> None:
    """Frama-C also prints a function's static variables at the top level."""
    for found in re.finditer(r"^/\*@\s+(ghost\s(?!\()[^;{=]*[;{=])", printed, re.M):
        head = " ".join(found[1].split())
        is_function = "/@" in head or re.search(r"\w\((?!\*)", head)
        is_type = re.fullmatch(r"ghost (typedef .*|(struct|union|enum) \w+ ?[;{])", head)
        if not is_function and not is_type and head not in (BUDGET_DECLARATION, COUNTER_DECLARATION):
            name = re.findall(r"\w+", head.split("[")[0])[-1]
            unit.refuse(rf"ghost.*\b{name}\b", f"'{name}': the only ghost globals are steps and {BUDGET}")


def check_budget_flag(unit: Unit) -> None:
    """Each proof must hold for both values of the flag, so nothing may set it or assume one."""
    rest = unit.text.replace(BUDGET_DECLARATION, "")
    written = rf"\bassigns [^;]*\b{BUDGET}\b|(?<!&)& ?\(?{BUDGET}\b"
    declared = rf"\b(?!(?:requires|ensures|invariant|assert|assumes|check) )\w+[ *]+{BUDGET}\b"
    if re.search(f"{written}|{declared}", rest):
        unit.refuse(BUDGET, f"{BUDGET} may only be read")
    for clause in PRECONDITION.findall(unit.text):
        if any(BUDGET in uses(text) for text in unit.meaning(clause)):
            unit.problems.append(f"{unit.file}: '{clause[:80]}' requires a value of {BUDGET}")


@functools.cache
def read(file: str) -> Unit:
    """Finds assumptions, definitions that may be contradictory, and ghost state."""
    parsed = plugin.parse(file)
    printed = LITERAL.sub(lambda literal: f"literal_{literal[0].encode().hex()}", parsed.printed)
    printed = CUT_CALL.sub(r"\1(", ATTRIBUTE.sub("", printed))
    printed = name_anonymous_types(printed)
    text = " ".join(printed.split())
    unit = Unit(file, text, functions=parsed.functions, costs=parsed.costs, problems=parsed.problems)
    for annotation in map(str.strip, ANNOTATION.findall(unit.text)):
        for word in map(str.strip, ASSUMPTION.findall(annotation)):
            pattern = r"terminates(?! \\true;)" if word == "terminates" else rf"\b{word}\b"
            unit.refuse(pattern, f"'{word}' assumes what it should prove")
        if OWN_ORDER.search(annotation):
            unit.refuse(r"\b(variant|decreases)\b.*\bfor\b", "a measure must be an integer")
        if annotation.startswith(("predicate ", "logic ")):
            read_definition(unit, annotation)
    for found in CONTRACT.finditer(unit.text):
        if "static" not in found["head"].split():
            head = found["head"].removeprefix("extern ").strip()
            unit.contracts[found["name"]] = found["clauses"] + head
    read_c_definitions(unit, printed)
    check_ghost_variables(unit, printed)
    check_budget_flag(unit)
    return unit
