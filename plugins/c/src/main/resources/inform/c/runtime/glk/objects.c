/* Our own Glk, on standard input and output. This file has its three kinds of object, and how a story names them. */

enum kind { WINDOW, STREAM, FILEREF, KINDS };
enum { WRITE_MODE = 1, READ_MODE = 2, READ_WRITE_MODE = 3, APPEND_MODE = 5 };
enum { PAIR_WINDOW = 1, BLANK_WINDOW, BUFFER_WINDOW, GRID_WINDOW };
enum { LONGEST_PATH = 1024 };

/* Each of the three begins with this. */
struct object {
    word id, rock;
    struct object *next;
};

struct stream {
    struct object object;
    word mode, read_count, write_count;
    int is_unicode, is_text, was_writing;
    struct window *window;
    FILE *file;
    word buffer, length, position, end; /* Of a stream in memory, in characters. */
};

struct window {
    struct object object;
    word type;
    struct window *parent;
    struct stream *stream, *echo;
    struct window *older, *newer, *key; /* Of a pair. */
    word method, size;
    word request, line, line_capacity, line_length; /* The event that it waits for, and where a line goes. */
    int wants_unicode, hides_input;
};

struct fileref {
    struct object object;
    int is_text, is_temporary;
    char path[LONGEST_PATH];
};

static struct object *objects[KINDS];

static void *new_object(enum kind kind, size_t size, word rock) {
    static word last_id;
    struct object *object = allocate(1, size);
    *object = (struct object){++last_id, rock, objects[kind]};
    return objects[kind] = object;
}

static void free_object(enum kind kind, struct object *object) {
    struct object **link = &objects[kind];
    while (*link != object)
        link = &(*link)->next;
    *link = object->next;
    free(object);
}

/* NULL for 0. */
static void *find_object(enum kind kind, word id) {
    static const char *const complaints[KINDS] = {
        "it gave Glk a window that does not exist:", "it gave Glk a stream that does not exist:",
        "it gave Glk a file reference that does not exist:"};
    for (struct object *object = objects[kind]; object; object = object->next)
        if (object->id == id)
            return object;
    if (id)
        fail_at(complaints[kind], id);
    return NULL;
}

static word id_of(const void *object) {
    return object ? ((const struct object *)object)->id : 0;
}

/* Writes results through a reference, which may be 0 for none. */
static void give_words(word address, const word *words, word count) {
    for (word i = 0; address && i < count; i++) {
        if (address == ON_STACK)
            PUSH(words[i]);
        else
            store_word(address + 4 * i, words[i]);
    }
}

static void give_word(word address, word value) {
    give_words(address, &value, 1);
}

static word iterate_objects(enum kind kind, word id, word rock_address) {
    const struct object *last = find_object(kind, id), *next = last ? last->next : objects[kind];
    give_word(rock_address, next ? next->rock : 0);
    return id_of(next);
}

static word rock_of(enum kind kind, word id) {
    const struct object *object = find_object(kind, id);
    return object ? object->rock : 0;
}

static word load_character(word array, word index, int is_unicode) {
    return is_unicode ? load_word(array + 4 * index) : load_byte(array + index);
}

static void store_character(word array, word index, int is_unicode, word character) {
    if (is_unicode)
        store_word(array + 4 * index, character);
    else
        store_byte(array + index, character > 0xff ? '?' : character);
}

/* The address of the first character of an unencoded string. */
static word characters_of(word string, int is_unicode) {
    if (load_byte(string) != (is_unicode ? UNICODE_STRING : PLAIN_STRING))
        fail_at("it gave Glk something that is not an unencoded string:", string);
    return string + (is_unicode ? 4 : 1);
}
