/* Streams: to a window, in memory, or in a file. Text on the terminal and in Unicode text files is UTF-8. */

#define NO_CHARACTER 0xffffffffu

static struct stream *current_stream;

static void write_utf8(word character, FILE *file) {
    if (character > 0x10ffff || (character >= 0xd800 && character < 0xe000))
        character = 0xfffd;
    int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    putc((int)(more ? (0xff80u >> more & 0xff) | character >> 6 * more : character), file);
    while (more--)
        putc((int)(0x80 | (character >> 6 * more & 0x3f)), file);
}

/* A byte that begins no sequence is taken for Latin-1. */
static word read_utf8(FILE *file) {
    int first = getc(file);
    if (first == EOF)
        return NO_CHARACTER;
    int more = first < 0xc2 || first > 0xf4 ? 0 : first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
    word character = (word)(more ? first & 0x3f >> more : first);
    while (more--) {
        int next = getc(file);
        if ((next & 0xc0) != 0x80) {
            ungetc(next, file);
            return (word)first;
        }
        character = character << 6 | (word)(next & 0x3f);
    }
    return character;
}

/* C requires a seek between reading and writing. */
static FILE *file_ready_for(struct stream *stream, int writing) {
    if (stream->was_writing != writing)
        fseek(stream->file, 0, SEEK_CUR);
    stream->was_writing = writing;
    return stream->file;
}

static void put_in_file(struct stream *stream, word character) {
    FILE *file = file_ready_for(stream, 1);
    if (!stream->is_unicode)
        putc(character > 0xff ? '?' : (int)character, file);
    else if (stream->is_text)
        write_utf8(character, file);
    else
        for (int shift = 24; shift >= 0; shift -= 8)
            putc((int)(character >> shift & 0xff), file);
}

/* Grids, such as the status line, are not shown. */
static void put_in_stream(struct stream *stream, word character) {
    for (; stream && stream->window; stream = stream->window->echo) {
        stream->write_count++;
        if (stream->window->type != BUFFER_WINDOW)
            continue;
        if (character < 0x80)
            putc((int)character, stdout);
        else
            write_utf8(character, stdout);
    }
    if (!stream || !(stream->mode & WRITE_MODE))
        return;
    stream->write_count++;
    if (stream->file) {
        put_in_file(stream, character);
    } else if (stream->position < stream->length) {
        store_character(stream->buffer, stream->position++, stream->is_unicode, character);
        stream->end = stream->position > stream->end ? stream->position : stream->end;
    }
}

static void put_array(struct stream *stream, word array, word length, int is_unicode) {
    for (word i = 0; i < length; i++)
        put_in_stream(stream, load_character(array, i, is_unicode));
}

static void put_string(struct stream *stream, word string, int is_unicode) {
    word array = characters_of(string, is_unicode);
    for (word i = 0, character; (character = load_character(array, i, is_unicode)) != 0; i++)
        put_in_stream(stream, character);
}

static word get_from_file(struct stream *stream) {
    FILE *file = file_ready_for(stream, 0);
    if (stream->is_unicode && stream->is_text)
        return read_utf8(file);
    word character = 0;
    for (int count = stream->is_unicode ? 4 : 1; count > 0; count--) {
        int byte = getc(file);
        if (byte == EOF)
            return NO_CHARACTER;
        character = character << 8 | (word)byte;
    }
    return character;
}

static word get_from_stream(struct stream *stream, int wants_unicode) {
    if (!stream || !(stream->mode & READ_MODE) || (!stream->file && stream->position >= stream->end))
        return NO_CHARACTER;
    word character =
        stream->file ? get_from_file(stream) : load_character(stream->buffer, stream->position++, stream->is_unicode);
    if (character == NO_CHARACTER)
        return character;
    stream->read_count++;
    return character > 0xff && !wants_unicode ? '?' : character;
}

/* A line keeps its line break, and is followed by a zero. */
static word get_array(struct stream *stream, word array, word capacity, int is_unicode, int is_line) {
    word length = 0, character = 0;
    if (!capacity)
        return 0;
    while (length < capacity - (word)is_line && !(is_line && character == '\n') &&
           (character = get_from_stream(stream, is_unicode)) != NO_CHARACTER)
        store_character(array, length++, is_unicode, character);
    if (is_line)
        store_character(array, length, is_unicode, 0);
    return length;
}

static struct stream *new_stream(word mode, int is_unicode, word rock) {
    struct stream *stream = new_object(STREAM, sizeof *stream, rock);
    stream->mode = mode;
    stream->is_unicode = is_unicode;
    return stream;
}

static word open_memory_stream(word buffer, word length, word mode, word rock, int is_unicode) {
    if (mode < WRITE_MODE || mode > READ_WRITE_MODE)
        return 0;
    struct stream *stream = new_stream(mode, is_unicode, rock);
    stream->buffer = buffer;
    stream->length = buffer ? length : 0;
    stream->end = mode == WRITE_MODE ? 0 : stream->length;
    return id_of(stream);
}

static void close_stream(struct stream *stream, word result_address) {
    const word counts[] = {stream->read_count, stream->write_count};
    give_words(result_address, counts, 2);
    for (struct object *window = objects[WINDOW]; window; window = window->next)
        if (((struct window *)window)->echo == stream)
            ((struct window *)window)->echo = NULL;
    if (current_stream == stream)
        current_stream = NULL;
    if (stream->file)
        fclose(stream->file);
    free_object(STREAM, &stream->object);
}

static long bytes_per_position(const struct stream *stream) {
    return stream->is_unicode && !stream->is_text ? 4 : 1;
}

static word position_of(const struct stream *stream) {
    return stream->file ? (word)(ftell(stream->file) / bytes_per_position(stream)) : stream->position;
}

static void set_position(struct stream *stream, word offset, word origin) {
    if (stream->file) {
        int whence = origin == 1 ? SEEK_CUR : origin == 2 ? SEEK_END : SEEK_SET;
        fseek(stream->file, (long)((int64_t)SIGNED(offset) * bytes_per_position(stream)), whence);
        return;
    }
    int64_t position = (int64_t)SIGNED(offset) + (origin == 1 ? stream->position : origin == 2 ? stream->end : 0);
    stream->position = position < 0 ? 0 : position > stream->end ? stream->end : (word)position;
}

static void host_put(word character) {
    put_in_stream(current_stream, character);
}

static int host_write(word id, unsigned char *bytes, word count) {
    struct stream *stream = find_object(STREAM, id);
    if (!stream || stream->window || !(stream->mode & WRITE_MODE))
        return 0;
    int fits = stream->file || count <= stream->length - stream->position;
    for (word i = 0; i < count; i++)
        put_in_stream(stream, bytes[i]);
    return stream->file ? !fflush(stream->file) && !ferror(stream->file) : fits;
}

static int host_read(word id, unsigned char *bytes, word count) {
    struct stream *stream = find_object(STREAM, id);
    for (word i = 0; i < count; i++) {
        word byte = get_from_stream(stream, 0);
        if (byte == NO_CHARACTER)
            return 0;
        bytes[i] = (unsigned char)byte;
    }
    return 1;
}
