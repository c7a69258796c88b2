"""Usage: raw_workbook.py [PART=XML]... Writes book.xlsx, from XML that no writer at hand produces.

The parts are `rows` (of the sheet Jobs), `other` (the rows of a second sheet), `before` and `after` (each
sheet's rows), `sheets`, `settings`, `relations`, `styles`, `strings` and `root`. An XML
of the form @FILE is read from that file.
"""

import sys
import zipfile


def relation(name, kind, target):
    return f'<Relationship Id="{name}" Type="x/{kind}" Target="{target}"/>'


given = dict(argument.split("=", 1) for argument in sys.argv[1:])
given = {key: open(xml[1:]).read() if xml[:1] == "@" else xml for key, xml in given.items()}
files, relations, sheets = {}, given.get("relations", ""), ""
for key, name in ("rows", "Jobs"), ("other", "Other"):
    if key in given:
        sheet = f"{given.get('before', '')}<sheetData>{given[key]}</sheetData>{given.get('after', '')}"
        files[f"xl/{key}.xml"] = f"<worksheet>{sheet}</worksheet>"
        relations += relation(key, "worksheet", f"{key}.xml")
        sheets += f'<sheet name="{name}" id="{key}"/>'
for key, kind in ("styles", "styles"), ("strings", "sharedStrings"):
    if key in given:
        files[f"xl/{key}.xml"] = f"<all>{given[key]}</all>"
        relations += relation(key, kind, f"{key}.xml")
main = relation("main", "officeDocument", "xl/workbook.xml")
files["_rels/.rels"] = f"<all>{given.get('root', main)}</all>"
files["xl/_rels/workbook.xml.rels"] = f"<all>{relations}</all>"
files["xl/workbook.xml"] = f"<all>{given.get('settings', '')}{given.get('sheets', sheets)}</all>"
with zipfile.ZipFile("book.xlsx", "w") as book:
    for path, xml in files.items():
        book.writestr(path, xml)
