/* The Glk functions, by their numbers. `a` holds the arguments. Given a null object, a function does nothing. */

/* For a function that returns nothing. */
#define DO(action) return (action), 0

static word gestalt(word selector, word detail) {
    switch (selector) {
    case 0: /* Version */
        return 0x00000705;
    case 1: /* CharInput */
        return detail == RETURN_KEY || (detail >= ' ' && detail <= 0x10ffff);
    case 2: /* LineInput */
        return detail >= ' ' && detail <= 0x10ffff && (detail < 0x7f || detail >= 0xa0);
    case 3: /* CharOutput */
        return detail == '\n' || gestalt(2, detail) ? 2 : 0;
    case 15: /* Unicode */
    case 17: /* LineInputEcho */
    case 20: /* DateTime */
        return 1;
    default:
        return 0;
    }
}

static void arrange(struct window *pair, word method, word size, struct window *key) {
    pair->method = method;
    pair->size = size;
    pair->key = key ? key : pair->key;
}

static word window_call(word selector, const word *a) {
    struct window *window = find_object(WINDOW, a[0]);
    if (selector == 0x23) /* window_open */
        return open_window(window, a[1], a[2], a[3], a[4]);
    if (selector == 0x2f) /* set_window */
        DO(current_stream = window ? window->stream : NULL);
    if (!window)
        return 0;
    switch (selector) {
    case 0x24: /* window_close */
        DO(close_window(window, a[1]));
    case 0x25: /* window_get_size */
        give_word(a[1], extent_of(window, 0));
        DO(give_word(a[2], extent_of(window, 1)));
    case 0x26: /* window_set_arrangement */
        DO(arrange(window, a[1], a[2], find_object(WINDOW, a[3])));
    case 0x27: /* window_get_arrangement */
        give_word(a[1], window->method);
        give_word(a[2], window->size);
        DO(give_word(a[3], id_of(window->key)));
    case 0x28: /* window_get_type */
        return window->type;
    case 0x29: /* window_get_parent */
        return id_of(window->parent);
    case 0x2c: /* window_get_stream */
        return id_of(window->stream);
    case 0x2d: /* window_set_echo_stream */
        DO(set_echo(window, find_object(STREAM, a[1])));
    case 0x2e: /* window_get_echo_stream */
        return id_of(window->echo);
    case 0x30: /* window_get_sibling */
        return id_of(sibling_of(window));
    case 0xd0: /* request_line_event and _uni */
    case 0x141:
        DO(request_line(window, a, selector == 0x141));
    case 0xd1: /* cancel_line_event */
        DO(cancel_line(window, a[1]));
    case 0xd2: /* request_char_event and _uni */
    case 0x140:
        DO(request_input(window, CHAR_EVENT, selector == 0x140));
    case 0xd3: /* cancel_char_event */
        DO(window->request = window->request == CHAR_EVENT ? NO_EVENT : window->request);
    case 0x150: /* set_echo_line_event */
        DO(window->hides_input = !a[1]);
    default: /* window_clear, window_move_cursor, set_terminators_line_event */
        return 0;
    }
}

static word stream_call(word selector, const word *a) {
    struct stream *stream = find_object(STREAM, a[0]);
    int is_unicode = selector > 0x100;
    switch (selector) {
    case 0x44: /* stream_close */
        DO(stream && !stream->window ? close_stream(stream, a[1]) : (void)0);
    case 0x45: /* stream_set_position */
        DO(stream ? set_position(stream, a[1], a[2]) : (void)0);
    case 0x46: /* stream_get_position */
        return stream ? position_of(stream) : 0;
    case 0x47: /* stream_set_current */
        DO(current_stream = stream);
    case 0x81: /* put_char_stream and _uni */
    case 0x12b:
        DO(put_in_stream(stream, is_unicode ? a[1] : a[1] & 0xff));
    case 0x83: /* put_string_stream and _uni */
    case 0x12c:
        DO(put_string(stream, a[1], is_unicode));
    case 0x85: /* put_buffer_stream and _uni */
    case 0x12d:
        DO(put_array(stream, a[1], a[2], is_unicode));
    case 0x90: /* get_char_stream and _uni */
    case 0x130:
        return get_from_stream(stream, is_unicode);
    default: /* get_line_stream, get_buffer_stream and their _uni */
        return get_array(stream, a[1], a[2], is_unicode, selector == 0x91 || selector == 0x132);
    }
}

static word fileref_call(word selector, const word *a) {
    struct fileref *fileref = find_object(FILEREF, a[selector == 0x68]);
    if (!fileref)
        return 0;
    switch (selector) {
    case 0x63: /* fileref_destroy */
        DO(destroy_fileref(fileref));
    case 0x66: /* fileref_delete_file */
        DO(remove(fileref->path));
    case 0x67: /* fileref_does_file_exist */
        return (word)file_exists(fileref->path);
    case 0x68: /* fileref_create_from_fileref */
        return id_of(new_fileref(a[0], fileref->path, "", a[2]));
    default: /* stream_open_file and _uni */
        return open_file_stream(fileref, a[1], a[2], selector == 0x138);
    }
}

static int is_between(word selector, word first, word last) {
    return selector >= first && selector <= last;
}

/* Styles, the mouse, timers, pictures, sounds, links and resources, none of which this Glk has. */
static int does_nothing(word selector) {
    return is_between(selector, 2, 3) || selector == 0x49 || selector == 0x13a || is_between(selector, 0x86, 0x87) ||
           is_between(selector, 0xb0, 0xb3) || is_between(selector, 0xd4, 0xd6) || is_between(selector, 0xe0, 0x103);
}

static word call_on_object(word *base, word selector, const word *a) {
    if (does_nothing(selector))
        return 0;
    if (is_between(selector, 0x23, 0x30) || is_between(selector, 0xd0, 0xd3) || is_between(selector, 0x140, 0x141) ||
        is_between(selector, 0x150, 0x151))
        return window_call(selector, a);
    if (is_between(selector, 0x44, 0x47) || is_between(selector, 0x81, 0x85) || is_between(selector, 0x90, 0x92) ||
        is_between(selector, 0x12b, 0x12d) || is_between(selector, 0x130, 0x132))
        return stream_call(selector, a);
    if (selector == 0x42 || selector == 0x138 || is_between(selector, 0x63, 0x68))
        return fileref_call(selector, a);
    return clock_call(base, selector, a);
}

static word host_call(word *base, word selector, const word *a, word count) {
    (void)count;
    int is_unicode = selector > 0x100;
    switch (selector) {
    case 0x01: /* exit */
        host_exit(NULL);
    case 0x04: /* gestalt */
        return gestalt(a[0], a[1]);
    case 0x05: /* gestalt_ext */
        if (a[0] == 3 && a[2] && a[3])
            store_word(a[2], 1);
        return gestalt(a[0], a[1]);
    case 0x20: /* window_iterate, stream_iterate, fileref_iterate */
    case 0x40:
    case 0x64:
        return iterate_objects((enum kind)(selector / 0x20 - 1), a[0], a[1]);
    case 0x21: /* window_get_rock, stream_get_rock, fileref_get_rock */
    case 0x41:
    case 0x65:
        return rock_of((enum kind)(selector / 0x20 - 1), a[0]);
    case 0x22: /* window_get_root */
        return id_of(root_window);
    case 0x43: /* stream_open_memory and _uni */
    case 0x139:
        return open_memory_stream(a[0], a[1], a[2], a[3], is_unicode);
    case 0x48: /* stream_get_current */
        return id_of(current_stream);
    case 0x60: /* fileref_create_temp */
        return temporary_fileref(a[0], a[1]);
    case 0x61: /* fileref_create_by_name */
        return fileref_by_name(a[0], a[1], a[2]);
    case 0x62: /* fileref_create_by_prompt */
        return fileref_by_prompt(a[0], a[1], a[2]);
    case 0x80: /* put_char and _uni */
    case 0x128:
        DO(host_put(is_unicode ? a[0] : a[0] & 0xff));
    case 0x82: /* put_string and _uni */
    case 0x129:
        DO(put_string(current_stream, a[0], is_unicode));
    case 0x84: /* put_buffer and _uni */
    case 0x12a:
        DO(put_array(current_stream, a[0], a[1], is_unicode));
    case 0xa0: /* char_to_lower */
        return latin1_case(a[0], LOWER_CASE);
    case 0xa1: /* char_to_upper */
        return latin1_case(a[0], UPPER_CASE);
    case 0xc0: /* select */
        DO(select_event(a[0]));
    case 0xc1: /* select_poll */
        DO(give_event(a[0], NO_EVENT, NULL, 0));
    case 0xf0: /* schannel_iterate */
        DO(give_word(a[1], 0));
    case 0x120: /* buffer_to_lower_case_uni */
        return change_case(a[0], a[1], a[2], LOWER_CASE, LOWER_CASE);
    case 0x121: /* buffer_to_upper_case_uni */
        return change_case(a[0], a[1], a[2], UPPER_CASE, UPPER_CASE);
    case 0x122: /* buffer_to_title_case_uni */
        return change_case(a[0], a[1], a[2], TITLE_CASE, a[3] ? LOWER_CASE : SAME_CASE);
    case 0x123: /* buffer_canon_decompose_uni and _normalize_uni, which the gestalt disclaims */
    case 0x124:
        return a[2];
    default:
        return call_on_object(base, selector, a);
    }
}
