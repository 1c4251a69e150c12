/* The arithmetic that C leaves undefined for some operands, and random numbers. */

API word op_div(word a, word b) {
    if (!b)
        fail("it divided by zero");
    return SIGNED(b) == -1 ? 0 - a : (word)(SIGNED(a) / SIGNED(b));
}

API word op_mod(word a, word b) {
    if (!b)
        fail("it divided by zero");
    return SIGNED(b) == -1 ? 0 : (word)(SIGNED(a) % SIGNED(b));
}

API word op_shiftl(word a, word places) {
    return places < 32 ? a << places : 0;
}

API word op_ushiftr(word a, word places) {
    return places < 32 ? a >> places : 0;
}

API word op_sshiftr(word a, word places) {
    return a >> 31 ? ~op_ushiftr(~a, places) : op_ushiftr(a, places);
}

API word op_sexs(word a) {
    return ((a & 0xffff) ^ 0x8000) - 0x8000;
}

API word op_sexb(word a) {
    return ((a & 0xff) ^ 0x80) - 0x80;
}

/* Blackman and Vigna's xoshiro128**, seeded by SplitMix32. Glulxe draws the same numbers from the same seed. */
static word generator[4];

/* If it is not zero, this stands in for chance. */
static word fixed_seed;

static word rotated(word value, int places) {
    return value << places | value >> (32 - places);
}

static word next_random(void) {
    word result = rotated(generator[1] * 5, 7) * 9, shifted = generator[1] << 9;
    generator[2] ^= generator[0];
    generator[3] ^= generator[1];
    generator[1] ^= generator[2];
    generator[0] ^= generator[3];
    generator[2] ^= shifted;
    generator[3] = rotated(generator[3], 11);
    return result;
}

static word chance(void) {
    return (word)time(NULL) * 1000003u ^ (word)clock() ^ (word)(lowest_c_stack >> 4) ^ next_random();
}

API void op_setrandom(word seed) {
    if (!seed)
        seed = fixed_seed ? fixed_seed : chance();
    for (int i = 0; i < 4; i++) {
        word mixed = seed += 0x9e3779b9u;
        mixed = (mixed ^ mixed >> 15) * 0x85ebca6bu;
        mixed = (mixed ^ mixed >> 13) * 0xc2b2ae35u;
        generator[i] = mixed ^ mixed >> 16;
    }
}

API word op_random(word range) {
    word drawn = next_random();
    return !range ? drawn : SIGNED(range) > 0 ? drawn % range : 0 - drawn % (0 - range);
}

/* The language's random(). */
API word random_up_to(word limit) {
    if (SIGNED(limit) > 0)
        return op_random(limit) + 1;
    op_setrandom(0 - limit);
    return 0;
}
