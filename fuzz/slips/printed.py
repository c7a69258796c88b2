"""Reads what the command prints. Text that is not well formed raises one of MALFORMED."""

import csv
import json
import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any
from xml.etree import ElementTree

from claims import Answer, Row, Verdict

MALFORMED = (ValueError, LookupError, TypeError, csv.Error, ElementTree.ParseError)
STATUSES = ["optimal", "limit", "rounded"]
PROOFS = ["certificate", "verified", "tested", "none"]


def match(pattern: str, text: str) -> re.Match[str]:
    found = re.fullmatch(pattern, text)
    if not found:
        raise ValueError(text)
    return found


def records(lines: Iterable[list[str]]) -> list[dict[str, str]]:
    header, *rows = lines
    return [dict(zip(header, row, strict=True)) for row in rows]


def row_of(name: str, on_time: bool, fields: Mapping[str, Any]) -> Row:
    """Jobs are named by their positions, with or without a j in front."""
    row = Row(int(match(r"j?(\d+)", name)[1]) - 1, None)
    if on_time:
        row.place = int(fields["machine"]), Fraction(fields["start"]), Fraction(fields["end"])
    if "length" in fields:
        row.length = Fraction(fields["length"])
    if "due" in fields:
        row.due = Fraction(fields["due"])
    return row


def summary_of(fields: Mapping[str, Any]) -> Answer:
    if fields["status"] not in STATUSES or fields["proof"] not in PROOFS:
        raise ValueError(fields)
    on_time, tardy, bound = (Fraction(fields[name]) for name in ("on_time", "tardy", "tardy_bound"))
    return Answer(fields["status"], fields["proof"], on_time, tardy, bound)


def sentences_of(headline: str, proof_line: str) -> Answer:
    head = match(r"(Optimal|Best found): tardy \w+ (\S+) of (\S+), with .*", headline)
    proof = match(rf"Proof: ({'|'.join(PROOFS)}) \((.*?)\)\.(?: Bound: .* than (\S+)\.)? Algo.*", proof_line)
    status = "rounded" if proof[2] == "digits were dropped" else "limit"
    return Answer(
        status="optimal" if head[1] == "Optimal" else status,
        proof=proof[1],
        on_time=Fraction(head[3]) - Fraction(head[2]),
        tardy=Fraction(head[2]),
        bound=Fraction(proof[3] or head[2]),
    )


def read_json(text: str) -> Answer:
    fields = json.loads(text, parse_float=Fraction)
    answer = summary_of(fields)
    answer.rows = [row_of(job["id"], job["on_time"], job) for job in fields["jobs"]]
    return answer


def read_csv(text: str) -> Answer:
    jobs = records(csv.reader(text.splitlines()))
    return Answer(rows=[row_of(job["id"], json.loads(job["on_time"]), job) for job in jobs])


def read_table(text: str) -> Answer:
    sentences, *parts = text.split("\n\n")
    answer = sentences_of(*sentences.splitlines()[:2])
    answer.rows = []
    answer.abridged = " more: " in text
    default = {} if " machines." in sentences else {"machine": "1"}
    for part in parts:
        heading, *lines = part.splitlines()
        on_time = {"On time, in running order:": True, "Tardy:": False}[heading]
        for job in records(line.split() for line in lines if " more: " not in line):
            answer.rows.append(row_of(job["job"], on_time, default | job))
    return answer


def read_svg(text: str) -> Answer:
    """Only the two sentences above the chart."""
    headline, proof_line, *_ = ElementTree.fromstring(text).findall("{*}text")
    return sentences_of(headline.text or "", proof_line.text or "")


READERS = {"json": read_json, "csv": read_csv, "table": read_table, "svg": read_svg}


def read_summaries(form: str, text: str) -> list[tuple[str, Answer]]:
    """The answers to several files, each with the name of its file."""
    if form == "json":
        files = json.loads(text, parse_float=Fraction)
    elif form == "csv":
        files = records(csv.reader(text.splitlines()))
    else:
        files = records(line.split() for line in text.splitlines())
    return [(fields["file"], summary_of(fields)) for fields in files]


def read_verdict(form: str, text: str) -> Verdict:
    if form == "json":
        fields = json.loads(text, parse_float=Fraction)
        if not fields["valid"]:
            return Verdict(valid=False)
        return Verdict(True, fields["optimal"], Fraction(fields["tardy"]), Fraction(fields["tardy_bound"]))
    if text.startswith("Invalid"):
        return Verdict(valid=False)
    said = match(r"(Valid.*): tardy \w+ (\d+)(?: is (?:at most )?(\d+) above.*)?\.", text.splitlines()[0])
    optimal = {"Valid and optimal": True, "Valid, but not optimal": False, "Valid": None}[said[1]]
    return Verdict(True, optimal, int(said[2]), int(said[2]) - int(said[3] or 0))
