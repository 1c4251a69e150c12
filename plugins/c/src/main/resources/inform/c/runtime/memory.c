/* The story's memory. Every address that the story computes is checked. */

API word word_in(const unsigned char *bytes) {
    return (word)bytes[0] << 24 | (word)bytes[1] << 16 | (word)bytes[2] << 8 | bytes[3];
}

API void put_word(unsigned char *bytes, word value) {
    for (int i = 0; i < 4; i++)
        bytes[i] = (unsigned char)(value >> (24 - 8 * i));
}

API void bad_read(word address) {
    fail_at("it read outside memory, at", address);
}

API void bad_write(word address) {
    fail_at(address < i6_story.ram_start ? "it wrote to read-only memory, at" : "it wrote outside memory, at", address);
}

static unsigned char *readable(word address, word length) {
    if (address > memory_size || length > memory_size - address)
        bad_read(address);
    return memory + address;
}

static unsigned char *writable(word address, word length) {
    if (address < i6_story.ram_start || address > memory_size || length > memory_size - address)
        bad_write(address);
    return memory + address;
}

API OUT_OF_LINE word load_word(word address) {
    word at;
    return LOAD_WORD(address);
}

API OUT_OF_LINE word load_byte(word address) {
    word at;
    return LOAD_BYTE(address);
}

API OUT_OF_LINE void store_word(word address, word value) {
    word at;
    STORE_WORD(address, value);
}

API OUT_OF_LINE void store_byte(word address, word value) {
    if (address < i6_story.ram_start || address >= memory_size)
        bad_write(address);
    memory[address] = (unsigned char)value;
}

API word op_aloads(word array, word index) {
    word address = array + 2 * index;
    if (address > last_word + 2)
        bad_read(address);
    return (word)memory[address] << 8 | memory[address + 1];
}

API void op_astores(word array, word index, word value) {
    unsigned char *bytes = writable(array + 2 * index, 2);
    bytes[0] = (unsigned char)(value >> 8);
    bytes[1] = (unsigned char)value;
}

API word op_aloadbit(word array, word bit) {
    return load_byte(array + op_sshiftr(bit, 3)) >> (bit & 7) & 1;
}

API void op_astorebit(word array, word bit, word value) {
    unsigned char *byte = writable(array + op_sshiftr(bit, 3), 1);
    unsigned mask = 1u << (bit & 7);
    *byte = (unsigned char)(value ? *byte | mask : *byte & ~mask);
}

API word op_dload(word address) {
    second_result = load_word(address);
    return load_word(address + 4);
}

API void op_dstore(word address, word high, word low) {
    store_word(address, high);
    store_word(address + 4, low);
}

API void op_mzero(word length, word address) {
    if (length)
        memset(writable(address, length), 0, length);
}

API void op_mcopy(word length, word from, word to) {
    if (length)
        memmove(writable(to, length), readable(from, length), length);
}

static int is_memory_size(word size) {
    return size % 256 == 0 && size >= i6_story.memory_size && size <= I6_MEMORY_BYTES;
}

/* What lies beyond the end is kept at zero, ready for when memory grows. */
static void resize_memory(word size) {
    if (size < memory_size)
        memset(memory + size, 0, memory_size - size);
    memory_size = size;
    last_word = size - 4;
    last_ram_word = last_word - i6_story.ram_start;
}

/* Copies in the image's bytes from an address onwards. `to` stands for that address, and holds zeros. */
static void unpack_image(unsigned char *to, word from) {
    for (word i = 0; i < i6_story.piece_count; i++) {
        const struct piece *piece = &i6_story.pieces[i];
        word skipped = piece->address < from ? from - piece->address : 0;
        if (skipped < piece->length)
            memcpy(to + (piece->address + skipped - from), piece->bytes + skipped, piece->length - skipped);
    }
}
