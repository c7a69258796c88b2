/* The reader of workbooks. No engine would get a zip archive's sizes and checksums right, so the
   input is the XML of a workbook's parts, with a form feed between them, and this packs them. An
   input that starts as an archive is left as it is. */
#include "fuzz/harness.h"

#include <string.h>
#include <zlib.h>

#define RELATION(id, type, target)                                                                 \
  "<Relationship Id='" id "' Type='/" type "' Target='" target "'/>"

/* The files of the archive. A file with no text here takes its text from the input. */
static const struct part {
  const char *path, *text;
} parts[] = {{"one.xml", NULL},
             {"book.xml", NULL},
             {"styles.xml", NULL},
             {"strings.xml", NULL},
             {"two.xml", NULL},
             {"_rels/.rels", RELATION("0", "officeDocument", "book.xml")},
             {"_rels/book.xml.rels",
              "<r>" RELATION("1", "worksheet", "one.xml") RELATION("2", "worksheet", "two.xml")
                  RELATION("3", "styles", "styles.xml")
                      RELATION("4", "sharedStrings", "strings.xml") "</r>"}};
enum { PARTS = sizeof parts / sizeof *parts };

static void add_number(struct text *zip, uint64_t number, int bytes)
{
  for (int i = 0; i < bytes; i++) {
    text_bytes(zip, &(unsigned char){(unsigned char)number}, 1);
    number >>= 8;
  }
}

/* What a file's own header and its entry in the directory share. The zeros are the flags, the
   method (not compressed) and the date. */
static void add_description(struct text *zip, const char *path, const uint8_t *data, size_t size)
{
  add_number(zip, 10, 2);
  add_number(zip, 0, 8);
  add_number(zip, crc32(0, data, (uInt)size), 4);
  add_number(zip, size, 4);
  add_number(zip, size, 4);
  add_number(zip, strlen(path), 4);
}

static void add_file(struct text *zip, struct text *directory, const char *path,
                     const uint8_t *data, size_t size)
{
  text_add(directory, "PK\1\2");
  add_number(directory, 10, 2);
  add_description(directory, path, data, size);
  add_number(directory, 0, 10);
  add_number(directory, zip->size, 4);
  text_add(directory, path);

  text_add(zip, "PK\3\4");
  add_description(zip, path, data, size);
  text_add(zip, path);
  text_bytes(zip, data, size);
}

static void pack(struct text *zip, const uint8_t *at, const uint8_t *end)
{
  struct text directory = {0};
  for (const struct part *part = parts; part < parts + PARTS; part++) {
    const uint8_t *feed = part->text ? NULL : memchr(at, '\f', (size_t)(end - at));
    if (part->text)
      add_file(zip, &directory, part->path, (const uint8_t *)part->text, strlen(part->text));
    else
      add_file(zip, &directory, part->path, at, (size_t)((feed ? feed : end) - at));
    at = feed ? feed + 1 : end;
  }
  size_t start = zip->size;
  text_bytes(zip, directory.at, directory.size);
  text_add(zip, "PK\5\6");
  add_number(zip, 0, 4);
  add_number(zip, PARTS, 2);
  add_number(zip, PARTS, 2);
  add_number(zip, directory.size, 4);
  add_number(zip, start, 6);
  text_free(&directory);
}

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  struct text zip = {0};
  if (size < 2 || memcmp(bytes, "PK", 2) == 0) {
    decode_input(KIND_JOB_LIST, bytes, size, test_case);
    return;
  }
  pack(&zip, bytes, bytes + size);
  decode_input(KIND_JOB_LIST, (const uint8_t *)zip.at, zip.size, test_case);
  text_free(&zip);
}

const struct harness harness = {.name = "workbook", .engine = ENGINE, .decode = decode};
