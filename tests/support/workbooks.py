"""Usage: workbooks.py. Writes the workbooks of tests/cli/workbook.bats into the current folder.

Each good one holds the jobs (4, 5), (3, 6), (2, 6) and (5, 9), in hours. The best is to run 4 and 5,
which leaves 5 hours tardy.
"""

import zipfile
from datetime import datetime, timedelta

from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

JOBS = [("cut", 4, 5), ("weld & <grind>", 3, 6), ("焊接", 2, 6), ("paint", 5, 9)]
START = datetime(2027, 1, 4, 8)
SHEET = "xl/worksheets/sheet1.xml"


def book(rows, header=("job", "duration", "due")):
    workbook = Workbook()
    for row in (header, *rows):
        workbook.active.append(row)
    return workbook


def write_good_ones():
    book(JOBS).save("plain.xlsx")
    formulas = [(name, f"={p}*1", f"=B{i}+{d - p}") for i, (name, p, d) in enumerate(JOBS, 2)]
    book(formulas).save("formulas.xlsx")

    for name, epoch in ("1900", None), ("1904", CALENDAR_MAC_1904):
        dated = book([(job, timedelta(hours=p), START + timedelta(hours=d)) for job, p, d in JOBS])
        dated.epoch = epoch or dated.epoch
        dated.save(f"dates-{name}.xlsx")

    titled = book(JOBS)
    titled.active.insert_rows(1, 3)
    titled.active.insert_cols(1, 2)
    titled.active["A1"] = "Plan for week 1"
    titled.active["H6"] = "ask Stores about 12 sheets"
    titled.create_sheet("Read me", 0).append(["Lengths are estimates."])
    titled.save("titled.xlsx")

    two = book(JOBS)
    two.active.title = "Monday"
    for row in ("p", "d"), (7, 1):
        (two["Tuesday"] if "Tuesday" in two else two.create_sheet("Tuesday")).append(row)
    two.save("two-lists.xlsx")


def replace_sheet(name, pieces):
    with zipfile.ZipFile("plain.xlsx") as old, zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as new:
        for path in set(old.namelist()) - {SHEET}:
            new.writestr(path, old.read(path))
        with new.open(SHEET, "w") as sheet:
            for piece in pieces:
                sheet.write(piece.encode())


def write_bad_ones():
    cell = '<worksheet><sheetData><row><c t="str"><v>&e;</v></c></row></sheetData></worksheet>'
    replace_sheet("large.xlsx", ["<worksheet>", *[" " * 2**20] * 65, "</worksheet>"])
    replace_sheet("deep.xlsx", ["<a>" * 65, "</a>" * 65])
    replace_sheet("entity.xlsx", ['<!DOCTYPE w [<!ENTITY e "expanded">]>', cell])
    replace_sheet("external.xlsx", ['<!DOCTYPE w [<!ENTITY e SYSTEM "private.txt">]>', cell])
    replace_sheet("long-tag.xlsx", ['<worksheet a="', "x" * 2**24, '"/>'])
    replace_sheet("long-text.xlsx", ["<worksheet>", "x" * 2**21, "</worksheet>"])
    replace_sheet("unclosed.xlsx", ["<worksheet><sheetData>"])
    replace_sheet("no-string.xlsx", ['<w><row><c t="s"><v>999</v></c></row></w>'])
    replace_sheet("misplaced.xlsx", ['<w><row><c r="B1"/><c r="A1"/></row></w>'])
    with zipfile.ZipFile("other.zip", "w") as other:
        other.writestr("jobs.csv", "p,d\n4,5\n")


write_good_ones()
write_bad_ones()
