/* The run-time of a native story. Each part may use those before it. */

#include "story.h"

#ifndef I6_STORY_ONLY

#include "host.h"
#include "memory.c"
#include "heap.c"
#include "search.c"
#include "integers.c"
#include "reals.c"
#include "stack.c"
#include "calls.c"
#include "frames.c"
#include "printing.c"
#include "undo.c"
#include "saving.c"
#include "machine.c"

#ifdef I6_GLK
#include "dispatch.c"
#else
#include "glk/objects.c"
#include "glk/streams.c"
#include "glk/windows.c"
#include "glk/input.c"
#include "glk/files.c"
#include "glk/case_tables.c"
#include "glk/case.c"
#include "glk/clock.c"
#include "glk/selectors.c"
#include "glk/main.c"
#endif

#endif
