/* Strings and numbers. Printing may call the story's routines, and leaves a frame meanwhile to say where it was. */

enum { NULL_SYSTEM, FILTER_SYSTEM, GLK_SYSTEM };
enum { PLAIN_STRING = 0xe0, CODED_STRING, UNICODE_STRING };
enum { BRANCH_NODE, END_NODE, CHAR_NODE, STRING_NODE, UNICODE_CHAR_NODE, UNICODE_STRING_NODE };
enum { REFERENCE_NODE = 8, DOUBLY_INDIRECT = 1, WITH_ARGUMENTS = 2 };

static word io_system, io_rock, string_table;

API void op_setiosys(word system, word rock) {
    io_system = system <= GLK_SYSTEM ? system : NULL_SYSTEM;
    io_rock = system <= GLK_SYSTEM ? rock : 0;
}

API word op_getiosys(void) {
    second_result = io_rock;
    return io_system;
}

API void op_setstringtbl(word address) {
    string_table = address;
}

API word op_getstringtbl(void) {
    return string_table;
}

API OUT_OF_LINE void op_streamunichar(word character) {
    if (io_system == GLK_SYSTEM)
        host_put(character);
    else if (io_system == FILTER_SYSTEM)
        call1(io_rock, character);
}

API OUT_OF_LINE void op_streamchar(word character) {
    op_streamunichar(character & 0xff);
}

static void suspend_printing(word site, word at, word part) {
    CHECK_DEPTH();
    *frame_top++ = at;
    *frame_top++ = part;
    *frame_top++ = site;
}

static OUT_OF_LINE void filter_within(word character, word site, word at, word part) {
    suspend_printing(site, at, part);
    op_streamunichar(character);
    frame_top -= PRINTING_FRAME_WORDS;
}

/* Prints a character, after which printing goes on as the other arguments say. */
#define PUT_WITHIN(character, site, at, part)                                                                          \
    (io_system == GLK_SYSTEM ? host_put(character) : filter_within(character, site, at, part))

static void print_bytes(word at) {
    for (word character; (character = load_byte(at++)) != 0;)
        PUT_WITHIN(character, IN_BYTES, at, 0);
}

static void print_words(word at) {
    for (word character; (character = load_word(at)) != 0; at += 4)
        PUT_WITHIN(character, IN_WORDS, at + 4, 0);
}

static void print_digits(word number, word done) {
    char digits[12];
    word length = 0, rest = SIGNED(number) < 0 ? 0 - number : number;
    do
        digits[length++] = (char)('0' + rest % 10);
    while (rest /= 10);
    if (SIGNED(number) < 0)
        digits[length++] = '-';
    for (; done < length; done++)
        PUT_WITHIN((word)digits[length - 1 - done], IN_NUMBER, number, done + 1);
}

static void print_reference(word type, word node) {
    word target = load_word(node + 1);
    if (type & DOUBLY_INDIRECT)
        target = load_word(target);
    if (load_byte(target) >= PLAIN_STRING) {
        op_streamstr(target);
        return;
    }
    word count = type & WITH_ARGUMENTS ? load_word(node + 5) : 0, *base = sp;
    for (word i = count; i > 0; i--)
        PUSH(load_word(node + 5 + 4 * i));
    call_stacked(base, target, count);
}

static OUT_OF_LINE void print_leaf(word type, word node) {
    if (type == STRING_NODE)
        print_bytes(node + 1);
    else if (type == UNICODE_CHAR_NODE)
        op_streamunichar(load_word(node + 1));
    else if (type == UNICODE_STRING_NODE)
        print_words(node + 1);
    else if ((type & ~(word)(DOUBLY_INDIRECT | WITH_ARGUMENTS)) == REFERENCE_NODE)
        print_reference(type, node);
    else
        fail_at("its string table has a node of an unknown type at", node);
}

/* `bits` holds what is unread of the byte before `next`, lowest first, under a 1 that marks their end. */
static void print_codes(word next, word bits) {
    if (!string_table)
        fail("it printed a compressed string with no string table");
    for (word at;;) {
        word node = LOAD_WORD(string_table + 8), type;
        while ((type = LOAD_BYTE(node)) == BRANCH_NODE) {
            if (bits <= 1)
                bits = LOAD_BYTE(next++) | 0x100;
            node = LOAD_WORD(node + 1 + 4 * (bits & 1));
            bits >>= 1;
        }
        if (type == END_NODE)
            return;
        if (type == CHAR_NODE) {
            word character = LOAD_BYTE(node + 1);
            PUT_WITHIN(character, IN_CODES, next, bits);
        } else {
            suspend_printing(IN_CODES, next, bits);
            print_leaf(type, node);
            frame_top -= PRINTING_FRAME_WORDS;
        }
    }
}

API OUT_OF_LINE void op_streamnum(word number) {
    print_digits(number, 0);
}

API OUT_OF_LINE void op_streamstr(word address) {
    word type = load_byte(address);
    if (type == CODED_STRING)
        print_codes(address + 1, 0);
    else if (type == PLAIN_STRING)
        print_bytes(address + 1);
    else if (type == UNICODE_STRING)
        print_words(address + 4);
    else
        fail_at("it printed something that is not a string:", address);
}

static void resume_printing(word site, word at, word part) {
    if (site == IN_BYTES)
        print_bytes(at);
    else if (site == IN_WORDS)
        print_words(at);
    else if (site == IN_CODES)
        print_codes(at, part);
    else
        print_digits(at, part);
}
