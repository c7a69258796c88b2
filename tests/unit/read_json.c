/* How the reader finds a job list in JSON. */
#include "tests/support/examples.h"
#include "tests/support/unit.h"

static struct example json[] = {
    {"[{'job':'a','p':4,'d':5},{'d':'8','tags':[1],'p':3,'job':'\\u00e9,\\''}]", "a=4/5 é,\"=3/8",
     AS_IS},
    {"{'v':2,'plan':{'jobs':[{'p':1.125,'d':5e0}]}}", "1.125/5", {.decimal = DECIMAL_COMMA}},
    {"{'duration':[4,3],'due':[5,8],'n':2}", "4/5 3/8", AS_IS},
    {"{'p':{'0':4,'1':3},'d':{'0':5,'1':8}}", "4/5 3/8", AS_IS},
    {"{'a':{'p':4,'d':5},'b':{'p':3,'d':8}}", "a=4/5 b=3/8", AS_IS},
    {" [ [4,5],\n[3,8] ]", "4/5 3/8", AS_IS},
    {"```json\n// [[1,1]]\n[[4,5], # cut\n[3,8]]\n```\n", "4/5 3/8", AS_IS},
    {"[['d','p'],[5,4]]", "4/5", AS_IS},
    {"{'columns':['d','p'],'data':[[5,4]]}", "4/5", AS_IS},
    {"[[4,1,5]]", "4/5*1", {.columns = "p,w,d", .objective = ONTIME_WEIGHT}},
    {"{'p':4,'d':5}\n{'p':3,'d':8}\n", "4/5 3/8", AS_IS},
    {"{'duration':3,'due':15}", "3/15", AS_IS},
    {"[{'plan':{'work':4},'d':5}]", "4/5", {.columns = "p=plan.work"}},
    {"{'p_unit':'h','due_unit':'days','jobs':[{'p':4,'d':2}]}", "4/48", AS_IS},
    {"{'p':[4],'d':[5],'machines':2}", "4/5 + 'machines' is not used", AS_IS},
    {"[{'p':4,'d':5,'dependsOn':[]}]", "4/5 + 'dependsOn' is not used", AS_IS},
    {"{'edges':[[1,2]],'jobs':[{'p':4,'d':5}]}", "4/5 + nothing from 'edges'", AS_IS},
    {"{'a':[{'p':4,'d':5}],'b':[{'p':3,'d':8}]}", "3/8", {.sheet = "B"}},
    {"[{'p':null,'d':null},{'p':4,'d':5},{'p':3}]", "4/5 + left out 2", SKIPPING},
    {"[]", " + no jobs", AS_IS},
    {"{'jobs':[]}", " + no jobs", AS_IS},
    {"[job],[p],[d]\n", "line 1: no header", AS_IS},
    {"{}", "line 1: ", AS_IS},
    {"{'jobs':[],'more':1}", "line 1: no header", AS_IS},
    {"{'a':[{'p':4,'d':5}],'b':[{'p':3,'d':8}]}", "line 0: the jobs could be in any of 'a', 'b'",
     AS_IS},
    {"{'edges':[[1,2]],'jobs':[{'x':4,'y':5}]}", "line 0: the jobs could be in any of", AS_IS},
    {"{'edges':[[1,2]],'sizes':[4,5]}", "line 0: the jobs could be in any of", AS_IS},
    {"{'a':[[4,5]]}", "line 0: --sheet asks for 'b', but there is only 'a'", {.sheet = "b"}},
    {"[{'n':'a','x':4,'y':5}]", "line 1: no header for the length in 'n,x,y'", AS_IS},
    {"[{'p':'x','d':'y'},{'p':4,'d':5}]", "line 1: 'x,y' has no length", AS_IS},
    {"[{'p':4,'d':5},{'p':3}]", "line 2: the job has no due date", AS_IS},
    {"{'p':[4,3],'d':[5]}", "line 2: the job has no due date", AS_IS},
    {"{'p':{'0':4,'1':3},'d':{'1':5,'0':8}}", "4/8 3/5", AS_IS},
    {"[{'p':4,'p':3,'d':5}]", "line 0: the key 'p' comes twice", AS_IS},
    {"[{'p':4,'d':5},7]", "line 2: the first item is an object, but", AS_IS},
    {"[[4,5],7]", "line 2: the first item is an array, but", AS_IS},
    {"[[4,5],[3,8,1]]", "line 2: 3 fields where 2", AS_IS},
    {"[[4,1,5]]", "line 1: 3 columns with no known header", AS_IS},
    {"[[4,5],\n[3,8]", "line 2: the JSON is broken", AS_IS},
    {"[[4,5]] x", "line 1: the JSON is broken", AS_IS},
    {0}};

/* JSON is easier to read here with apostrophes for its quotes. */
static void check_json_examples(void **state)
{
  static char texts[sizeof json / sizeof *json][100];
  for (size_t i = 0; json[i].text; i++) {
    for (size_t at = 0; json[i].text[at]; at++)
      texts[i][at] = (char)(json[i].text[at] == '\'' ? '"' : json[i].text[at]);
    json[i].text = texts[i];
  }
  *state = json;
  check_examples(state);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(check_json_examples)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
