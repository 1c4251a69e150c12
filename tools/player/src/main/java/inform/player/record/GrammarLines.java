package inform.player.record;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import inform.player.machine.Contents;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the grammar table, in any of its versions, back into lines much as they were written. */
final class GrammarLines {
    /** A line, with its action's number and the address of its action's routine. */
    record Line(int address, int bytes, int action, int routine, String text) {}

    private static final List<String> ELEMENTARY_NAMES =
            List.of("noun held multi multiheld multiexcept multiinside creature special number topic".split(" "));
    // The types of token from version 2 on.
    private static final int ELEMENTARY = 1;
    private static final int PREPOSITION = 2;
    private static final int FILTER = 3;
    private static final int ATTRIBUTE = 4;
    private static final int SCOPE = 5;
    private static final int ROUTINE = 6;
    private static final int END = 15;
    private static final int ALTERNATIVE = 0x10;

    private static final int ACTION_MASK = 0x3FF;
    private static final int REVERSED = 0x400;

    private final DebugFile debug;
    private final Contents memory;
    private final int wordSize;
    private final boolean glulx;
    private final int version;
    private final Map<Integer, String> words = new HashMap<>();
    private final Map<Integer, String> verbs = new HashMap<>();
    private final Map<Kind, Map<Integer, Symbol>> symbols = new EnumMap<>(Kind.class);

    GrammarLines(DebugFile debug, Contents memory) {
        this.debug = debug;
        this.memory = memory;
        wordSize = memory.wordSize();
        glulx = debug.machine().isGlulx();
        version = glulx ? 2 : debug.constant("Grammar__Version", 2);
        for (Contents.Word word : memory.dictionary()) {
            String quoted = "'" + word.text() + "'";
            words.put(word.address(), quoted);
            word.verb().ifPresent(verb -> verbs.merge(verb, quoted, (first, next) -> first + " " + next));
        }
    }

    List<Line> read() {
        int table = start("grammar table");
        if (debug.code().grammarLines().isEmpty() || table == 0) {
            return List.of();
        }
        List<Line> lines = new ArrayList<>();
        // Z-code has no count of verbs: their pointers end where the first verb's lines begin.
        int count = glulx ? memory.wordAt(table) : (memory.wordAt(table) - table) / wordSize;
        for (int verb = 0; verb < count; verb++) {
            int address = entry("grammar table", verb);
            for (int left = memory.byteAt(address++); left > 0; left--) {
                Line line = line(address, verbs.getOrDefault(verb, ""));
                lines.add(line);
                address += line.bytes();
            }
        }
        return lines;
    }

    private int entry(String table, int index) {
        return memory.wordAt(start(table) + wordSize * (glulx ? index + 1 : index));
    }

    private int start(String table) {
        return debug.section(table).map(Section::address).orElse(0);
    }

    private Line line(int address, String verb) {
        int head = memory.byteAt(address) << Byte.SIZE | memory.byteAt(address + 1);
        int action = version == 1 ? memory.byteAt(address + 7) : glulx ? head : head & ACTION_MASK;
        boolean reversed = glulx ? (memory.byteAt(address + 2) & 1) != 0 : version > 1 && (head & REVERSED) != 0;
        int first = address + (glulx ? 3 : 2);
        int end = version == 1 ? address + 8 : version == 3 ? first + 2 * (head >> 11) : endMark(first);
        String tokens = version == 1 ? oldTokens(address) : tokens(first, end);
        String text = verb + " *" + tokens + " -> " + name(Kind.ACTION, action).replace("##", "")
                + (reversed ? " reverse" : "");
        return new Line(
                address,
                end - address + (version == 2 ? 1 : 0),
                action,
                memory.routineAddress(entry("actions table", action)),
                text);
    }

    private int endMark(int first) {
        int at = first;
        while (memory.byteAt(at) != END) {
            at += 1 + wordSize;
        }
        return at;
    }

    /** Version 3 has its tokens' data in other tables. */
    private String tokens(int first, int end) {
        StringBuilder text = new StringBuilder();
        int size = version == 3 ? 2 : 1 + wordSize;
        for (int at = first; at < end; at += size) {
            int type = memory.byteAt(at) & 0x0F;
            int data = version == 3 ? lookUp(type, memory.byteAt(at + 1)) : memory.wordAt(at + 1);
            text.append((memory.byteAt(at) & ALTERNATIVE) != 0 ? "/" : " ").append(token(type, data));
        }
        return text.toString();
    }

    private int lookUp(int type, int index) {
        return switch (type) {
            // This table begins with its length.
            case PREPOSITION -> entry("adjectives table", 1 + index);
            case FILTER, SCOPE, ROUTINE -> entry("parsing routines", index);
            default -> index;
        };
    }

    /** Version 1 has the number of parameters, then six bytes whose ranges give their types. */
    private String oldTokens(int address) {
        StringBuilder text = new StringBuilder();
        int parameters = memory.byteAt(address);
        for (int at = address + 1; at <= address + 6; at++) {
            int code = memory.byteAt(at);
            if (code >= 180) {
                text.append(' ').append(oldPreposition(code));
            } else if (parameters-- > 0) {
                int type = code < 16
                        ? ELEMENTARY
                        : code < 48 ? FILTER : code < 80 ? ROUTINE : code < 128 ? SCOPE : ATTRIBUTE;
                int index = code >= 128 ? code - 128 : code < 16 ? code : (code - 16) % 32;
                text.append(' ').append(token(type, lookUp(type, index)));
            }
        }
        return text.toString();
    }

    private String oldPreposition(int code) {
        Section table = debug.section("adjectives table").orElse(new Section("", 0, 0));
        for (int at = table.address() + wordSize; at + 4 <= table.end(); at += 4) {
            if (memory.wordAt(at + 2) == code) {
                return token(PREPOSITION, memory.wordAt(at));
            }
        }
        return "?";
    }

    private String token(int type, int data) {
        return switch (type) {
            case ELEMENTARY -> data >= 0 && data < ELEMENTARY_NAMES.size() ? ELEMENTARY_NAMES.get(data) : "?";
            case PREPOSITION -> words.getOrDefault(data, "?");
            case ATTRIBUTE -> name(Kind.ATTRIBUTE, data);
            default -> (type == FILTER ? "noun=" : type == SCOPE ? "scope=" : "") + name(Kind.ROUTINE, data);
        };
    }

    private String name(Kind kind, int value) {
        Symbol symbol = symbols.computeIfAbsent(kind, debug::byNumber).get(value);
        return symbol == null ? "?" : symbol.name();
    }
}
