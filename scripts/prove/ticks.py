"""Checks that the steps of spec/steps.h measure time: between two ticks of a counted function, each of
its statements runs at most once, and with the functions that it calls those are few.

A function that starts with a tick pays for itself. Any other is paid for by its caller, at each call.
So a run of t ticks has at most (t + 1) times the greatest of these numbers of statements."""

import dataclasses
from pathlib import Path

import contracts
import logic
from logic import Unit
from plugin import Function

MODEL = Path("spec/steps.h")
MOST_STATEMENTS = 1000  # several times what the project needs, and far below what a loop could hide


@dataclasses.dataclass
class Counted:
    """The counted functions of some files, by file and name, with the statements that a tick pays for."""

    units: list[Unit]
    statements: dict[tuple[str, str], int] = dataclasses.field(default_factory=dict)
    waiting: list[tuple[Unit, str]] = dataclasses.field(default_factory=list)
    problems: list[str] = dataclasses.field(default_factory=list)

    def summary(self) -> str:
        names = {name for _, name in self.statements}
        most = max(self.statements.values())
        return f"counted: {len(names)} functions, in which a step is at most {most} statements"

    def defining_unit(self, unit: Unit, function: Function) -> Unit | None:
        if function.defined:
            return unit
        others = map(logic.read, contracts.other_files_that_define(function.name, self.units))
        candidates = [*self.units, *others]
        return next((other for other in candidates if contracts.defines(other, function.name)), None)

    def call(self, unit: Unit, name: str, callers: list[tuple[str, str]]) -> int:
        """The statements that one call adds to its caller's."""
        declared = unit.functions_by_name.get(name)
        source = self.defining_unit(unit, declared) if declared else None
        if source is None:
            if not declared or not (declared.path == contracts.POLL_HEADER or unit.costs[name].timed):
                file, caller = callers[-1]
                self.problems.append(f"{file}: {caller}: it calls '{name}', whose cost is unknown")
            return 0
        if source.costs[name].ticks_first:
            self.waiting.append((source, name))
            return 0
        return self.count(source, name, callers)

    def count(self, unit: Unit, name: str, callers: list[tuple[str, str]]) -> int:
        """`callers` are the functions that have led here with no tick at the start of a call."""
        key = (unit.file, name)
        function = unit.functions_by_name[name]
        cost = unit.costs[name]
        if key in callers:
            self.problems.append(f"{function.place}: {name}: a counted recursion must start with tick()")
        if key in self.statements:
            return self.statements[key]
        self.statements[key] = 0
        if cost.free_loop:
            self.problems.append(f"{cost.free_loop}: {name}: a counted loop can go round without a tick")
        calls = [self.call(unit, callee, [*callers, key]) for callee in cost.calls]
        total = cost.statements + sum(calls)
        if total > MOST_STATEMENTS >= max(calls, default=0):
            self.problems.append(
                f"{function.place}: {name}: one tick may pay for {total} statements, and the most is"
                f" {MOST_STATEMENTS}: start the functions that it calls with tick()"
            )
        self.statements[key] = total
        return total


def check(units: list[Unit]) -> Counted:
    counted = Counted(units)
    for unit in units:
        tick = unit.functions_by_name.get("tick")
        if logic.COUNTER_DECLARATION in unit.text and (tick is None or tick.path != MODEL):
            counted.problems.append(f"{unit.file}: the counter 'steps' must be that of {MODEL}")
        for function in unit.functions:
            is_compiled = function.defined and not function.ghost
            if is_compiled and function.path != MODEL and unit.costs[function.name].timed:
                counted.waiting.append((unit, function.name))
    while counted.waiting:
        counted.count(*counted.waiting.pop(0), [])
    return counted
