/* Input, a line at a time. The story ends when the input does. */

enum { NO_EVENT, CHAR_EVENT = 2, LINE_EVENT };

#define RETURN_KEY 0xfffffffau
#define UNKNOWN_KEY 0xffffffffu

/* A terminal shows what is typed. Piped commands are echoed, so that the output reads as a transcript. */
static int echoes_commands;

static void request_input(struct window *window, word event, int wants_unicode) {
    window->request = event;
    window->wants_unicode = wants_unicode;
}

static void request_line(struct window *window, const word *arguments, int wants_unicode) {
    request_input(window, LINE_EVENT, wants_unicode);
    window->line = arguments[1];
    window->line_capacity = arguments[2];
    window->line_length = arguments[3] < arguments[2] ? arguments[3] : arguments[2];
}

static void give_event(word address, word type, const struct window *window, word value) {
    const word event[] = {type, id_of(window), value, 0};
    give_words(address, event, 4);
}

static void cancel_line(struct window *window, word event_address) {
    if (window->request == LINE_EVENT) {
        window->request = NO_EVENT;
        give_event(event_address, LINE_EVENT, window, window->line_length);
    } else {
        give_event(event_address, NO_EVENT, NULL, 0);
    }
}

static void await_line(void) {
    fflush(stdout);
    int first = getc(stdin);
    if (first == EOF) {
        putc('\n', stdout);
        host_exit(NULL);
    }
    ungetc(first, stdin);
}

/* NO_CHARACTER at the end of the line. */
static word next_typed(void) {
    word character;
    do
        character = read_utf8(stdin);
    while (character == '\r');
    return character == '\n' ? NO_CHARACTER : character;
}

static word read_key(const struct window *window) {
    word key = next_typed();
    if (key == NO_CHARACTER)
        return RETURN_KEY;
    while (next_typed() != NO_CHARACTER)
        continue;
    return key > 0xff && !window->wants_unicode ? UNKNOWN_KEY : key;
}

static word read_line(struct window *window) {
    word length = window->line_length;
    for (word character; (character = next_typed()) != NO_CHARACTER;)
        if (length < window->line_capacity)
            store_character(window->line, length++, window->wants_unicode, character);
    if (window->hides_input)
        return length;
    if (echoes_commands && window->type == BUFFER_WINDOW) {
        for (word i = 0; i < length; i++)
            write_utf8(load_character(window->line, i, window->wants_unicode), stdout);
        putc('\n', stdout);
    }
    put_array(window->echo, window->line, length, window->wants_unicode);
    put_in_stream(window->echo, '\n');
    return length;
}

/* The oldest window that wants input gets it. If none does, nothing can ever happen. */
static void select_event(word address) {
    struct window *window = NULL;
    for (struct object *other = objects[WINDOW]; other; other = other->next)
        if (((struct window *)other)->request)
            window = (struct window *)other;
    if (!window)
        host_exit(NULL);
    word type = window->request;
    window->request = NO_EVENT;
    await_line();
    give_event(address, type, window, type == LINE_EVENT ? read_line(window) : read_key(window));
}
