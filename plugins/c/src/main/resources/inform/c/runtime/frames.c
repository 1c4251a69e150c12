/*
 * Going on from saved frames. The C stack is thrown away, and the innermost frame's routine is called with `resuming`
 * set, which makes it jump to its site. What it returns is handed to the next frame in the same way, and so on
 * outwards.
 */

enum { FRAME_WORDS = 1 << 20, PRINTING_FRAME_WORDS = 3 };

static word *frames;
static jmp_buf top_level;

static void resume_printing(word site, word at, word part);

static NO_RETURN void resume_with(word value) {
    resumed_value = value;
    unsaved_calls = 0;
    longjmp(top_level, 1);
}

/* NULL for any number that is not one of the story's sites. */
static const struct resumable *owner_of(word site) {
    if (site < FIRST_STORY_SITE || site >= i6_story.site_end)
        return NULL;
    word low = 0;
    for (word high = i6_story.resumable_count; high - low > 1;) {
        word middle = (low + high) / 2;
        if (i6_story.resumables[middle].first_site <= site)
            low = middle;
        else
            high = middle;
    }
    return &i6_story.resumables[low];
}

/* The size of the frame that ends `depth` words in; 0 if there is no sound frame there. */
static word frame_size(const word *words, word depth) {
    word site = words[depth - 1];
    const struct resumable *owner = owner_of(site);
    word size = owner ? owner->frame_words : site >= IN_BYTES && site < FIRST_STORY_SITE ? PRINTING_FRAME_WORDS : 0;
    return size <= depth ? size : 0;
}

static int are_frames(const word *words, word depth) {
    if (depth > FRAME_WORDS + i6_story.all_frame_words)
        return 0;
    for (word size; depth; depth -= size)
        if (!(size = frame_size(words, depth)))
            return 0;
    return 1;
}

static word resume_routine(const struct resumable *owner) {
    resuming = 1;
    switch (owner->parameters) {
    case 0:
        return ((word(*)(void))owner->code)();
    case 1:
        return ((word(*)(word))owner->code)(0);
    case 2:
        return ((word(*)(word, word))owner->code)(0, 0);
    case 3:
        return ((word(*)(word, word, word))owner->code)(0, 0, 0);
    default:
        return ((routine *)owner->code)(0, 0, 0, 0);
    }
}

static void resume_frames(void) {
    while (frame_top > frames) {
        const struct resumable *owner = owner_of(frame_top[-1]);
        if (owner) {
            resumed_value = resume_routine(owner);
        } else {
            frame_top -= PRINTING_FRAME_WORDS;
            resume_printing(frame_top[2], frame_top[0], frame_top[1]);
        }
    }
}

/*
 * A catch token is what the depth of the stack would be in Glulx, in bytes, since a program can see it. The four words
 * that @catch pushes say how deep the frames were, and at which site.
 */

enum { CALL_STUB_BYTES = 16, GLULX_FRAME_HEADER = 12, CATCH_WORDS = 4, CATCH_MARK = 0x43617463 };

static word glulx_bytes_of_frame(word depth) {
    const struct resumable *owner = owner_of(frames[depth - 1]);
    return CALL_STUB_BYTES + (owner ? GLULX_FRAME_HEADER + 4 * owner->locals : 0);
}

static word glulx_bytes_of_frames(void) {
    word bytes = 0, depth = (word)(frame_top - frames);
    if (!are_frames(frames, depth))
        fail("it used @throw with no @catch");
    for (; depth; depth -= frame_size(frames, depth))
        bytes += glulx_bytes_of_frame(depth);
    return bytes - CALL_STUB_BYTES;
}

API word op_catch(void) {
    word token = glulx_bytes_of_frames() + 4 * (word)(sp - stack + CATCH_WORDS);
    PUSH(CATCH_MARK);
    PUSH((word)(frame_top - frames));
    PUSH(frame_top[-1]);
    PUSH(token);
    return token;
}

API void op_throw(word value, word token) {
    word bytes = glulx_bytes_of_frames();
    for (word depth = (word)(frame_top - frames); depth; depth -= frame_size(frames, depth)) {
        word height = (token - bytes) / 4;
        if (height >= CATCH_WORDS && height <= (word)(sp - stack)) {
            word *mark = stack + height - CATCH_WORDS;
            const struct resumable *owner = owner_of(mark[2]);
            if (mark[0] == CATCH_MARK && mark[1] == depth && mark[3] == token && owner &&
                owner == owner_of(frames[depth - 1])) {
                frame_top = frames + depth;
                frame_top[-1] = mark[2];
                sp = mark;
                resume_with(value);
            }
        }
        bytes -= glulx_bytes_of_frame(depth);
    }
    fail_at("it threw to a token that is not valid:", token);
}
