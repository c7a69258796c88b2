#include "trusted/command/text/utf8.h"

#include <stdbool.h>

static bool is_surrogate(uint32_t code)
{
  return code >= 0xd800 && code <= 0xdfff;
}

size_t utf8_decode(const char *text, uint32_t *code)
{
  static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
  const unsigned char *bytes = (const unsigned char *)text;
  *code = bytes[0];
  if (*code < 0x80)
    return 1;
  if (*code < 0xc0 || *code >= 0xf8)
    return 0;
  size_t size = *code < 0xe0 ? 2 : *code < 0xf0 ? 3 : 4;
  *code &= 0x7fU >> size;
  for (size_t i = 1; i < size; i++) {
    if ((bytes[i] & 0xc0) != 0x80)
      return 0;
    *code = *code << 6 | (bytes[i] & 0x3fU);
  }
  return *code >= least[size] && *code <= 0x10ffff && !is_surrogate(*code) ? size : 0;
}

size_t utf8_span(const char *text, size_t size)
{
  uint32_t code;
  size_t at = 0;
  for (size_t step; at < size; at += step)
    if (!(step = (unsigned char)text[at] < 0x80 ? 1 : utf8_decode(text + at, &code)))
      break;
  return at < size ? at : size;
}

size_t utf8_encode(uint32_t code, char *out)
{
  static const uint32_t lead[] = {[1] = 0, [2] = 0xc0, [3] = 0xe0, [4] = 0xf0};
  if (is_surrogate(code))
    code = REPLACEMENT_CHARACTER;
  size_t size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  for (size_t i = size - 1; i > 0; i--, code >>= 6)
    out[i] = (char)(0x80 | (code & 0x3f));
  out[0] = (char)(lead[size] | code);
  return size;
}

uint32_t surrogate_pair(uint32_t high, uint32_t low)
{
  if (high >> 10 != 0xd800 >> 10 || low >> 10 != 0xdc00 >> 10)
    return 0;
  return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}
