#include "io/table/workbook/workbook.h"

#include <stdio.h>
#include <string.h>

/* The files that one file refers to. */
struct relations {
  struct workbook *workbook;
  char folder[MAX_PATH_SIZE]; /* of that file, with its last slash */
  char main[MAX_PATH_SIZE], strings[MAX_PATH_SIZE], styles[MAX_PATH_SIZE];
  struct cell_grid worksheets; /* a row for each: its id, and its path */
};

static const char *second_cell(const struct cell_grid *grid, int64_t row)
{
  struct cell_cursor cursor = grid_cells(grid, row);
  next_cell(&cursor);
  next_cell(&cursor);
  return cursor.cell.text;
}

/* The path that a target leads to from a folder, without steps like "..". False if it is too long. */
static bool resolve_target(char path[MAX_PATH_SIZE], const char *folder, const char *target)
{
  size_t size = (size_t)(stpcpy(path, *target == '/' || *target == '\\' ? "" : folder) - path);
  while (*target) {
    size_t step = strcspn(target, "/\\");
    bool goes_on = target[step] != '\0';
    if (size + step + 2 > MAX_PATH_SIZE)
      return false;
    if (step == 2 && strncmp(target, "..", 2) == 0) {
      for (size -= size > 0; size > 0 && path[size - 1] != '/';)
        size--;
    } else if (step > 1 || (step == 1 && *target != '.')) {
      memcpy(path + size, target, step);
      path[size + step] = '/';
      size += step + goes_on;
    }
    target += step + goes_on;
  }
  path[size] = '\0';
  return true;
}

static bool add_relation(void *context, const char *name, const char **attributes)
{
  struct relations *relations = context;
  struct source *source = relations->workbook->sheets.source;
  const char *type = strrchr(xml_attribute(attributes, "Type"), '/');
  const char *target = xml_attribute(attributes, "Target");
  char path[MAX_PATH_SIZE];
  if (strcmp(name, "Relationship") != 0 || !type ||
      !resolve_target(path, relations->folder, target))
    return true;
  if (strcmp(type, "/officeDocument") == 0)
    stpcpy(relations->main, path);
  else if (strcmp(type, "/sharedStrings") == 0)
    stpcpy(relations->strings, path);
  else if (strcmp(type, "/styles") == 0)
    stpcpy(relations->styles, path);
  if (strcmp(type, "/worksheet") != 0)
    return true;
  if (relations->worksheets.count == MAX_SHEETS)
    return refuse(source->report, 0, "the workbook has over %d sheets", MAX_SHEETS);
  return grid_add_text(&relations->worksheets, source, 0, xml_attribute(attributes, "Id")) &&
         grid_add_cell(&relations->worksheets, source, path);
}

/* A sheet that is only a chart is not a worksheet, and is left out. */
static bool add_sheet(struct relations *relations, const char **attributes)
{
  struct sheets *sheets = &relations->workbook->sheets;
  const char *state = xml_attribute(attributes, "state"), *id = xml_attribute(attributes, "id");
  int64_t line = *state && strcmp(state, "visible") != 0 ? HIDDEN_SHEET : 0;
  if (sheets->names.count == MAX_SHEETS)
    return refuse(sheets->source->report, 0, "the workbook has over %d sheets", MAX_SHEETS);
  for (int64_t i = 0; i < relations->worksheets.count; i++)
    if (strcmp(grid_text(&relations->worksheets, i), id) == 0)
      return grid_add_text(&sheets->names, sheets->source, line,
                           xml_attribute(attributes, "name")) &&
             grid_add_cell(&sheets->names, sheets->source, second_cell(&relations->worksheets, i));
  return source_spend(sheets->source, (size_t)relations->worksheets.count);
}

static bool start_in_workbook(void *context, const char *name, const char **attributes)
{
  struct relations *relations = context;
  struct common_parts *parts = &relations->workbook->parts;
  if (strcmp(name, "workbookPr") == 0)
    parts->styles.from_1904 |= xml_is_true(xml_attribute(attributes, "date1904"));
  if (strcmp(name, "calcPr") == 0) {
    const char *on_save = xml_attribute(attributes, "calcOnSave");
    parts->uncalculated = xml_is_true(xml_attribute(attributes, "fullCalcOnLoad"));
    parts->calculated_by_hand = strcmp(xml_attribute(attributes, "calcMode"), "manual") == 0 &&
                                *on_save && !xml_is_true(on_save);
  }
  return strcmp(name, "sheet") != 0 || add_sheet(relations, attributes);
}

static bool refuse_other_archive(struct archive *archive)
{
  const char *what = "a zip archive, but no workbook";
  if (archive_has(archive, "content.xml"))
    what = "an OpenDocument file, such as .ods";
  else if (archive_has(archive, "xl/workbook.bin"))
    what = "a binary .xlsb workbook";
  return refuse(archive->source->report, 0, "this is %s: save the sheet as .xlsx or CSV", what);
}

static bool read_parts(struct relations *relations)
{
  struct workbook *workbook = relations->workbook;
  struct archive *archive = &workbook->parts.archive;
  const struct xml_handler relating = {.start = add_relation, .context = relations};
  char main[MAX_PATH_SIZE], path[3 * MAX_PATH_SIZE];
  if (archive_has(archive, "_rels/.rels") && !archive_parse(archive, "_rels/.rels", relating))
    return false;
  stpcpy(main, relations->main);
  const char *name = basename(main);
  snprintf(relations->folder, MAX_PATH_SIZE, "%.*s", (int)(name - main), main);
  snprintf(path, sizeof path, "%s_rels/%s.rels", relations->folder, name);
  if (!*name || strcasestr(name, ".bin"))
    return refuse_other_archive(archive);
  if (!archive_parse(archive, path, relating) ||
      !archive_parse(archive, main,
                     (struct xml_handler){.start = start_in_workbook, .context = relations}))
    return false;
  if (!workbook->sheets.names.count)
    return refuse_other_archive(archive);
  return (!*relations->styles ||
          read_styles(&workbook->parts.styles, archive, relations->styles)) &&
         (!*relations->strings || read_shared_strings(&workbook->parts, relations->strings));
}

static bool load_sheet(struct sheets *sheets, int64_t index, int64_t enough, struct sheet *sheet)
{
  struct workbook *workbook = (struct workbook *)sheets;
  return read_cells(&workbook->parts, second_cell(&sheets->names, index), enough, &sheet->grid);
}

bool workbook_open(struct workbook *workbook, struct source *source)
{
  *workbook =
      (struct workbook){.sheets = {.source = source, .is_workbook = true, .load = load_sheet}};
  struct relations relations = {.workbook = workbook};
  bool opened = archive_open(&workbook->parts.archive, source) && read_parts(&relations);
  grid_free(&relations.worksheets, source->budget);
  return opened;
}

void workbook_close(struct workbook *workbook)
{
  struct budget *budget = workbook->sheets.source->budget;
  grid_free(&workbook->sheets.names, budget);
  grid_free(&workbook->parts.strings, budget);
  buffer_free(&workbook->parts.styles.formats, budget);
  archive_close(&workbook->parts.archive);
}
