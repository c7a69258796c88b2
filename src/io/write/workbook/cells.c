#include "io/write/workbook/cells.h"

#include "io/text/calendar.h"
#include "trusted/command/text/escape.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

const char CELL_STYLES[] =
    "<styleSheet xmlns=\"" SPREADSHEET_NAMESPACE "\"><numFmts count=\"3\">"
    "<numFmt numFmtId=\"164\" formatCode=\"yyyy\\-mm\\-dd\"/>"
    "<numFmt numFmtId=\"165\" formatCode=\"yyyy\\-mm\\-dd\\ hh:mm\"/>"
    "<numFmt numFmtId=\"166\" formatCode=\"yyyy\\-mm\\-dd\\ hh:mm:ss\"/></numFmts>"
    "<fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font>"
    "<font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
    "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill>"
    "<fill><patternFill patternType=\"gray125\"/></fill></fills>"
    "<borders count=\"1\"><border/></borders><cellStyleXfs count=\"1\"><xf/></cellStyleXfs>"
    "<cellXfs count=\"6\"><xf numFmtId=\"0\" xfId=\"0\"/>"
    "<xf numFmtId=\"49\" fontId=\"1\" xfId=\"0\" applyFont=\"1\" applyNumberFormat=\"1\"/>"
    "<xf numFmtId=\"49\" xfId=\"0\" applyNumberFormat=\"1\"/>"
    "<xf numFmtId=\"164\" xfId=\"0\" applyNumberFormat=\"1\"/>"
    "<xf numFmtId=\"165\" xfId=\"0\" applyNumberFormat=\"1\"/>"
    "<xf numFmtId=\"166\" xfId=\"0\" applyNumberFormat=\"1\"/></cellXfs>"
    "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
    "</styleSheet>";

void start_sheet_row(struct sheet_writer *sheet)
{
  sheet->row++;
  sheet->column = 0;
  fprintf(sheet->out, "<row r=\"%" PRId64 "\">", sheet->row);
}

void end_sheet_row(struct sheet_writer *sheet)
{
  fputs("</row>\n", sheet->out);
}

static void write_column_letters(FILE *out, int column)
{
  if (column >= 26)
    write_column_letters(out, column / 26 - 1);
  fputc('A' + column % 26, out);
}

static void start_cell(struct sheet_writer *sheet, enum cell_style style, const char *type)
{
  fputs("<c r=\"", sheet->out);
  write_column_letters(sheet->out, sheet->column++);
  fprintf(sheet->out, "%" PRId64 "\" s=\"%d\" t=\"%s\">", sheet->row, (int)style, type);
}

/* A workbook spells a character that XML lacks like _x001B_, and so must spell that underscore too. */
static void write_string(FILE *out, const char *text)
{
  while (*text) {
    char character[8] = "";
    const char *start = text;
    uint32_t code = take_character(&text);
    bool starts_escape =
        code == '_' && *text == 'x' && strspn(text + 1, "0123456789abcdefABCDEF") >= 4;
    if (starts_escape || (is_control(code) && code != '\n' && code != '\t'))
      fprintf(out, "_x%04" PRIX32 "_", code);
    else
      write_xml_text(out, memcpy(character, start, (size_t)(text - start)));
  }
}

void write_text_cell(struct sheet_writer *sheet, enum cell_style style, const char *text)
{
  if (!*text) {
    sheet->column++;
    return;
  }
  start_cell(sheet, style, "inlineStr");
  fputs("<is><t xml:space=\"preserve\">", sheet->out);
  write_string(sheet->out, text);
  fputs("</t></is></c>", sheet->out);
}

void write_number_cell(struct sheet_writer *sheet, const char *digits)
{
  if (!*digits) {
    sheet->column++;
    return;
  }
  start_cell(sheet, STYLE_GENERAL, "n");
  fprintf(sheet->out, "<v>%s</v></c>", digits);
}

void write_truth_cell(struct sheet_writer *sheet, bool truth)
{
  start_cell(sheet, STYLE_GENERAL, "b");
  fprintf(sheet->out, "<v>%d</v></c>", truth);
}

/* Spreadsheets count days from 1900, agree on them from March of that year, and end with 9999. */
bool write_date_cell(struct sheet_writer *sheet, struct instant instant, int64_t per_second,
                     bool is_day)
{
  enum { FIRST_SERIAL = 61, SERIAL_OF_10000 = 2958466 };
  double seconds = (double)instant.seconds + (double)instant.ticks / (double)per_second;
  double serial = SERIAL_OF_1970 + seconds / SECONDS_PER_DAY;
  if (instant.ticks == DUE_NEVER || instant.ticks == -DUE_NEVER || serial < FIRST_SERIAL ||
      serial >= SERIAL_OF_10000)
    return false;
  enum cell_style style = fmod(seconds, 60) != 0 ? STYLE_SECOND : STYLE_MINUTE;
  start_cell(sheet, is_day ? STYLE_DAY : style, "n");
  fprintf(sheet->out, "<v>%.17g</v></c>", is_day ? floor(serial) : serial);
  return true;
}
