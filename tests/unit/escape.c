#include "trusted/command/text/escape.h"

#include "io/write/terminal.h"
#include "tests/support/unit.h"

static void expect(void (*write)(FILE *, const char *), const char *text, const char *expected)
{
  char got[128] = "";
  FILE *out = fmemopen(got, sizeof got, "w");
  write(out, text);
  fclose(out);
  assert_string_equal(got, expected);
}

static void csv_holds_no_formula(void **state)
{
  (void)state;
  expect(write_csv_text, "=1+1", "'=1+1");
  expect(write_csv_text, "@a,\"b\"", "\"'@a,\"\"b\"\"\"");
  expect(write_csv_text, "-1+1", "'-1+1");
  expect(write_csv_text, "-1.5", "-1.5");
  expect(write_csv_text, " a", "\" a\"");
  assert_string_equal(csv_text_unescaped("''a"), "'a");
  assert_string_equal(csv_text_unescaped("'tis"), "'tis");
}

static void markup_and_controls_stay_text(void **state)
{
  (void)state;
  expect(write_json_text, "\"\\\né", "\"\\\"\\\\\\u000aé\"");
  expect(write_xml_text, "<b a='\"'>&\1\xef\xbf\xbf", "&lt;b a=&#39;&quot;&#39;&gt;&amp;��");
  expect(write_terminal_text, "\033[2J\xc2\x9b\xe2\x80\xa8", "\\x1b[2J\\x9b\\u2028");
}

static void stray_bytes_are_replaced(void **state)
{
  (void)state;
  expect(write_terminal_text, "\xff|\xc0\x80|\xed\xa0\x80|\xf4\x90\x80\x80|\xe2\x82",
         "�|��|���|����|��");
}

static void widths_count_columns(void **state)
{
  (void)state;
  assert_int_equal(terminal_width("e\xcc\x81漢\t"), 1 + 2 + 4);
  assert_int_equal(terminal_prefix("a漢字", 4), 4);
  assert_int_equal(terminal_prefix("a漢字", 5), 7);
  assert_int_equal(terminal_width("\xe2\x80\xa8"), sizeof "\\u2028" - 1);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(csv_holds_no_formula), cmocka_unit_test(markup_and_controls_stay_text),
      cmocka_unit_test(stray_bytes_are_replaced), cmocka_unit_test(widths_count_columns)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
