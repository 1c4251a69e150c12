/*
 * Saved files. All numbers are big-endian words. The header is a mark, the format's version, the story's identity, and
 * the length and checksum of the body. The body is the size of memory and the start of the heap; the stack, the frames
 * and the heap's blocks, each after its count of words; and then each run of bytes that differs from the story as it
 * began, after its offset in RAM and its length.
 */

enum { SAVE_MARK = 0x69364353, SAVE_VERSION = 1, SAVE_HEADER_BYTES = 20, LONGEST_GAP = 8 };

/* A place in a body. With no bytes, writing only measures. */
struct cursor {
    unsigned char *bytes;
    size_t at, length;
    int overran;
};

/* Fowler, Noll and Vo's FNV-1a. */
static word checksum_of(const unsigned char *bytes, size_t length) {
    word sum = 0x811c9dc5u;
    for (size_t i = 0; i < length; i++)
        sum = (sum ^ bytes[i]) * 0x01000193u;
    return sum;
}

static void write_number(struct cursor *out, word number) {
    if (out->bytes)
        put_word(out->bytes + out->at, number);
    out->at += 4;
}

static void write_changes(struct cursor *out, const unsigned char *ram, const unsigned char *original, word length) {
    for (word start = 0; start < length; start++) {
        if (ram[start] == original[start])
            continue;
        word end = start + 1;
        for (word next = end; next < length && next - end < LONGEST_GAP; next++)
            end = ram[next] == original[next] ? end : next + 1;
        write_number(out, start);
        write_number(out, end - start);
        if (out->bytes)
            memcpy(out->bytes + out->at, ram + start, end - start);
        out->at += end - start;
        start = end;
    }
}

static void write_body(struct cursor *out, const struct state *state, const unsigned char *original) {
    write_number(out, state->memory_size);
    write_number(out, state->heap_start);
    for (int part = 0; part < PARTS; part++) {
        write_number(out, state->counts[part]);
        for (word i = 0; i < state->counts[part]; i++)
            write_number(out, state->parts[part][i]);
    }
    write_changes(out, state->ram, original, state->memory_size - i6_story.ram_start);
}

API word op_save(word stream) {
    struct state state;
    if (io_system != GLK_SYSTEM || !capture_state(&state))
        return 1;
    unsigned char *original = original_ram(memory_size);
    struct cursor out = {NULL, 0, 0, 0};
    write_body(&out, &state, original);
    word length = (word)out.at;
    out.bytes = allocate(SAVE_HEADER_BYTES + (size_t)length, 1);
    out.at = SAVE_HEADER_BYTES;
    write_body(&out, &state, original);
    const word header[] = {SAVE_MARK, SAVE_VERSION, i6_story.identity, length,
                           checksum_of(out.bytes + SAVE_HEADER_BYTES, length)};
    for (int i = 0; i < SAVE_HEADER_BYTES / 4; i++)
        put_word(out.bytes + 4 * i, header[i]);
    int written = host_write(stream, out.bytes, SAVE_HEADER_BYTES + length);
    free(out.bytes);
    free(original);
    free_state(&state);
    return !written;
}

static word read_number(struct cursor *in) {
    if (in->length - in->at < 4) {
        in->overran = 1;
        return 0;
    }
    in->at += 4;
    return word_in(in->bytes + in->at - 4);
}

static int read_changes(struct cursor *in, unsigned char *ram, word size) {
    while (in->at < in->length) {
        word start = read_number(in), length = read_number(in);
        if (in->overran || start > size || length > size - start || length > in->length - in->at)
            return 0;
        memcpy(ram + start, in->bytes + in->at, length);
        in->at += length;
    }
    return !in->overran;
}

static int has_sound_heap(const struct state *state) {
    const word *blocks = state->parts[HEAP_PART];
    word words = state->counts[HEAP_PART], end = state->heap_start;
    if (words % 2 || (words ? !is_memory_size(end) : end != 0))
        return 0;
    for (word i = 0; i < words; i += 2) {
        if (blocks[i] < end || blocks[i] > state->memory_size || blocks[i + 1] > state->memory_size - blocks[i])
            return 0;
        end = blocks[i] + blocks[i + 1];
    }
    return 1;
}

/* The checksum catches accidents. These checks keep even a forged file from harming anything but the game. */
static int read_body(struct cursor *in, struct state *state) {
    state->memory_size = read_number(in);
    state->heap_start = read_number(in);
    for (int part = 0; part < PARTS; part++) {
        word count = state->counts[part] = read_number(in);
        if (count > (in->length - in->at) / 4)
            return 0;
        state->parts[part] = allocate(count, sizeof(word));
        for (word i = 0; i < count; i++)
            state->parts[part][i] = read_number(in);
    }
    if (!is_memory_size(state->memory_size) || state->counts[STACK_PART] > STACK_WORDS || !has_sound_heap(state) ||
        !are_frames(state->parts[FRAMES_PART], state->counts[FRAMES_PART]))
        return 0;
    state->ram = original_ram(state->memory_size);
    return read_changes(in, state->ram, state->memory_size - i6_story.ram_start);
}

static word refuse_file(const char *reason) {
    while (*reason)
        host_put((unsigned char)*reason++);
    return 1;
}

API word op_restore(word stream) {
    unsigned char header[SAVE_HEADER_BYTES];
    if (io_system != GLK_SYSTEM || !stream)
        return 1;
    if (!host_read(stream, header, sizeof header) || word_in(header) != SAVE_MARK)
        return refuse_file("[That is not a saved game of this program.]\n");
    if (word_in(header + 4) != SAVE_VERSION || word_in(header + 8) != i6_story.identity)
        return refuse_file("[That game was saved by another story, or another build of this one.]\n");
    struct cursor in = {NULL, 0, word_in(header + 12), 0};
    struct state state = {0};
    in.bytes = in.length / 2 <= I6_MEMORY_BYTES ? malloc(in.length + 1) : NULL;
    int sound = in.bytes && host_read(stream, in.bytes, (word)in.length) &&
                checksum_of(in.bytes, in.length) == word_in(header + 16) && read_body(&in, &state);
    free(in.bytes);
    if (sound)
        resume_state(&state);
    free_state(&state);
    return refuse_file("[That saved game is damaged.]\n");
}
