#include "cli/findings.h"

#include "io/write/terminal.h"
#include "trusted/command/text/escape.h"

#include <inttypes.h>
#include <string.h>

const char *const findings_formats[] = {"table", "json", "junit", NULL};

void described_finding_free(struct described_finding *finding)
{
  text_free(&finding->headline);
  text_free(&finding->instance);
  text_free(&finding->reproduction);
}

void print_finding(const struct described_finding *finding)
{
  write_terminal_text(stdout, finding->headline.at);
  printf("\n\n  %s instance %s:\n", finding->minimal ? "Minimal" : "On", finding->hash.hex);
  write_terminal_lines(stdout, "    ", finding->instance.at);
  puts("\n  To reproduce it:");
  write_terminal_lines(stdout, "    ", finding->reproduction.at);
  putchar('\n');
  fflush(stdout);
}

static void print_table(const struct run_summary *summary)
{
  printf("%" PRId64 " instance%s from seed %" PRId64 ": %" PRId64 " %s\n", summary->instances,
         summary->instances == 1 ? "" : "s", summary->seed, summary->finding_count,
         summary->finding_count == 1 ? "discrepancy" : "discrepancies");
  if (summary->unsent)
    printf("%" PRId64 " more were drawn, but not sent: no optimum was proved quickly\n",
           summary->unsent);
  puts("\ncomparisons  solver");
  for (int i = 0; i < summary->tally->count; i++) {
    printf("%11" PRId64 "  ", summary->tally->row[i].comparisons);
    write_terminal_text(stdout, summary->tally->row[i].solver);
    putchar('\n');
  }
}

static void print_json_text(const char *name, const char *text)
{
  printf("\"%s\": ", name);
  if (text)
    write_json_text(stdout, text);
  else
    fputs("null", stdout);
}

static void print_json_number(const char *name, struct optional number)
{
  if (number.known)
    printf(", \"%s\": %" PRId64, name, number.value);
  else
    printf(", \"%s\": null", name);
}

static void print_json_finding(const struct described_finding *finding)
{
  const char *const texts[][2] = {{"hash", finding->hash.hex},
                                  {"solver", finding->verdict.solver},
                                  {"failure", failure_names[finding->verdict.failure]},
                                  {"detail", finding->verdict.detail},
                                  {"instance", finding->instance.at},
                                  {"reproduce", finding->reproduction.at}};
  for (size_t k = 0; k < sizeof texts / sizeof *texts; k++) {
    fputs(k ? ", " : "\n  {", stdout);
    print_json_text(texts[k][0], texts[k][1]);
  }
  print_json_number("expected", finding->verdict.expected);
  print_json_number("got", finding->verdict.got);
  printf(", \"minimal\": %s}", finding->minimal ? "true" : "false");
}

static void print_json(const struct run_summary *summary)
{
  printf("{\"passed\": %s", summary->finding_count || summary->error ? "false" : "true");
  print_json_number("seed", KNOWN(summary->seed));
  print_json_number("instances", KNOWN(summary->instances));
  print_json_number("unsent", KNOWN(summary->unsent));
  fputs(", ", stdout);
  print_json_text("error", summary->error);
  fputs(",\n \"solvers\": [", stdout);
  for (int i = 0; i < summary->tally->count; i++) {
    fputs(i ? ",\n  {" : "\n  {", stdout);
    print_json_text("solver", summary->tally->row[i].solver);
    print_json_number("comparisons", KNOWN(summary->tally->row[i].comparisons));
    putchar('}');
  }
  fputs("],\n \"discrepancies\": [", stdout);
  for (int64_t k = 0; k < summary->finding_count; k++) {
    fputs(k ? "," : "", stdout);
    print_json_finding(&summary->findings[k]);
  }
  puts("]}");
}

/* Opens an element with one attribute of text. The caller ends the tag. */
static void open_element(const char *start, const char *text)
{
  printf("%s=\"", start);
  write_xml_text(stdout, text);
  putchar('"');
}

static void print_xml_lines(const struct text *text)
{
  struct text line = {0};
  for (const char *at = text->at; *at; at += line.size + (at[line.size] == '\n')) {
    text_clear(&line);
    text_bytes(&line, at, strcspn(at, "\n"));
    write_xml_text(stdout, line.at);
    putchar('\n');
  }
  text_free(&line);
}

static void print_failed_case(const struct described_finding *finding)
{
  open_element("    <testcase classname", finding->verdict.solver);
  printf(" name=\"instance %s\">\n", finding->hash.hex);
  open_element("      <failure message", finding->headline.at);
  printf(" type=\"%s\">", failure_names[finding->verdict.failure]);
  print_xml_lines(&finding->instance);
  print_xml_lines(&finding->reproduction);
  puts("</failure>\n    </testcase>");
}

static bool has_passed(const struct run_summary *summary, int row)
{
  for (int64_t k = 0; k < summary->finding_count; k++)
    if (strcmp(summary->findings[k].verdict.solver, summary->tally->row[row].solver) == 0)
      return false;
  return summary->tally->row[row].comparisons > 0;
}

/* A test case for each solver that passed, for each finding, and for any error of the run. */
static void print_junit(const struct run_summary *summary)
{
  int64_t tests = summary->finding_count + (summary->error != NULL);
  for (int i = 0; i < summary->tally->count; i++)
    tests += has_passed(summary, i);
  printf(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite name=\"ontime diff\" "
      "tests=\"%" PRId64 "\" failures=\"%" PRId64 "\" errors=\"%d\" time=\"%.3f\">\n",
      tests, summary->finding_count, summary->error != NULL, summary->seconds);
  for (int i = 0; i < summary->tally->count; i++)
    if (has_passed(summary, i)) {
      open_element("    <testcase classname", summary->tally->row[i].solver);
      printf(" name=\"seed %" PRId64 "\" assertions=\"%" PRId64 "\"/>\n", summary->seed,
             summary->tally->row[i].comparisons);
    }
  for (int64_t k = 0; k < summary->finding_count; k++)
    print_failed_case(&summary->findings[k]);
  if (summary->error) {
    open_element("    <testcase classname=\"ontime diff\" name=\"the run\"><error message",
                 summary->error);
    puts("/></testcase>");
  }
  puts("  </testsuite>\n</testsuites>");
}

void print_run_summary(const struct run_summary *summary, enum findings_format format)
{
  if (format == FINDINGS_JSON)
    print_json(summary);
  else if (format == FINDINGS_JUNIT)
    print_junit(summary);
  else
    print_table(summary);
}
