/* Changing the case of text. */

enum letter_case { LOWER_CASE, UPPER_CASE, TITLE_CASE, SAME_CASE };

static word simple_case(word letter, enum letter_case wanted) {
    const struct case_run *run = wanted == LOWER_CASE ? lower_runs : upper_runs;
    for (; run->first && run->first <= letter; run++)
        if (letter <= run->last && (letter - run->first) % run->step == 0)
            return letter + (word)run->distance;
    return letter;
}

static word latin1_case(word letter, enum letter_case wanted) {
    word changed = simple_case(letter & 0xff, wanted);
    return changed > 0xff ? letter & 0xff : changed;
}

static const struct case_change *find_change(const struct case_change *change, word letter) {
    while (change->from && change->from < letter)
        change++;
    return letter && change->from == letter ? change : NULL;
}

/* Writes the one to three characters that a letter becomes, and returns their number. */
static word change_letter(word letter, enum letter_case wanted, word *out) {
    int is_georgian = letter >= 0x10d0 && letter <= 0x10ff;
    *out = letter;
    if (wanted == SAME_CASE || (wanted == TITLE_CASE && is_georgian))
        return 1;
    const struct case_change *change = wanted == TITLE_CASE ? find_change(title_changes, letter) : NULL;
    if (!change)
        change = find_change(wanted == LOWER_CASE ? lower_changes : upper_changes, letter);
    if (!change) {
        *out = simple_case(letter, wanted);
        return 1;
    }
    memcpy(out, change->to, sizeof change->to);
    return change->to[2] ? 3 : change->to[1] ? 2 : 1;
}

/* Returns the whole new length, even if the array has no room for it. */
static word change_case(word array, word capacity, word length, enum letter_case first, enum letter_case rest) {
    if (length > memory_size / 4)
        bad_read(array);
    readable(array, 4 * length);
    word *changed = allocate(length, 3 * sizeof(word)), count = 0;
    for (word i = 0; i < length; i++)
        count += change_letter(GET(array + 4 * i), i ? rest : first, changed + count);
    for (word i = 0; i < count && i < capacity; i++)
        store_word(array + 4 * i, changed[i]);
    free(changed);
    return count;
}
