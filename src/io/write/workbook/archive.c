/* The answer as an .xlsx workbook: a zip archive of XML parts. Minizip goes back to finish each part's
   header, which a pipe does not allow, so the archive is put together in a file in memory. */
#include "io/write/formats.h"
#include "io/write/workbook/cells.h"
#include "io/write/workbook/sheets.h"

#include <minizip/zip.h>
#include <sys/mman.h>
#include <unistd.h>

#define OFFICE_TYPE "application/vnd.openxmlformats-officedocument.spreadsheetml."
#define PACKAGE "http://schemas.openxmlformats.org/package/2006/"
#define RELATIONSHIPS "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

/* A part has a fixed text, or else a function that writes it. */
static const struct workbook_part {
  const char *name, *text;
  void (*write)(FILE *out, const struct outcome *outcome);
} PARTS[] = {
    {.name = "[Content_Types].xml",
     .text =
         "<Types xmlns=\"" PACKAGE "content-types\"><Default Extension=\"rels\" "
         "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
         "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
         "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" OFFICE_TYPE "sheet.main+xml\"/>"
         "<Override PartName=\"/xl/styles.xml\" ContentType=\"" OFFICE_TYPE "styles+xml\"/>"
         "<Override PartName=\"/xl/worksheets/sheet1.xml\" ContentType=\"" OFFICE_TYPE
         "worksheet+xml\"/>"
         "<Override PartName=\"/xl/worksheets/sheet2.xml\" ContentType=\"" OFFICE_TYPE
         "worksheet+xml\"/></Types>"},
    {.name = "_rels/.rels",
     .text =
         "<Relationships xmlns=\"" PACKAGE "relationships\"><Relationship Id=\"rId1\" "
         "Type=\"" RELATIONSHIPS "/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>"},
    {.name = "xl/workbook.xml",
     .text = "<workbook xmlns=\"" SPREADSHEET_NAMESPACE "\" xmlns:r=\"" RELATIONSHIPS "\">"
             "<bookViews><workbookView/></bookViews><sheets>"
             "<sheet name=\"Plan\" sheetId=\"1\" r:id=\"rId1\"/>"
             "<sheet name=\"Summary\" sheetId=\"2\" r:id=\"rId2\"/></sheets></workbook>"},
    {.name = "xl/_rels/workbook.xml.rels",
     .text = "<Relationships xmlns=\"" PACKAGE "relationships\">"
             "<Relationship Id=\"rId1\" Type=\"" RELATIONSHIPS "/worksheet\" "
             "Target=\"worksheets/sheet1.xml\"/>"
             "<Relationship Id=\"rId2\" Type=\"" RELATIONSHIPS "/worksheet\" "
             "Target=\"worksheets/sheet2.xml\"/>"
             "<Relationship Id=\"rId3\" Type=\"" RELATIONSHIPS "/styles\" Target=\"styles.xml\"/>"
             "</Relationships>"},
    {.name = "xl/styles.xml", .text = CELL_STYLES},
    {.name = "xl/worksheets/sheet1.xml", .write = write_plan_sheet},
    {.name = "xl/worksheets/sheet2.xml", .write = write_summary_sheet}};

static ssize_t compress_bytes(void *archive, const char *bytes, size_t size)
{
  return zipWriteInFileInZip(archive, bytes, (unsigned)size) == ZIP_OK ? (ssize_t)size : 0;
}

/* Every part has the same date, so that the same answer gives the same bytes. */
static bool add_part(zipFile archive, const struct workbook_part *part,
                     const struct outcome *outcome)
{
  const zip_fileinfo date = {.tmz_date = {.tm_mday = 1, .tm_year = 1980}};
  if (zipOpenNewFileInZip(archive, part->name, &date, NULL, 0, NULL, 0, NULL, Z_DEFLATED,
                          Z_DEFAULT_COMPRESSION) != ZIP_OK)
    return false;
  FILE *out = fopencookie(archive, "w", (cookie_io_functions_t){.write = compress_bytes});
  if (!out)
    return false;
  fputs("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n", out);
  if (part->write)
    part->write(out, outcome);
  else
    fputs(part->text, out);
  bool written = !ferror(out);
  return fclose(out) == 0 && written && zipCloseFileInZip(archive) == ZIP_OK;
}

static void *use_file(void *file, const void *name, int mode)
{
  (void)name;
  (void)mode;
  return file;
}

static int keep_file(void *context, void *file)
{
  (void)context;
  return fflush(file);
}

static bool write_archive(FILE *file, const struct outcome *outcome)
{
  zlib_filefunc64_def functions;
  fill_fopen64_filefunc(&functions);
  functions.zopen64_file = use_file;
  functions.zclose_file = keep_file;
  functions.opaque = file;
  zipFile archive = zipOpen2_64("", APPEND_STATUS_CREATE, NULL, &functions);
  bool written = archive;
  for (size_t k = 0; written && k < sizeof PARTS / sizeof *PARTS; k++)
    written = add_part(archive, &PARTS[k], outcome);
  return archive && zipClose(archive, NULL) == ZIP_OK && written;
}

static void copy_file(FILE *file, FILE *out)
{
  char bytes[BUFSIZ];
  rewind(file);
  while (!feof(file) && !ferror(file) && !ferror(out))
    fwrite(bytes, 1, fread(bytes, 1, sizeof bytes, file), out);
}

const char *write_workbook(FILE *out, const struct outcome *outcome)
{
  const char *error = sheet_size_error(outcome->question.jobs);
  if (error)
    return error;
  int descriptor = memfd_create("workbook", MFD_CLOEXEC);
  FILE *file = descriptor >= 0 ? fdopen(descriptor, "w+") : NULL;
  bool written = file && write_archive(file, outcome);
  if (written)
    copy_file(file, out);
  if (file)
    fclose(file);
  else if (descriptor >= 0)
    close(descriptor);
  return written ? NULL : "there is not enough memory";
}
