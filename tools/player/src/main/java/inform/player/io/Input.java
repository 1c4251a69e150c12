package inform.player.io;

import java.util.List;
import java.util.Optional;

/** What the player does. */
public sealed interface Input {
    /** A command. */
    record Line(String text) implements Input {}

    /** A code point, or one of Glk's negative codes for the other keys. */
    record Key(int code) implements Input {
        /** The keys whose codes count down from -2, with gaps where Glk has them. */
        private static final List<String> NAMES =
                List.of(("left,right,up,down,return,delete,escape,tab,pageup,pagedown,home,end,,,,"
                                + "func1,func2,func3,func4,func5,func6,func7,func8,func9,func10,func11,func12")
                        .split(","));

        private static final int FIRST_NAMED = -2;

        public static final int UNKNOWN = -1;
        public static final int RETURN = -6;

        public static Optional<Key> named(String name) {
            int index = name.isEmpty() ? -1 : NAMES.indexOf(name);
            return index < 0 ? Optional.empty() : Optional.of(new Key(FIRST_NAMED - index));
        }

        /** A line stands for its first character, and an empty one for Return. Other keys are written as {up}. */
        public static Key typedAs(String line) {
            Key first = new Key(line.isEmpty() ? RETURN : line.codePointAt(0));
            boolean braced = line.startsWith("{") && line.endsWith("}");
            return braced ? named(line.substring(1, line.length() - 1)).orElse(first) : first;
        }

        public String asTyped() {
            return name().isEmpty() ? Character.toString(Span.shown(code)) : "{" + name() + "}";
        }

        /** The key's name, or nothing if it is a character. */
        public String name() {
            int index = FIRST_NAMED - code;
            return index >= 0 && index < NAMES.size() ? NAMES.get(index) : "";
        }
    }

    /** The answer to a request for a file. */
    record FileName(String name) implements Input {}

    /** A tick of the story's timer. */
    record Timer() implements Input {}

    /** A click on a hyperlink. */
    record Link(int value) implements Input {}

    /** A click in a status or graphics window. */
    record Click(int x, int y) implements Input {}

    /** A new size for the screen, in characters. */
    record Resize(int columns, int rows) implements Input {}
}
