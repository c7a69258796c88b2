/* Mends, in place, two things that real writers save and that the libraries cannot read. */
#ifndef IO_TABLE_WORKBOOK_REPAIR_H
#define IO_TABLE_WORKBOOK_REPAIR_H
#include <stddef.h>

/* Minizip 1.1 overlooks the zip64 field of a directory entry on 64-bit systems. This copies the sizes and
   the offset from that field to their usual places. `size` is the bytes from the entry on. */
void repair_zip64_entry(unsigned char *entry, size_t size);

enum { REFERENCE_SIZE = sizeof "&#xD83D;" - 1 };

/* XML forbids a reference to half of a surrogate pair, like &#55357;. This rewrites each as a workbook's own
   escape, like _xD83D_. Returns the new size. The last *unfinished bytes of that may start another. */
size_t repair_surrogates(char *xml, size_t size, size_t *unfinished);

#endif
