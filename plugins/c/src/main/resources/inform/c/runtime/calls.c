/* Calls of a routine by its address, which is that of a four-byte stub in memory. */

/* Counts the calls in progress that no frame records, and during which the game therefore cannot be saved. */
static word unsaved_calls;

/* An address that is not a multiple of four from the first becomes a huge index. */
#define FIND_ROUTINE(found, address)                                                                                   \
    word index = (address - i6_story.first_value) >> 2 | (address - i6_story.first_value) << 30;                       \
    if (index >= i6_story.value_count)                                                                                 \
        fail_at("it called something that is not a routine:", address);                                                \
    const struct value_routine *found = &i6_story.values[index];                                                       \
    CHECK_DEPTH()

static OUT_OF_LINE word call_with_pushed(routine *code, word count, word a, word b, word c, word d) {
    const word arguments[PARAMETERS] = {a, b, c, d};
    for (word i = count; i > 0; i--)
        PUSH(arguments[i - 1]);
    return code(count, 0, 0, 0);
}

#define CALL(count, a, b, c, d)                                                                                        \
    FIND_ROUTINE(callee, address);                                                                                     \
    return callee->takes_stack ? call_with_pushed(callee->code, count, a, b, c, d) : callee->code(a, b, c, d)

API OUT_OF_LINE word call0(word address) {
    FIND_ROUTINE(callee, address);
    return callee->code(0, 0, 0, 0);
}

API OUT_OF_LINE word call1(word address, word a) {
    CALL(1, a, 0, 0, 0);
}

API OUT_OF_LINE word call2(word address, word a, word b) {
    CALL(2, a, b, 0, 0);
}

API OUT_OF_LINE word call3(word address, word a, word b, word c) {
    CALL(3, a, b, c, 0);
}

API OUT_OF_LINE word call4(word address, word a, word b, word c, word d) {
    CALL(4, a, b, c, d);
}

/* The arguments are on the stack, the first on top. */
API word call_stacked(word *base, word address, word count) {
    FIND_ROUTINE(callee, address);
    word *rest = top_words(base, count), *top = sp;
    if (callee->takes_stack)
        return callee->code(count, 0, 0, 0);
    for (word i = PARAMETERS; i < count && i < callee->locals; i++)
        surplus[surplus_count++] = *(top - 1 - i);
    sp = rest;
    return callee->code(count > 0 ? top[-1] : 0, count > 1 ? top[-2] : 0, count > 2 ? top[-3] : 0,
                        count > 3 ? top[-4] : 0);
}

API OUT_OF_LINE word call_unsaved(routine *code, word a, word b, word c, word d) {
    unsaved_calls++;
    word result = code(a, b, c, d);
    unsaved_calls--;
    return result;
}

API OUT_OF_LINE void clear_surplus(void) {
    while (surplus_count)
        surplus[--surplus_count] = 0;
}
