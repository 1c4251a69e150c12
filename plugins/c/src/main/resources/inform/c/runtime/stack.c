/* The instructions that reach into the stack. */

API void stack_overflow(void) {
    fail("its stack overflowed");
}

API void stack_underflow(void) {
    fail("it popped more than it had pushed");
}

/* The lowest of the top `count` words. */
static word *top_words(const word *base, word count) {
    if (sp < base || count > (word)(sp - base))
        stack_underflow();
    return sp - count;
}

API word op_stkpeek(word *base, word depth) {
    if (depth >= STACK_WORDS)
        stack_underflow();
    return *top_words(base, depth + 1);
}

static void reverse_words(word *words, word count) {
    for (word i = 0; i < count / 2; i++) {
        word kept = words[i];
        words[i] = words[count - 1 - i];
        words[count - 1 - i] = kept;
    }
}

API void op_stkswap(word *base) {
    reverse_words(top_words(base, 2), 2);
}

API void op_stkroll(word *base, word count, word places) {
    word *words = top_words(base, count);
    if (count) {
        word upwards = (op_mod(places, count) + count) % count;
        reverse_words(words, count);
        reverse_words(words, upwards);
        reverse_words(words + upwards, count - upwards);
    }
}

API void op_stkcopy(word *base, word count) {
    for (const word *next = top_words(base, count); count; count--)
        PUSH(*next++);
}

API void keep_only_arguments(word *base, word count) {
    memmove(base, top_words(base, count), count * sizeof(word));
    sp = base + count;
}

API word *resumed_base(word depth) {
    if (depth > (word)(sp - stack))
        stack_underflow();
    return stack + depth;
}

API word op_glk(word *base, word selector, word count) {
    word arguments[MOST_GLK_ARGUMENTS] = {0};
    if (count > MOST_GLK_ARGUMENTS)
        fail_at("it gave too many arguments to the Glk function", selector);
    for (word i = 0; i < count; i++)
        arguments[i] = POP();
    return host_call(base, selector, arguments, count);
}
