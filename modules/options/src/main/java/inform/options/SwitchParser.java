package inform.options;

import inform.options.Request.Topic;
import inform.source.Encoding;

/** Reads a run of switches, such as the {@code ~Sv3d2} of {@code -~Sv3d2}. */
final class SwitchParser {
    private static final int OLDEST_VERSION = 3;
    private static final int NEWEST_VERSION = 8;
    private static final int NEWEST_GLULX = 3;
    private static final int MAX_MINOR_VERSION = 0xff;
    private static final int NUMBER_CEILING = 100_000;
    private static final int NONE = -1;

    private final OptionSink sink;
    private final Choices choices;
    private final String text;
    private int at;

    SwitchParser(OptionSink sink, String text) {
        this.sink = sink;
        this.choices = sink.choices;
        this.text = text;
    }

    void parse() {
        while (at < text.length()) {
            boolean on = !accept('~');
            if (at < text.length()) {
                parseOne(text.charAt(at++), on);
            }
        }
    }

    private void parseOne(char letter, boolean on) {
        switch (letter) {
            case 'h' -> sink.request(accept('1') ? Topic.FILE_NAMES : accept('2') ? Topic.SWITCHES : Topic.USAGE);
            case 'V' -> sink.request(Topic.VERSION);
            case 'v' -> version();
            case 'C' -> encoding();
            case 'O' -> optimisation();
            case 'W' -> headerExtension();
            default -> tabled(letter, on);
        }
    }

    private void tabled(char letter, boolean on) {
        Switch option = Switch.withLetter(letter);
        int digits = number();
        if (option == null || digits > option.maxLevel()) {
            String spelling = "-" + letter + (digits == NONE ? "" : Integer.toString(digits));
            sink.ignore("There is no switch " + spelling + " (-h2 lists them)");
            return;
        }
        int level = !on ? 0 : digits == NONE ? 1 : digits;
        Trace trace = option.trace();
        if (trace != null) {
            choices.traces.put(trace, level);
        } else {
            choices.switches.put(option, level);
        }
    }

    private void version() {
        int major = number();
        boolean forGlulx = choices.switches.getOrDefault(Switch.GLULX, 0) > 0;
        if (text.startsWith(".", at) || (forGlulx && major <= NEWEST_GLULX)) {
            glulxVersion(major);
        } else if (major >= OLDEST_VERSION && major <= NEWEST_VERSION) {
            choices.version = major;
        } else {
            sink.refuse("-v takes a Z-machine version from 3 to 8");
        }
    }

    private void glulxVersion(int major) {
        int minor = accept('.') ? number() : 0;
        int patch = accept('.') ? number() : 0;
        if (major < 1
                || major > Short.MAX_VALUE
                || Math.min(minor, patch) < 0
                || Math.max(minor, patch) > MAX_MINOR_VERSION) {
            sink.refuse("-v takes a Glulx version such as 3.1.2");
        } else {
            choices.glulxVersion = major << Short.SIZE | minor << Byte.SIZE | patch;
        }
    }

    private void encoding() {
        if (accept('u')) {
            choices.encoding = Encoding.UTF_8;
        } else if (atDigit()) {
            choices.encoding = Encoding.numbered(text.charAt(at++) - '0');
        } else {
            sink.ignore("-C takes u for UTF-8, 0 for ASCII, or 1 to 9 for a part of ISO 8859");
        }
    }

    private void optimisation() {
        if (accept('0')) {
            choices.optimisation = Optimisation.NONE;
        } else if (accept('1')) {
            choices.optimisation = Optimisation.DEFAULT;
        } else if (accept('2')) {
            choices.optimisation = Optimisation.SPEED;
        } else if (accept('s')) {
            choices.optimisation = Optimisation.SIZE;
        } else {
            number();
            sink.refuse("The optimisation levels are -O0, -O1, -O2 and -Os");
        }
    }

    private void headerExtension() {
        int words = number();
        if (words == NONE || words > Setting.ZCODE_HEADER_EXT_WORDS.maximum()) {
            sink.ignore("-W takes the number of words in the header extension table");
        } else {
            choices.numbers.put(Setting.ZCODE_HEADER_EXT_WORDS, words);
        }
    }

    private int number() {
        int value = NONE;
        while (atDigit()) {
            value = Math.min(NUMBER_CEILING, Math.max(value, 0) * 10 + text.charAt(at++) - '0');
        }
        return value;
    }

    private boolean atDigit() {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private boolean accept(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }
}
