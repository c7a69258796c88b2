/* Instances as corpus files: show prints one, and export writes a folder of them. */
#include "cli/db/certificate.h"
#include "cli/db/rows.h"
#include "cli/db/selection.h"
#include "io/write/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { HASH, FILE_TEXT };

static bool print_file(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  (void)context;
  (void)count;
  if (row < 0)
    return true;
  struct text copy = {0};
  text_format(&copy, "# hash %s\n%s", cells[HASH].text, cells[FILE_TEXT].text);
  write_terminal_lines(stdout, "", copy.at);
  text_free(&copy);
  return true;
}

int db_show(int argc, char **argv)
{
  const char *path = NULL;
  int format = ROWS_TABLE;
  const struct flag flags[] = {
      {"db", .text = &path}, {"format", .choice = &format, .choices = row_formats}, {0}};
  if (parse_flags(&db_command, flags, argc, argv) != 1 || !strcmp(argv[0], "proven") ||
      !strcmp(argv[0], "discrepancies"))
    return usage_error(&db_command, "show takes one hash, or its first digits");
  struct store store;
  struct selection selection = everything;
  struct text sql = {0};
  db_open_to_print(&store, path);
  if (!*store.error && selection_resolve(&selection, &store, 1, argv)) {
    const char *name = format == ROWS_TABLE ? "corpus-file" : "instance";
    struct sql_query query = selection_query(&selection, store_sql("output", name), &sql);
    if (format == ROWS_TABLE)
      store_query(&store, query, print_file, NULL);
    else
      print_row(&store, query, format);
  }
  text_free(&sql);
  text_free(&selection.condition);
  return db_finish(&store, EXIT_OK);
}

struct exporter {
  const char *folder;
  bool with_certificates;
  int64_t files;
  int64_t uncertified; /* proven instances that got no certificate */
  int code;
};

static bool make_folders(char *path)
{
  for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    if (mkdir(path, 0777) < 0 && errno != EEXIST)
      return false;
    *slash = '/';
  }
  return true;
}

/* Writes under another name first, so that a full disk leaves no file with half of an instance. */
static bool replace_file(const char *path, const char *text)
{
  struct text partial = {0};
  text_format(&partial, "%s.partial", path);
  int file = open(partial.at, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  bool written = file >= 0 && write_fully(file, text, strlen(text));
  written = file >= 0 && close(file) == 0 && written && rename(partial.at, path) == 0;
  int error = errno;
  if (!written)
    unlink(partial.at);
  text_free(&partial);
  errno = error;
  return written;
}

static void write_in_folder(struct exporter *exporter, const char *hash, const char *ending,
                            const char *text)
{
  struct text path = {0};
  text_format(&path, "%s/%.*s.%s", exporter->folder, (int)strspn(hash, "0123456789abcdef"), hash,
              ending);
  if ((exporter->files == 0 && !make_folders(path.at)) || (text && !replace_file(path.at, text)))
    exporter->code =
        print_error(EXIT_USAGE, "cannot write in %s: %s", exporter->folder, strerror(errno));
  exporter->files += text != NULL;
  text_free(&path);
}

/* Only a proven instance has a certificate. */
static void write_certificate_file(struct exporter *exporter, const struct sql_cell cells[])
{
  struct text text = {0};
  struct corpus_file file = {0};
  text_add(&text, cells[FILE_TEXT].text);
  if (corpus_read(&text, &file, &(struct report){0}) && file.optimum.known) {
    char *certificate = certify_corpus_file(&file);
    if (certificate)
      write_in_folder(exporter, cells[HASH].text, "cert", certificate);
    else
      print_message("%.12s has no certificate: no solver proved its stored optimum",
                    cells[HASH].text);
    exporter->uncertified += !certificate;
    free(certificate);
  }
  corpus_file_free(&file);
  text_free(&text);
}

/* The row of names makes the folder, so that it exists even if nothing is selected. */
static bool write_files(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  (void)count;
  struct exporter *exporter = context;
  write_in_folder(exporter, row < 0 ? "" : cells[HASH].text, "txt",
                  row < 0 ? NULL : cells[FILE_TEXT].text);
  if (row >= 0 && exporter->with_certificates && exporter->code == EXIT_OK)
    write_certificate_file(exporter, cells);
  return exporter->code == EXIT_OK;
}

int db_export(int argc, char **argv)
{
  const char *path = NULL;
  struct selection selection = everything;
  struct exporter exporter = {0};
  const struct flag flags[] = {{"db", .text = &path},
                               {"certificates", .on = &exporter.with_certificates},
                               SELECTION_FLAGS(&selection),
                               {0}};
  int operands = parse_flags(&db_command, flags, argc, argv);
  if (operands < 1 || !*argv[0])
    return usage_error(&db_command, "export needs a folder");
  exporter.folder = argv[0];
  struct store store;
  struct text sql = {0};
  if (store_open(&store, store_path(path), false) &&
      selection_resolve(&selection, &store, operands - 1, argv + 1) &&
      store_query(&store, selection_query(&selection, store_sql("output", "corpus-file"), &sql),
                  write_files, &exporter) &&
      exporter.code == EXIT_OK)
    printf("%" PRId64 " files written\n", exporter.files);
  text_free(&sql);
  text_free(&selection.condition);
  return db_finish(&store,
                   exporter.code == EXIT_OK && exporter.uncertified ? EXIT_FAILED : exporter.code);
}
