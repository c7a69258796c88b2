#include "ontime.h"

const char *ontime_version(void)
{
  return ONTIME_VERSION;
}
