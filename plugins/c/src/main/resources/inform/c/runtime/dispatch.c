/*
 * A real Glk library, reached through its dispatch layer. The library describes each function with a prototype, such as
 * "3Qa<Iu:Qa", by which the story's words are turned into C's values and back.
 */

#include "glk.h"

#include "gi_dispa.h"

enum { MOST_SLOTS = 48 };

/* The story knows the library's objects by numbers that are never used twice. */
static struct known_object {
    void *object;
    word id, kind;
    struct known_object *next;
} * known_objects;

/* Unicode arrays are copied, for their byte order. The library keeps some until input or a stream is finished. */
static struct lent_array {
    void *copy;
    word address, length;
    int is_written, is_retained;
    struct lent_array *next;
} * lent_arrays;

/* One call, which is walked twice: to fill the slots, and afterwards to empty them. */
struct glk_call {
    const char *type;
    const word *arguments;
    word *base, used, slot_count;
    int is_returning;
    gluniversal_t slots[MOST_SLOTS];
};

static gidispatch_rock_t register_object(void *object, glui32 kind) {
    static word last_id;
    struct known_object *known = allocate(1, sizeof *known);
    *known = (struct known_object){object, ++last_id, kind, known_objects};
    gidispatch_rock_t rock;
    rock.ptr = known_objects = known;
    return rock;
}

static void unregister_object(void *object, glui32 kind, gidispatch_rock_t rock) {
    (void)object, (void)kind;
    struct known_object **link = &known_objects;
    while (*link != rock.ptr)
        link = &(*link)->next;
    *link = (*link)->next;
    free(rock.ptr);
}

static void *object_numbered(word id, word kind) {
    for (const struct known_object *known = known_objects; known; known = known->next)
        if (known->id == id && known->kind == kind)
            return known->object;
    if (id)
        fail_at("it gave Glk an object that does not exist:", id);
    return NULL;
}

static word number_of_object(const void *object) {
    for (const struct known_object *known = known_objects; known; known = known->next)
        if (known->object == object)
            return known->id;
    return 0;
}

static struct lent_array **link_to_array(const void *copy) {
    struct lent_array **link = &lent_arrays;
    while (*link && (*link)->copy != copy)
        link = &(*link)->next;
    return link;
}

static void *lend_array(word address, word length, size_t entry_size, int is_written) {
    struct lent_array *lent = allocate(1, sizeof *lent);
    *lent = (struct lent_array){allocate((size_t)length + 1, entry_size), address, length, is_written, 0, lent_arrays};
    lent_arrays = lent;
    return lent->copy;
}

static void take_back_array(struct lent_array **link) {
    struct lent_array *lent = *link;
    for (word i = 0; lent->is_written && i < lent->length; i++)
        store_word(lent->address + 4 * i, ((glui32 *)lent->copy)[i]);
    *link = lent->next;
    free(lent->copy);
    free(lent);
}

static gidispatch_rock_t retain_array(void *array, glui32 length, char *type) {
    (void)length, (void)type;
    struct lent_array *lent = *link_to_array(array);
    if (lent)
        lent->is_retained = 1;
    gidispatch_rock_t rock;
    rock.ptr = lent;
    return rock;
}

static void release_array(void *array, glui32 length, char *type, gidispatch_rock_t rock) {
    (void)length, (void)type;
    if (rock.ptr)
        take_back_array(link_to_array(array));
}

static gluniversal_t *next_slot(struct glk_call *call) {
    if (call->slot_count == MOST_SLOTS)
        fail("a Glk function has too many arguments");
    return &call->slots[call->slot_count++];
}

static word next_argument(struct glk_call *call) {
    return call->used < MOST_GLK_ARGUMENTS ? call->arguments[call->used++] : 0;
}

static void *array_for_library(const char *type, word address, word length, int is_written) {
    word size = type[0] == 'C' ? 1 : 4;
    if (length > memory_size / size)
        bad_read(address);
    unsigned char *bytes = is_written && length ? writable(address, length * size) : readable(address, length * size);
    if (size == 1)
        return bytes;
    void *copy = lend_array(address, length, type[0] == 'Q' ? sizeof(void *) : size, is_written && type[0] != 'Q');
    for (word i = 0; i < length; i++) {
        if (type[0] == 'Q')
            ((void **)copy)[i] = object_numbered(word_in(bytes + 4 * i), (word)(type[1] - 'a'));
        else
            ((glui32 *)copy)[i] = word_in(bytes + 4 * i);
    }
    return copy;
}

static void *string_for_library(word address, word size) {
    if (load_byte(address) != (size == 1 ? PLAIN_STRING : UNICODE_STRING))
        fail_at("it gave Glk something that is not an unencoded string:", address);
    word length = 1;
    while (size == 1 ? load_byte(address + length) : load_word(address + 4 * length))
        length++;
    return array_for_library(size == 1 ? "Cn" : "Iu", address + size, length, 0);
}

static void fill_slot(gluniversal_t *slot, const char *type, word value) {
    if (type[0] == 'Q')
        slot->opaqueref = object_numbered(value, (word)(type[1] - 'a'));
    else if (type[0] == 'S')
        slot->charstr = string_for_library(value, 1);
    else if (type[0] == 'U')
        slot->unicharstr = string_for_library(value, 4);
    else if (type[0] == 'C')
        slot->uch = (unsigned char)value;
    else
        slot->uint = value;
}

static word value_of_slot(const gluniversal_t *slot, const char *type) {
    if (type[0] == 'C')
        return type[1] == 's' ? op_sexb(slot->uch) : slot->uch;
    return type[0] == 'Q' ? number_of_object(slot->opaqueref) : slot->uint;
}

static const char *next_type(struct glk_call *call) {
    const char *type = call->type;
    call->type += *type == 'S' || *type == 'U' || *type == 'F' ? 1 : 2;
    return type;
}

static void skip_any_of(struct glk_call *call, const char *characters) {
    call->type += strspn(call->type, characters);
}

/* A reference to one value, or to a structure of several. */
static void walk_fields(struct glk_call *call, word address, int is_read, int is_written) {
    word *base = call->base;
    int is_structure = *call->type == '[';
    skip_any_of(call, "[0123456789");
    word offset = 0;
    do {
        const char *type = next_type(call);
        gluniversal_t *slot = address ? next_slot(call) : NULL;
        if (slot && is_read && !call->is_returning) {
            fill_slot(slot, type, address == ON_STACK ? POP() : load_word(address + offset));
        } else if (slot && is_written && call->is_returning) {
            if (address == ON_STACK)
                PUSH(value_of_slot(slot, type));
            else
                store_word(address + offset, value_of_slot(slot, type));
        }
        offset += 4;
    } while (is_structure && *call->type != ']');
    skip_any_of(call, "]");
}

static void walk_reference(struct glk_call *call) {
    char direction = *call->type++;
    word address = next_argument(call);
    if (*call->type == '+' && !address)
        fail("it gave Glk no address where one is needed");
    skip_any_of(call, "+");
    next_slot(call)->ptrflag = address != 0;
    if (*call->type != '#') {
        walk_fields(call, address, direction != '<', direction != '>');
        return;
    }
    skip_any_of(call, "#!");
    const char *type = next_type(call);
    word length = next_argument(call);
    if (address) {
        gluniversal_t *array = next_slot(call);
        next_slot(call)->uint = length;
        if (!call->is_returning)
            array->array = array_for_library(type, address, length, direction != '>');
    }
}

/* Returns the function's result, once it has one. */
static word walk_prototype(struct glk_call *call, const char *prototype) {
    call->type = prototype;
    call->used = call->slot_count = 0;
    skip_any_of(call, "0123456789");
    while (*call->type && *call->type != ':') {
        if (strchr("<>&", *call->type)) {
            walk_reference(call);
            continue;
        }
        gluniversal_t *slot = next_slot(call);
        const char *type = next_type(call);
        word value = next_argument(call);
        if (!call->is_returning)
            fill_slot(slot, type, value);
    }
    skip_any_of(call, ":");
    if (!*call->type)
        return 0;
    next_slot(call)->ptrflag = 1;
    const gluniversal_t *result = next_slot(call);
    return call->is_returning ? value_of_slot(result, call->type) : 0;
}

static word host_call(word *base, word selector, const word *arguments, word count) {
    const char *prototype = gidispatch_prototype(selector);
    if (!prototype)
        fail_at("it called a function that this Glk lacks:", selector);
    struct glk_call call = {NULL, arguments, base, 0, 0, 0, {{0}}};
    walk_prototype(&call, prototype);
    if (call.used != count)
        fail_at("it gave the wrong number of arguments to the Glk function", selector);
    gidispatch_call(selector, call.slot_count, call.slots);
    call.is_returning = 1;
    for (struct lent_array **link = &lent_arrays; *link;) {
        if ((*link)->is_retained)
            link = &(*link)->next;
        else
            take_back_array(link);
    }
    return walk_prototype(&call, prototype);
}

static void host_put(word character) {
#ifdef GLK_MODULE_UNICODE
    if (character > 0xff) {
        glk_put_char_uni(character);
        return;
    }
#endif
    glk_put_char(character > 0xff ? '?' : (unsigned char)character);
}

static int host_write(word id, unsigned char *bytes, word count) {
    strid_t stream = object_numbered(id, gidisp_Class_Stream);
    if (!stream)
        return 0;
    glui32 start = glk_stream_get_position(stream);
    glk_put_buffer_stream(stream, (char *)bytes, count);
    return glk_stream_get_position(stream) - start >= count;
}

static int host_read(word id, unsigned char *bytes, word count) {
    return glk_get_buffer_stream(object_numbered(id, gidisp_Class_Stream), (char *)bytes, count) == count;
}

/* The message gets a window of its own, since the story's may be waiting for input. */
static void host_exit(const char *message) {
    if (message) {
        winid_t window =
            glk_window_open(glk_window_get_root(), winmethod_Below | winmethod_Fixed, 4, wintype_TextBuffer, 0);
        char text[256];
        snprintf(text, sizeof text, "The story has stopped: %s.\n", message);
        if (window)
            glk_put_string_stream(glk_window_get_stream(window), text);
    }
    glk_exit();
    exit(message != NULL);
}

void glk_main(void) {
    gidispatch_set_object_registry(register_object, unregister_object);
    gidispatch_set_retained_registry(retain_array, release_array);
    play();
}

#ifndef I6_NO_GLKSTART
#include "glkstart.h"

glkunix_argumentlist_t glkunix_arguments[] = {{NULL, glkunix_arg_End, NULL}};

int glkunix_startup_code(glkunix_startup_t *data) {
    (void)data;
    return 1;
}
#endif
