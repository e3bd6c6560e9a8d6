// What MuPDF's libraries need of MinGW, and do not get by default.
#include <setjmp.h>

// Before MinGW 11 these are in libssp, which the linker reads before MuPDF's
// libraries. Naming them here makes it keep them.
__asm__(".globl __chk_fail, __memcpy_chk, __memmove_chk, __memset_chk, __strcat_chk");

// MuPDF was compiled for the Universal C Runtime. The older msvcrt, which
// Debian's MinGW links, has the same setjmp under another name. This must be a
// jump, since setjmp saves its caller's frame.
#if defined(__x86_64__) && !defined(_UCRT)
__asm__(".text\n"
        ".globl __intrinsic_setjmpex\n"
        "__intrinsic_setjmpex: jmp _setjmpex\n");
#endif
