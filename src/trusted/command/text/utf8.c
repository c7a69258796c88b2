#include "trusted/command/text/utf8.h"

#include <stdbool.h>

/* The least character that takes so many bytes. */
static const uint32_t LEAST_CODE[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};

static bool is_surrogate(uint32_t code)
{
  return code >= 0xd800 && code <= 0xdfff;
}

size_t utf8_decode(const char *text, uint32_t *code)
{
  const unsigned char *bytes = (const unsigned char *)text;
  *code = bytes[0];
  if (*code < 0x80)
    return 1;
  if (*code < 0xc0 || *code >= 0xf8)
    return 0;
  size_t size = 2;
  if (*code >= 0xe0)
    size = *code < 0xf0 ? 3 : 4;
  *code &= 0x7fU >> size;
  for (size_t i = 1; i < size; i++) {
    if ((bytes[i] & 0xc0) != 0x80)
      return 0;
    *code = *code << 6 | (bytes[i] & 0x3fU);
  }
  return *code >= LEAST_CODE[size] && *code <= 0x10ffff && !is_surrogate(*code) ? size : 0;
}

size_t utf8_span(const char *text, size_t size)
{
  uint32_t code;
  size_t at = 0;
  while (at < size) {
    size_t step = (unsigned char)text[at] < 0x80 ? 1 : utf8_decode(text + at, &code);
    if (!step)
      break;
    at += step;
  }
  return at < size ? at : size;
}

size_t utf8_encode(uint32_t code, char *out)
{
  static const uint32_t lead[] = {[1] = 0, [2] = 0xc0, [3] = 0xe0, [4] = 0xf0};
  if (is_surrogate(code))
    code = REPLACEMENT_CHARACTER;
  size_t size = 1;
  while (size < UTF8_MOST && code >= LEAST_CODE[size + 1])
    size++;
  for (size_t i = size - 1; i > 0; i--) {
    out[i] = (char)(0x80 | (code & 0x3f));
    code >>= 6;
  }
  out[0] = (char)(lead[size] | code);
  return size;
}

uint32_t surrogate_pair(uint32_t high, uint32_t low)
{
  if (high >> 10 != 0xd800 >> 10 || low >> 10 != 0xdc00 >> 10)
    return 0;
  return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}
