/* The state of a game, which undo keeps and a saved file holds; and restarting. */

enum { UNDO_LEVELS = 8 };
enum { STACK_PART, FRAMES_PART, HEAP_PART, PARTS };

struct state {
    word memory_size, heap_start, counts[PARTS];
    word *parts[PARTS];
    unsigned char *ram;
};

static struct state undo_states[UNDO_LEVELS];
static int undo_count;
static word protected_start, protected_length;

static void free_state(struct state *state) {
    for (int part = 0; part < PARTS; part++)
        free(state->parts[part]);
    free(state->ram);
}

static void *copy_of(const void *original, size_t size) {
    void *copy = malloc(size ? size : 1);
    return copy && size ? memcpy(copy, original, size) : copy;
}

/* Answers whether that was possible. */
static int capture_state(struct state *state) {
    if (unsaved_calls)
        return 0;
    const word *sources[PARTS] = {stack, frames, heap.blocks};
    struct state now = {memory_size, heap.start, {(word)(sp - stack), (word)(frame_top - frames), heap.words}, {0}, 0};
    int whole = (now.ram = copy_of(memory + i6_story.ram_start, memory_size - i6_story.ram_start)) != NULL;
    for (int part = 0; part < PARTS; part++)
        whole &= (now.parts[part] = copy_of(sources[part], now.counts[part] * sizeof(word))) != NULL;
    if (whole)
        *state = now;
    else
        free_state(&now);
    return whole;
}

API void op_protect(word start, word length) {
    protected_start = start;
    protected_length = length;
}

/* Changes `ram` as it goes, so that the protected range keeps its bytes. */
static void replace_ram(unsigned char *ram, word size) {
    word start = protected_start < i6_story.ram_start ? i6_story.ram_start : protected_start;
    uint64_t end = (uint64_t)protected_start + protected_length;
    resize_memory(size);
    end = end < size ? end : size;
    if (start < end)
        memcpy(ram + (start - i6_story.ram_start), memory + start, (size_t)(end - start));
    memcpy(memory + i6_story.ram_start, ram, size - i6_story.ram_start);
}

/* Goes on from the instruction that saved this state, which it uses up. */
static NO_RETURN void resume_state(struct state *state) {
    replace_ram(state->ram, state->memory_size);
    reserve_heap_words(state->counts[HEAP_PART]);
    word *places[PARTS] = {stack, frames, heap.blocks};
    for (int part = 0; part < PARTS; part++)
        if (state->counts[part])
            memcpy(places[part], state->parts[part], state->counts[part] * sizeof(word));
    sp = stack + state->counts[STACK_PART];
    frame_top = frames + state->counts[FRAMES_PART];
    heap.words = state->counts[HEAP_PART];
    heap.start = state->heap_start;
    free_state(state);
    resume_with(0xffffffffu);
}

API word op_saveundo(void) {
    struct state state;
    if (!capture_state(&state))
        return 1;
    if (undo_count == UNDO_LEVELS) {
        free_state(&undo_states[0]);
        memmove(undo_states, undo_states + 1, (size_t)--undo_count * sizeof state);
    }
    undo_states[undo_count++] = state;
    return 0;
}

API word op_restoreundo(void) {
    if (undo_count)
        resume_state(&undo_states[--undo_count]);
    return 1;
}

API word op_hasundo(void) {
    return !undo_count;
}

API void op_discardundo(void) {
    if (undo_count)
        free_state(&undo_states[--undo_count]);
}

/* Writable memory as it first was, with zeros after it up to this size. */
static unsigned char *original_ram(word size) {
    unsigned char *ram = allocate(size - i6_story.ram_start, 1);
    unpack_image(ram, i6_story.ram_start);
    return ram;
}

API void op_restart(void) {
    unsigned char *ram = original_ram(i6_story.memory_size);
    replace_ram(ram, i6_story.memory_size);
    free(ram);
    heap.start = heap.words = unsaved_calls = 0;
    longjmp(top_level, 2);
}
