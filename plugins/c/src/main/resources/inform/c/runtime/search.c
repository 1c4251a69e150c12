/* The three search instructions. */

enum { KEY_INDIRECT = 1, ZERO_KEY_ENDS = 2, RETURN_INDEX = 4 };

/* The key's bytes, which are put in `room` if it was given as a value. */
static const unsigned char *key_bytes(word key, word size, word options, unsigned char *room) {
    if (options & KEY_INDIRECT)
        return readable(key, size);
    if (size != 1 && size != 2 && size != 4)
        fail("it searched for a value of %lu bytes", (unsigned long)size);
    put_word(room, key);
    return room + 4 - size;
}

/* Keys are short, and most differ at once, so this beats memcmp. */
static int compare_key(const unsigned char *key, word address, word size) {
    const unsigned char *other = readable(address, size);
    for (word i = 0; i < size; i++)
        if (key[i] != other[i])
            return key[i] - other[i];
    return 0;
}

static int ends_search(word address, word size, word options) {
    if (!(options & ZERO_KEY_ENDS))
        return 0;
    for (word i = 0; i < size; i++)
        if (memory[address + i])
            return 0;
    return 1;
}

static word not_found(word options) {
    return options & RETURN_INDEX ? 0xffffffffu : 0;
}

API word op_linearsearch(word key, word size, word start, word step, word count, word offset, word options) {
    unsigned char room[4];
    const unsigned char *wanted = key_bytes(key, size, options, room);
    for (word index = 0; index < count; index++, start += step) {
        if (!compare_key(wanted, start + offset, size))
            return options & RETURN_INDEX ? index : start;
        if (ends_search(start + offset, size, options))
            break;
    }
    return not_found(options);
}

API word op_binarysearch(word key, word size, word start, word step, word count, word offset, word options) {
    unsigned char room[4];
    const unsigned char *wanted = key_bytes(key, size, options, room);
    for (word low = 0, high = count; low < high;) {
        word middle = low + (high - low) / 2, entry = start + middle * step;
        int order = compare_key(wanted, entry + offset, size);
        if (!order)
            return options & RETURN_INDEX ? middle : entry;
        if (order > 0)
            low = middle + 1;
        else
            high = middle;
    }
    return not_found(options);
}

/* @binarysearch as it is used for properties, which is much of all that a story does: two-byte keys, and no options. */
API word search_shorts(word key, word start, word step, word count) {
    key &= 0xffff;
    for (word low = 0, high = count; low < high;) {
        word middle = low + (high - low) / 2, entry = start + middle * step;
        if (entry > last_word)
            return op_binarysearch(key, 2, start, step, count, 0, 0);
        word other = GET(entry) >> 16;
        if (key == other)
            return entry;
        if (key > other)
            low = middle + 1;
        else
            high = middle;
    }
    return 0;
}

API word op_linkedsearch(word key, word size, word start, word offset, word link, word options) {
    unsigned char room[4];
    const unsigned char *wanted = key_bytes(key, size, options, room);
    for (; start; start = load_word(start + link)) {
        if (!compare_key(wanted, start + offset, size))
            return start;
        if (ends_search(start + offset, size, options))
            break;
    }
    return 0;
}
