/* What the run-time needs of a Glk, which is either its own or a library, and what that needs of the run-time. */

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* In place of an address, this has a Glk function pop what it reads and push what it writes. */
#define ON_STACK 0xffffffffu
enum { MOST_GLK_ARGUMENTS = 16 };

static word host_call(word *base, word selector, const word *arguments, word count);
static void host_put(word character);
/* These two answer whether all the bytes were moved. */
static int host_write(word stream, unsigned char *bytes, word count);
static int host_read(word stream, unsigned char *bytes, word count);
/* Ends the program, showing the message if there is one. */
static NO_RETURN void host_exit(const char *message);

static NO_RETURN void play(void);

/* Stops the story because of a fault in it. */
static NO_RETURN void fail(const char *format, ...) {
    char message[200];
    va_list values;
    va_start(values, format);
    vsnprintf(message, sizeof message, format, values);
    va_end(values);
    host_exit(message);
}

static NO_RETURN void fail_at(const char *what, word number) {
    fail("%s $%lX", what, (unsigned long)number);
}

static void *allocate(size_t count, size_t size) {
    void *block = calloc(count ? count : 1, size);
    if (!block)
        fail("the computer has run out of memory");
    return block;
}
