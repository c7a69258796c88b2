#include "io/table/workbook/archive.h"

#include "base/tuning.h"
#include "io/table/workbook/repair.h"

#include <ctype.h>
#include <errno.h>
#include <expat.h>
#include <inttypes.h>
#include <malloc.h>
#include <minizip/unzip.h>
#include <stdlib.h>
#include <string.h>

bool refuse_damaged(struct source *source, const char *what)
{
  return refuse(source->report, 0, "the workbook is damaged (%.200s): save it again", what);
}

/* For a call to Minizip or Expat, before which errno was cleared. */
static bool report_failure(struct source *source, const char *what)
{
  if (errno != ENOMEM)
    return refuse_damaged(source, what);
  if (source->budget)
    source->budget->stop = ONTIME_MEMORY_LIMIT;
  return report_stop(source->report);
}

static size_t size_of(const struct archive *archive)
{
  return (size_t)(archive->source->end - archive->source->at);
}

static void *open_memory(void *archive, const void *name, int mode)
{
  (void)name;
  (void)mode;
  return archive;
}

static uLong read_memory(void *context, void *stream, void *into, uLong size)
{
  struct archive *archive = context;
  size_t left = size_of(archive) - archive->position;
  (void)stream;
  size = size < left ? size : left;
  memcpy(into, archive->source->at + archive->position, size);
  archive->position += size;
  return size;
}

static ZPOS64_T tell_memory(void *context, void *stream)
{
  (void)stream;
  return ((struct archive *)context)->position;
}

static long seek_memory(void *context, void *stream, ZPOS64_T offset, int origin)
{
  struct archive *archive = context;
  size_t from = size_of(archive);
  if (origin == ZLIB_FILEFUNC_SEEK_SET)
    from = 0;
  else if (origin == ZLIB_FILEFUNC_SEEK_CUR)
    from = archive->position;
  (void)stream;
  if (offset > size_of(archive) - from)
    return -1;
  archive->position = from + offset;
  return 0;
}

static int do_nothing(void *context, void *stream)
{
  (void)context;
  (void)stream;
  return 0;
}

bool archive_allows(struct archive *archive, int64_t bytes)
{
  return bytes <= archive->most || refuse(archive->source->report, 0,
                                          "the workbook unpacks to more than %" PRId64
                                          " MiB, the limit for its size: save the sheet as CSV",
                                          archive->most >> 20);
}

/* Minizip never gives more of a file than the directory states. */
static bool check_directory(struct archive *archive)
{
  int64_t total = 0;
  int status = unzGoToFirstFile(archive->zip);
  for (int files = 1; status == UNZ_OK; files++) {
    unz_file_info64 file;
    size_t entry = unzGetOffset64(archive->zip);
    if (entry < size_of(archive))
      repair_zip64_entry((unsigned char *)archive->source->at + entry, size_of(archive) - entry);
    if (unzGetCurrentFileInfo64(archive->zip, &file, NULL, 0, NULL, 0, NULL, 0) != UNZ_OK)
      break;
    if (files > ARCHIVE_MOST_FILES)
      return refuse(archive->source->report, 0, "the archive has over %d files",
                    ARCHIVE_MOST_FILES);
    total += file.uncompressed_size > ARCHIVE_MOST_BYTES ? ARCHIVE_MOST_BYTES + 1
                                                         : (int64_t)file.uncompressed_size;
    if (!archive_allows(archive, total))
      return false;
    status = unzGoToNextFile(archive->zip);
  }
  return status == UNZ_END_OF_LIST_OF_FILE || refuse_damaged(archive->source, "its directory");
}

bool archive_open(struct archive *archive, struct source *source)
{
  *archive = (struct archive){.source = source};
  while (source_more(source) && size_of(archive) <= ARCHIVE_MOST_BYTES)
    continue;
  archive->most = ARCHIVE_MOST_RATIO * (int64_t)size_of(archive);
  if (archive->most < ARCHIVE_ALLOWED_BYTES)
    archive->most = ARCHIVE_ALLOWED_BYTES;
  else if (archive->most > ARCHIVE_MOST_BYTES)
    archive->most = ARCHIVE_MOST_BYTES;
  if (report_failed(source->report) || !archive_allows(archive, (int64_t)size_of(archive)))
    return false;
  zlib_filefunc64_def memory = {.zopen64_file = open_memory,
                                .zread_file = read_memory,
                                .ztell64_file = tell_memory,
                                .zseek64_file = seek_memory,
                                .zclose_file = do_nothing,
                                .zerror_file = do_nothing,
                                .opaque = archive};
  errno = 0;
  archive->zip = unzOpen2_64("", &memory);
  return archive->zip ? check_directory(archive) : report_failure(source, "its zip is cut short");
}

void archive_close(struct archive *archive)
{
  if (archive->zip)
    unzClose(archive->zip);
}

/* Takes a character of a part's name. Case does not count, nor how a slash or a space is written. */
static int take_name_character(const char **name)
{
  const char *at = *name;
  bool is_escape = at[0] == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2]);
  int c = is_escape ? (int)strtol((char[]){at[1], at[2], '\0'}, NULL, 16) : (unsigned char)*at;
  *name += is_escape ? 3 : 1;
  return c == '\\' ? '/' : tolower(c);
}

static bool is_same_part(const char *name, const char *path)
{
  name += strspn(name, "/\\");
  while (*name && *path)
    if (take_name_character(&name) != take_name_character(&path))
      return false;
  return !*name && !*path;
}

bool archive_has(struct archive *archive, const char *path)
{
  for (int status = unzGoToFirstFile(archive->zip); status == UNZ_OK;
       status = unzGoToNextFile(archive->zip)) {
    char name[3 * MAX_PATH_SIZE] = "";
    unzGetCurrentFileInfo64(archive->zip, NULL, name, sizeof name - 1, NULL, 0, NULL, 0);
    if (is_same_part(name, path))
      return true;
  }
  return false;
}

/* Expat's allocator takes no context. */
static _Thread_local size_t parser_bytes;

static void *parser_realloc(void *block, size_t bytes)
{
  size_t others = parser_bytes - malloc_usable_size(block);
  void *moved =
      bytes < XML_PARSER_BYTES && others + bytes < XML_PARSER_BYTES ? realloc(block, bytes) : NULL;
  if (moved)
    parser_bytes = others + malloc_usable_size(moved);
  return moved;
}

static void *parser_malloc(size_t bytes)
{
  return parser_realloc(NULL, bytes);
}

static void parser_free(void *block)
{
  parser_bytes -= malloc_usable_size(block);
  free(block);
}

struct parsing {
  struct source *source;
  struct xml_handler handler;
  XML_Parser parser;
  struct buffer text;
  size_t size;
  int depth;
  int skipped_depth; /* of the element whose content is being skipped, or 0 */
  bool stopped;
};

static void go_on_if(struct parsing *parsing, bool fine)
{
  if (!fine && !parsing->stopped)
    XML_StopParser(parsing->parser, XML_FALSE);
  parsing->stopped |= !fine;
}

static const char *local_name(const char *name)
{
  const char *colon = strchr(name, ':');
  return colon ? colon + 1 : name;
}

static void on_start(void *context, const char *name, const char **attributes)
{
  struct parsing *parsing = context;
  parsing->size = 0;
  if (++parsing->depth > XML_MOST_DEPTH)
    go_on_if(parsing,
             refuse(parsing->source->report, 0,
                    "the workbook's XML nests over %d deep: save it again", XML_MOST_DEPTH));
  if (!parsing->skipped_depth && strcmp(local_name(name), "Choice") == 0)
    parsing->skipped_depth = parsing->depth;
  if (!parsing->stopped && !parsing->skipped_depth)
    go_on_if(parsing,
             parsing->handler.start(parsing->handler.context, local_name(name), attributes));
}

static void on_end(void *context, const char *name)
{
  struct parsing *parsing = context;
  const char *text = parsing->size ? parsing->text.items : "";
  bool is_skipped = parsing->skipped_depth;
  if (parsing->skipped_depth == parsing->depth)
    parsing->skipped_depth = 0;
  parsing->depth--;
  parsing->size = 0;
  if (!parsing->stopped && !is_skipped && parsing->handler.end)
    go_on_if(parsing, parsing->handler.end(parsing->handler.context, local_name(name), text));
}

static void on_text(void *context, const char *text, int size)
{
  struct parsing *parsing = context;
  size_t total = parsing->size + (size_t)size;
  go_on_if(parsing, total <= MAX_LINE ? source_reserve(parsing->source, &parsing->text, total + 1)
                                      : refuse_damaged(parsing->source, "a text of over 1 MiB"));
  if (parsing->stopped)
    return;
  *(char *)mempcpy((char *)parsing->text.items + parsing->size, text, (size_t)size) = '\0';
  parsing->size = total;
}

static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int has_subset)
{
  struct parsing *parsing = context;
  (void)name;
  (void)system;
  (void)public;
  (void)has_subset;
  go_on_if(parsing, refuse(parsing->source->report, 0,
                           "the workbook's XML has a DOCTYPE, whose entities are never read: save "
                           "it again"));
}

/* A sheet may be unpacked twice: once to find the job list, and once to read it. */
static bool feed_parser(struct archive *archive, struct parsing *parsing, const char *path)
{
  char held[REFERENCE_SIZE];
  size_t held_size = 0;
  for (int size = 1; size > 0;) {
    errno = 0;
    char *piece = XML_GetBuffer(parsing->parser, XML_PIECE_BYTES + REFERENCE_SIZE);
    size = piece ? unzReadCurrentFile(archive->zip, piece + held_size, XML_PIECE_BYTES) : -1;
    if (size < 0)
      return report_failure(archive->source, piece ? path : "a tag is too long");
    archive->unpacked += size;
    if (!archive_allows(archive, archive->unpacked / 2) ||
        !source_spend(archive->source, (size_t)size * 8))
      return false;
    memcpy(piece, held, held_size);
    size_t ready = repair_surrogates(piece, held_size + (size_t)size, &held_size);
    ready -= size > 0 ? held_size : 0;
    memcpy(held, piece + ready, size > 0 ? held_size : 0);
    errno = 0;
    if (XML_ParseBuffer(parsing->parser, (int)ready, size == 0) != XML_STATUS_OK)
      return parsing->stopped ? !report_failed(archive->source->report)
                              : report_failure(archive->source, path);
  }
  return true;
}

bool archive_parse(struct archive *archive, const char *path, struct xml_handler handler)
{
  static const XML_Memory_Handling_Suite allocator = {
      .malloc_fcn = parser_malloc, .realloc_fcn = parser_realloc, .free_fcn = parser_free};
  struct source *source = archive->source;
  errno = 0;
  if (!archive_has(archive, path) || unzOpenCurrentFile(archive->zip) != UNZ_OK)
    return report_failure(source, path);
  struct parsing parsing = {
      .source = source, .handler = handler, .parser = XML_ParserCreate_MM(NULL, &allocator, NULL)};
  bool parsed = parsing.parser || report_failure(source, path);
  if (parsed) {
    XML_SetUserData(parsing.parser, &parsing);
    XML_SetElementHandler(parsing.parser, on_start, on_end);
    XML_SetCharacterDataHandler(parsing.parser, on_text);
    XML_SetStartDoctypeDeclHandler(parsing.parser, on_doctype);
    parsed = feed_parser(archive, &parsing, path);
    XML_ParserFree(parsing.parser);
  }
  buffer_free(&parsing.text, source->budget);
  return (unzCloseCurrentFile(archive->zip) == UNZ_OK || refuse_damaged(source, "a checksum")) &&
         parsed;
}

const char *xml_attribute(const char **attributes, const char *name)
{
  for (; *attributes; attributes += 2)
    if (strcmp(local_name(attributes[0]), name) == 0)
      return attributes[1];
  return "";
}

int64_t xml_number(const char *text)
{
  size_t digits = strspn(text, "0123456789");
  return digits > 0 && digits < 10 && !text[digits] ? strtoll(text, NULL, 10) : -1;
}

bool xml_is_true(const char *text)
{
  return strcmp(text, "1") == 0 || strcmp(text, "true") == 0;
}
