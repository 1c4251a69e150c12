/* @malloc and @mfree. The list of blocks is outside the story's memory, where the story cannot damage it. */

static struct {
    word start;   /* Zero while there are no blocks. */
    word *blocks; /* The address and length of each, in order of address. */
    word words, capacity;
} heap;

static void reserve_heap_words(word words) {
    if (words > heap.capacity) {
        word *larger = allocate(2 * (size_t)words, sizeof(word));
        if (heap.words)
            memcpy(larger, heap.blocks, heap.words * sizeof(word));
        free(heap.blocks);
        heap.blocks = larger;
        heap.capacity = 2 * words;
    }
}

API word op_malloc(word length) {
    if (SIGNED(length) <= 0)
        fail("it asked @malloc for %ld bytes", (long)SIGNED(length));
    word start = heap.start ? heap.start : memory_size, address = start, place = 0;
    for (; place < heap.words && heap.blocks[place] - address < length; place += 2)
        address = heap.blocks[place] + heap.blocks[place + 1];
    if (length > I6_MEMORY_BYTES - address)
        return 0;
    if (address + length > memory_size)
        resize_memory((address + length + 255) & ~255u);
    reserve_heap_words(heap.words + 2);
    memmove(heap.blocks + place + 2, heap.blocks + place, (heap.words - place) * sizeof(word));
    heap.blocks[place] = address;
    heap.blocks[place + 1] = length;
    heap.words += 2;
    heap.start = start;
    return address;
}

API void op_mfree(word address) {
    word place = 0;
    while (place < heap.words && heap.blocks[place] != address)
        place += 2;
    if (place == heap.words)
        fail_at("it gave @mfree an address that is not a block's:", address);
    heap.words -= 2;
    memmove(heap.blocks + place, heap.blocks + place + 2, (heap.words - place) * sizeof(word));
    if (!heap.words) {
        resize_memory(heap.start);
        heap.start = 0;
    }
}

API word op_setmemsize(word size) {
    if (heap.start)
        fail("it used @setmemsize while the heap was in use");
    if (size % 256 || size < i6_story.memory_size)
        fail_at("it gave @setmemsize the impossible size", size);
    if (!is_memory_size(size))
        return 1;
    resize_memory(size);
    return 0;
}
