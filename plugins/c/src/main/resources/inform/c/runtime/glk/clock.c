/* The date and time. A time is three words: seconds since 1970, high and low, and microseconds. */

enum { YEAR, MONTH, DAY, WEEKDAY, HOUR, MINUTE, SECOND, MICROSECOND, DATE_WORDS };
enum { TIME_WORDS = 3, MILLION = 1000000, DAY_SECONDS = 86400 };

static int64_t floor_divide(int64_t number, int64_t divisor) {
    return number / divisor - (number % divisor < 0);
}

static void take_words(word *base, word address, word *words, word count) {
    for (word i = 0; i < count; i++)
        words[i] = address == ON_STACK ? POP() : load_word(address + 4 * i);
}

static void give_time(word address, int64_t seconds, word microseconds) {
    const word words[TIME_WORDS] = {(word)((uint64_t)seconds >> 32), (word)seconds, microseconds};
    give_words(address, words, TIME_WORDS);
}

static word simple_time(int64_t seconds, word factor) {
    return factor ? (word)floor_divide(seconds, factor) : 0;
}

static void give_date(word address, int64_t seconds, word microseconds, int is_local) {
    time_t moment = (time_t)seconds;
    const struct tm *found = is_local ? localtime(&moment) : gmtime(&moment), none = {0};
    const struct tm *date = found ? found : &none;
    const word words[DATE_WORDS] = {
        (word)date->tm_year + 1900, (word)date->tm_mon + 1, (word)date->tm_mday, (word)date->tm_wday,
        (word)date->tm_hour,        (word)date->tm_min,     (word)date->tm_sec,  microseconds};
    give_words(address, words, DATE_WORDS);
}

static void time_to_date(word *base, word time_address, word date_address, int is_local) {
    word words[TIME_WORDS];
    take_words(base, time_address, words, TIME_WORDS);
    give_date(date_address, (int64_t)((uint64_t)words[0] << 32 | words[1]), words[2], is_local);
}

/* C99 has no inverse of gmtime. Counting years from March puts the leap day last. */
static int64_t utc_seconds(const word *date) {
    int64_t months = (int64_t)SIGNED(date[YEAR]) * 12 + SIGNED(date[MONTH]) - 3, year = floor_divide(months, 12);
    int64_t leap_days = floor_divide(year, 4) - floor_divide(year, 100) + floor_divide(year, 400);
    int64_t days = year * 365 + leap_days + (153 * (months - 12 * year) + 2) / 5 + SIGNED(date[DAY]) - 719469;
    return days * DAY_SECONDS + (int64_t)SIGNED(date[HOUR]) * 3600 + (int64_t)SIGNED(date[MINUTE]) * 60 +
           SIGNED(date[SECOND]);
}

/* Fields may be out of range, and carry into the next. */
static int64_t take_date(word *base, word address, int is_local, word *microseconds) {
    word date[DATE_WORDS];
    take_words(base, address, date, DATE_WORDS);
    int64_t carried = floor_divide(SIGNED(date[MICROSECOND]), MILLION), seconds = utc_seconds(date) + carried;
    *microseconds = (word)(SIGNED(date[MICROSECOND]) - carried * MILLION);
    time_t moment = (time_t)seconds;
    const struct tm *fields = is_local ? gmtime(&moment) : NULL;
    if (!fields)
        return seconds;
    struct tm local = *fields;
    local.tm_isdst = -1;
    return mktime(&local);
}

static word clock_call(word *base, word selector, const word *a) {
    int is_local = selector & 1;
    word microseconds;
    int64_t seconds;
    switch (selector) {
    case 0x160: /* current_time */
        give_time(a[0], time(NULL), 0);
        return 0;
    case 0x161: /* current_simple_time */
        return simple_time(time(NULL), a[0]);
    case 0x168: /* time_to_date_utc and _local */
    case 0x169:
        time_to_date(base, a[0], a[1], is_local);
        return 0;
    case 0x16a: /* simple_time_to_date_utc and _local */
    case 0x16b:
        give_date(a[2], (int64_t)SIGNED(a[0]) * a[1], 0, is_local);
        return 0;
    case 0x16c: /* date_to_time_utc and _local */
    case 0x16d:
        seconds = take_date(base, a[0], is_local, &microseconds);
        give_time(a[1], seconds, microseconds);
        return 0;
    case 0x16e: /* date_to_simple_time_utc and _local */
    case 0x16f:
        return simple_time(take_date(base, a[0], is_local, &microseconds), a[1]);
    default:
        fail_at("it called a Glk function that does not exist:", selector);
    }
}
