/* Files. A story names only files in the working folder; the player may name any. */

enum { USAGE_MASK = 0x0f, SAVED_GAME_USAGE = 1, TEXT_USAGE = 0x100, LONGEST_NAME = 200 };

/* If it is not NULL, the answer to every prompt for a file. */
static const char *chosen_file;

static const char *suffix_for(word usage) {
    word type = usage & USAGE_MASK;
    return type == 0 ? ".glkdata" : type == SAVED_GAME_USAGE ? ".glksave" : ".txt";
}

static struct fileref *new_fileref(word usage, const char *name, const char *suffix, word rock) {
    struct fileref *fileref = new_object(FILEREF, sizeof *fileref, rock);
    fileref->is_text = (usage & TEXT_USAGE) != 0;
    strncat(fileref->path, name, LONGEST_PATH - 10);
    strcat(fileref->path, suffix);
    return fileref;
}

static int file_exists(const char *path) {
    FILE *file = fopen(path, "rb");
    if (file)
        fclose(file);
    return file != NULL;
}

/* The name is cleaned as the Glk specification advises. */
static word fileref_by_name(word usage, word string, word rock) {
    char name[LONGEST_NAME + 1] = {0};
    size_t length = 0;
    for (word at = characters_of(string, 0), letter; (letter = load_byte(at)) != 0 && letter != '.'; at++)
        if (length < LONGEST_NAME && letter >= ' ' && !strchr("/\\<>:|?*\"", (int)letter))
            name[length++] = (char)letter;
    return id_of(new_fileref(usage, length ? name : "null", suffix_for(usage), rock));
}

static word temporary_fileref(word usage, word rock) {
    static unsigned long serial;
    char name[64];
    do
        snprintf(name, sizeof name, "temporary-%lx-%lu", (unsigned long)(lowest_c_stack ^ (word)time(NULL)), serial++);
    while (file_exists(name));
    struct fileref *fileref = new_fileref(usage, name, "", rock);
    fileref->is_temporary = 1;
    return id_of(fileref);
}

static word fileref_by_prompt(word usage, word mode, word rock) {
    char typed[LONGEST_PATH] = "";
    if (!chosen_file) {
        size_t length = 0;
        fputs("File name: ", stdout);
        await_line();
        for (int byte; (byte = getc(stdin)) != EOF && byte != '\n';)
            if (length < sizeof typed - 1 && byte != '\r')
                typed[length++] = (char)byte;
        if (echoes_commands)
            puts(typed);
        if (!length)
            return 0;
    }
    const char *name = chosen_file ? chosen_file : typed;
    struct fileref *fileref = new_fileref(usage, name, chosen_file || strchr(name, '.') ? "" : suffix_for(usage), rock);
    if (mode != READ_MODE || file_exists(fileref->path))
        return id_of(fileref);
    free_object(FILEREF, &fileref->object);
    return 0;
}

static void destroy_fileref(struct fileref *fileref) {
    if (fileref->is_temporary)
        remove(fileref->path);
    free_object(FILEREF, &fileref->object);
}

static word open_file_stream(const struct fileref *fileref, word mode, word rock, int is_unicode) {
    if (!fileref || mode < WRITE_MODE || (mode > READ_WRITE_MODE && mode != APPEND_MODE))
        return 0;
    int is_new = mode == WRITE_MODE || (mode != READ_MODE && !file_exists(fileref->path));
    FILE *file = fopen(fileref->path, is_new ? "w+b" : mode == READ_MODE ? "rb" : "r+b");
    if (!file)
        return 0;
    if (mode == APPEND_MODE)
        fseek(file, 0, SEEK_END);
    struct stream *stream = new_stream(mode, is_unicode, rock);
    stream->file = file;
    stream->is_text = fileref->is_text;
    return id_of(stream);
}
