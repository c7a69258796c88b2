/* Compiled before all else, to say what a platform lacks. */
#if !defined __linux__ || __SIZEOF_POINTER__ != 8 || __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "ontime needs 64-bit little-endian Linux"
#endif
#if !__has_include(<gmp.h>)
#error "ontime needs the headers of GMP, which on Debian are in libgmp-dev"
#endif
