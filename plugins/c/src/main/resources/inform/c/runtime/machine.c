/* Starting and stopping, and what the machine says of itself. */

/* How much of the C stack a story's calls may take before it is stopped. It must be well below what there is. */
#ifndef I6_STACK_BYTES
#ifdef _WIN32
#define I6_STACK_BYTES 0x80000
#else
#define I6_STACK_BYTES 0x400000
#endif
#endif

enum { STRING_TABLE_FIELD = 28, CHECKSUM_FIELD = 32, FILE_END_FIELD = 12 };

API void op_quit(void) {
    host_exit(NULL);
}

API void op_debugtrap(word number) {
    fail_at("it reached @debugtrap", number);
}

API void unknown_opcode(word number) {
    fail_at("it used the unknown opcode", number);
}

API word op_verify(void) {
    word length = GET(FILE_END_FIELD), sum = 0;
    unsigned char *image = allocate(length, 1);
    unpack_image(image, 0);
    for (word at = 0; at < length; at += 4)
        sum += at == CHECKSUM_FIELD ? 0 : word_in(image + at);
    free(image);
    return sum != GET(CHECKSUM_FIELD);
}

API word op_gestalt(word selector, word detail) {
    enum { GLULX_VERSION, OWN_VERSION, IO_SYSTEM = 4, HEAP_START = 8, ACCELERATED = 10, LAST_FEATURE = 13 };
    switch (selector) {
    case GLULX_VERSION:
        return 0x00030103;
    case OWN_VERSION:
        return 0x00010000;
    case IO_SYSTEM:
        return detail <= GLK_SYSTEM;
    case HEAP_START:
        return heap.start;
    case ACCELERATED:
        return 0;
    default:
        return selector <= LAST_FEATURE;
    }
}

static void play(void) {
    char probe[1] = {0};
    if (!is_memory_size(i6_story.memory_size))
        fail("it needs more memory than I6_MEMORY_BYTES allows");
    lowest_c_stack = C_STACK(probe) > I6_STACK_BYTES ? C_STACK(probe) - I6_STACK_BYTES : 0;
    /* Between two checks of the depth, each routine can add one frame. So it can after a restore at the very limit. */
    frames = allocate(FRAME_WORDS + 2 * ((size_t)i6_story.all_frame_words + PRINTING_FRAME_WORDS), sizeof(word));
    frame_limit = frames + FRAME_WORDS - PRINTING_FRAME_WORDS;
    resize_memory(i6_story.memory_size);
    unpack_image(memory, 0);
    op_setrandom(0);
    switch (setjmp(top_level)) {
    case 1:
        resume_frames();
        break;
    default:
        sp = stack;
        frame_top = frames;
        op_setiosys(NULL_SYSTEM, 0);
        string_table = GET(STRING_TABLE_FIELD);
        i6_story.start(0, 0, 0, 0);
    }
    op_quit();
}
