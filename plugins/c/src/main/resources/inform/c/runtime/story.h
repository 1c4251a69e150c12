/* What a story's routines and the run-time know of each other. */

#if !defined(_POSIX_C_SOURCE) && !defined(_WIN32)
#define _POSIX_C_SOURCE 200112L
#endif

#include <stdint.h>
#include <string.h>

/* The most that the story's memory can grow to. Pages that it never touches cost nothing. */
#ifndef I6_MEMORY_BYTES
#define I6_MEMORY_BYTES 0x10000000
#endif

#ifdef __GNUC__
#define MAYBE_UNUSED __attribute__((unused))
#define NO_RETURN __attribute__((noreturn, cold))
#define OUT_OF_LINE __attribute__((noinline))
#else
#define MAYBE_UNUSED
#define NO_RETURN
#define OUT_OF_LINE
#endif

/* The two halves can be compiled apart, so that many stories share one build of the run-time. */
#if defined(I6_STORY_ONLY)
#define API
#define SHARED extern
#elif defined(I6_RUNTIME_ONLY)
#define API
#define SHARED
#else
#define API static MAYBE_UNUSED
#define SHARED static MAYBE_UNUSED
#endif

typedef uint32_t word;

/* A routine whose address is a value takes this many arguments as parameters, and any others from `surplus`. */
enum { PARAMETERS = 4, MOST_LOCALS = 255, STACK_WORDS = 1 << 20 };
typedef word routine(word, word, word, word);
typedef void any_routine(void);

/* A stretch of the first state of memory. What lies between two is zero. */
struct piece {
    word address, length;
    const char *bytes;
};

struct value_routine {
    routine *code;
    unsigned char locals, takes_stack;
};

/* A routine that keeps its locals in a frame, whose last word is the site at which it waits for a call to return. */
struct resumable {
    any_routine *code;
    word first_site, frame_words, parameters, locals;
};

/* The sites below FIRST_STORY_SITE are the run-time's own, for printing that has been interrupted. */
enum { IN_BYTES = 1, IN_WORDS, IN_CODES, IN_NUMBER, FIRST_STORY_SITE };

struct story {
    word identity, ram_start, memory_size;
    routine *start;
    const struct piece *pieces;
    word piece_count;
    const struct value_routine *values;
    word value_count, first_value;
    const struct resumable *resumables;
    word resumable_count, site_end, all_frame_words;
};
extern const struct story i6_story;

/* Memory. */

SHARED unsigned char memory[I6_MEMORY_BYTES];
SHARED word memory_size, last_word, last_ram_word;

#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && !defined(I6_PLAIN_C)
typedef word __attribute__((may_alias, aligned(1))) loose_word;
#define GET(address) __builtin_bswap32(*(loose_word *)(memory + (address)))
#define SET(address, value) (*(loose_word *)(memory + (address)) = __builtin_bswap32(value))
#else
#define GET(address) word_in(memory + (address))
#define SET(address, value) put_word(memory + (address), value)
#endif

API word word_in(const unsigned char *bytes);
API void put_word(unsigned char *bytes, word value);
API NO_RETURN void bad_read(word address);
API NO_RETURN void bad_write(word address);

/* These are for busy code, and need a variable `at`. The functions after them compile faster. */
#define LOAD_WORD(address) (at = (address), at > last_word ? bad_read(at) : (void)0, GET(at))
#define LOAD_BYTE(address) (at = (address), at >= memory_size ? bad_read(at) : (void)0, (word)memory[at])
#define STORE_WORD(address, value)                                                                                     \
    (at = (address), at - i6_story.ram_start > last_ram_word ? bad_write(at) : (void)0, SET(at, value))
API word load_word(word address);
API word load_byte(word address);
API void store_word(word address, word value);
API void store_byte(word address, word value);

/* The stack, for routines whose temporaries cannot be variables. Each has a `base`, below which it may not pop. */

SHARED word stack[STACK_WORDS], *sp;

API NO_RETURN void stack_overflow(void);
API NO_RETURN void stack_underflow(void);

#define PUSH(value) (sp == stack + STACK_WORDS ? stack_overflow() : (void)0, *sp++ = (value))
#define POP() (sp <= base ? stack_underflow() : (void)0, *--sp)

API word op_stkpeek(word *base, word depth);
API void op_stkswap(word *base);
API void op_stkroll(word *base, word count, word places);
API void op_stkcopy(word *base, word count);

/* Calls. */

SHARED word *frame_top, *frame_limit, resumed_value;
SHARED word surplus[MOST_LOCALS], surplus_count;
SHARED int resuming;
SHARED uintptr_t lowest_c_stack;

/* AddressSanitizer may keep a variable away from the stack. */
#if defined(__SANITIZE_ADDRESS__) || defined(__clang__)
#define C_STACK(probe) ((void)probe, (uintptr_t)__builtin_frame_address(0))
#else
#define C_STACK(probe) ((uintptr_t)&probe)
#endif

/* Every cycle of calls passes through one of these. */
#define CHECK_DEPTH()                                                                                                  \
    do {                                                                                                               \
        char probe[1];                                                                                                 \
        if (C_STACK(probe) < lowest_c_stack || frame_top > frame_limit)                                                \
            stack_overflow();                                                                                          \
    } while (0)

#define NEW_FRAME(f) (f = (void *)frame_top, frame_top = (word *)(f + 1))
#define RESUMED_FRAME(f) (resuming = 0, f = (void *)frame_top, f--)
#define DROP_FRAME(f) (frame_top = (word *)f)

API word call0(word address);
API word call1(word address, word a);
API word call2(word address, word a, word b);
API word call3(word address, word a, word b, word c);
API word call4(word address, word a, word b, word c, word d);
API word call_stacked(word *base, word address, word count);
API word call_unsaved(routine *code, word a, word b, word c, word d);
API void keep_only_arguments(word *base, word count);
API void clear_surplus(void);
API word *resumed_base(word depth);
API word op_catch(void);
API NO_RETURN void op_throw(word value, word token);

/* The other instructions. One that has two results returns the first, and leaves the second here. */

SHARED word second_result;

#define SIGNED(value) ((int32_t)(value))

API NO_RETURN void op_quit(void), op_restart(void), op_debugtrap(word), unknown_opcode(word);
API word op_div(word, word), op_mod(word, word), op_shiftl(word, word), op_sshiftr(word, word), op_ushiftr(word, word);
API word op_sexs(word), op_sexb(word), op_random(word), random_up_to(word);
API void op_setrandom(word);
API word op_aloads(word, word), op_aloadbit(word, word), op_dload(word), op_setmemsize(word), op_malloc(word);
API void op_astores(word, word, word), op_astorebit(word, word, word), op_dstore(word, word, word);
API void op_mzero(word, word), op_mcopy(word, word, word), op_mfree(word);
API word op_linearsearch(word, word, word, word, word, word, word);
API word op_binarysearch(word, word, word, word, word, word, word);
API word op_linkedsearch(word, word, word, word, word, word), search_shorts(word, word, word, word);
API void op_streamchar(word), op_streamunichar(word), op_streamnum(word), op_streamstr(word);
API word op_getstringtbl(void), op_getiosys(void), op_gestalt(word, word), op_verify(void);
API void op_setstringtbl(word), op_setiosys(word, word), op_protect(word, word), op_discardundo(void);
API word op_save(word), op_restore(word), op_saveundo(void), op_restoreundo(void), op_hasundo(void);
API word op_glk(word *base, word selector, word count);

API word op_numtof(word), op_ftonumz(word), op_ftonumn(word), op_ceil(word), op_floor(word), op_sqrt(word);
API word op_exp(word), op_log(word), op_sin(word), op_cos(word), op_tan(word), op_asin(word), op_acos(word);
API word op_atan(word), op_fadd(word, word), op_fsub(word, word), op_fmul(word, word), op_fdiv(word, word);
API word op_fmod(word, word), op_pow(word, word), op_atan2(word, word);
API int op_jfeq(word, word, word), op_jfne(word, word, word), op_jflt(word, word), op_jfle(word, word);
API int op_jfgt(word, word), op_jfge(word, word), op_jisnan(word), op_jisinf(word);

typedef word of_one_double(word, word), of_two_doubles(word, word, word, word);
API word op_numtod(word), op_ftod(word);
API of_one_double op_dtonumz, op_dtonumn, op_dtof, op_dceil, op_dfloor, op_dsqrt, op_dexp, op_dlog;
API of_one_double op_dsin, op_dcos, op_dtan, op_dasin, op_dacos, op_datan, op_jdisnan, op_jdisinf;
API of_two_doubles op_dadd, op_dsub, op_dmul, op_ddiv, op_dmodr, op_dmodq, op_dpow, op_datan2;
API of_two_doubles op_jdlt, op_jdle, op_jdgt, op_jdge;
API int op_jdeq(word, word, word, word, word, word), op_jdne(word, word, word, word, word, word);
