/* The tree of windows. All text buffers print to standard output; sizes are only for stories that ask. */

enum { SCREEN_WIDTH = 80, SCREEN_HEIGHT = 24 };
enum { SPLITS_HEIGHT = 2, FIXED_SPLIT = 0x10 };

static struct window *root_window;

static struct window *new_window(word type, word rock) {
    struct window *window = new_object(WINDOW, sizeof *window, rock);
    window->type = type;
    window->stream = new_stream(WRITE_MODE, 1, 0);
    window->stream->window = window;
    return window;
}

static void replace_window(const struct window *old, struct window *by) {
    struct window *parent = old->parent;
    *(!parent ? &root_window : parent->older == old ? &parent->older : &parent->newer) = by;
    if (by)
        by->parent = parent;
}

static struct window *sibling_of(const struct window *window) {
    const struct window *pair = window->parent;
    return !pair ? NULL : pair->older == window ? pair->newer : pair->older;
}

static word open_window(struct window *split, word method, word size, word type, word rock) {
    if (type < BLANK_WINDOW || type > GRID_WINDOW || !split != !root_window)
        return 0;
    struct window *window = new_window(type, rock);
    if (!split)
        return id_of(root_window = window);
    struct window *pair = new_window(PAIR_WINDOW, 0);
    replace_window(split, pair);
    pair->older = split;
    pair->newer = pair->key = window;
    pair->method = method;
    pair->size = size;
    split->parent = window->parent = pair;
    return id_of(window);
}

static void free_window(struct window *window, word result_address) {
    for (struct object *other = objects[WINDOW]; other; other = other->next)
        if (((struct window *)other)->key == window)
            ((struct window *)other)->key = NULL;
    close_stream(window->stream, result_address);
    free_object(WINDOW, &window->object);
}

static void free_window_tree(struct window *window, word result_address) {
    CHECK_DEPTH();
    if (window->type == PAIR_WINDOW) {
        free_window_tree(window->older, 0);
        free_window_tree(window->newer, 0);
    }
    free_window(window, result_address);
}

static void close_window(struct window *window, word result_address) {
    struct window *pair = window->parent;
    replace_window(pair ? pair : window, sibling_of(window));
    free_window_tree(window, result_address);
    if (pair)
        free_window(pair, 0);
}

static word extent_of(const struct window *window, int is_height) {
    const struct window *pair = window->parent;
    if (!pair)
        return is_height ? SCREEN_HEIGHT : SCREEN_WIDTH;
    CHECK_DEPTH();
    word whole = extent_of(pair, is_height);
    if (((pair->method & SPLITS_HEIGHT) != 0) != is_height)
        return whole;
    word part = pair->method & FIXED_SPLIT ? pair->size : (word)((uint64_t)whole * pair->size / 100);
    part = part < whole ? part : whole;
    return window == pair->newer ? part : whole - part;
}

/* An echo that would lead back to the window is refused. */
static void set_echo(struct window *window, struct stream *echo) {
    for (const struct stream *next = echo; next && next->window; next = next->window->echo)
        if (next->window == window)
            return;
    window->echo = echo;
}
