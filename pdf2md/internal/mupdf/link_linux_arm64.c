// MuPDF's arm64 libraries were compiled against glibc 2.38, which renamed these
// two. The new ones differ only in reading binary numerals, which no caller asks for.
#include <stdlib.h>

#ifdef __GLIBC__
#if !__GLIBC_PREREQ(2, 38)
long __isoc23_strtol(const char *text, char **end, int base) { return strtol(text, end, base); }
unsigned long __isoc23_strtoul(const char *text, char **end, int base) { return strtoul(text, end, base); }
#endif
#endif
