#include "io/text/unit.h"

#include "io/text/words.h"

#include <string.h>

#define SECOND INT64_C(1000000)

const struct unit units[UNITS] = {
    {"microseconds", 1, "us µs μs usec microsecond microseconds", "мкс"},
    {"milliseconds", SECOND / 1000, "ms msec millis millisecond milliseconds", "мс"},
    {"seconds", SECOND, "s sec secs second seconds", "sek sekunden secondes segundos сек 秒"},
    {"minutes", 60 * SECOND, "m min mins minute minutes",
     "minuten minutos minuti minuter мин минут минуты 分 分钟 분"},
    {"hours", 3600 * SECOND, "h hr hrs hour hours",
     "std stunde stunden heure heures horas uur timmar godz ч час часы часов 時間 小时 시간"},
    {"days", 86400 * SECOND, "d day days",
     "tage jour jours dias días giorni dagen dagar dni дн дни дней 日 天 일"},
    {"weeks", 604800 * SECOND, "w wk wks week weeks", "wochen semaines semanas settimane нед"},
    {"working days", 0, "workdays workingdays businessdays mandays persondays",
     "arbeitstage werktage"},
    {"shifts", 0, "shift shifts", "schichten"},
    {"months", 0, "month months", "monate mois meses"},
    {"years", 0, "yr year years", "jahre"}};

const struct unit *unit_named(const char *name)
{
  if (strpbrk(name, "0123456789"))
    return NULL;
  for (const struct unit *unit = units; unit < units + UNITS; unit++)
    if (is_among(name, unit->english) || is_among(name, unit->foreign))
      return unit;
  return NULL;
}

static bool counts_days(const struct unit *unit)
{
  return unit == &units[DAYS] || unit == &units[WORKING_DAYS];
}

bool same_unit(const struct unit *a, const struct unit *b)
{
  return a == b || (counts_days(a) && counts_days(b));
}
