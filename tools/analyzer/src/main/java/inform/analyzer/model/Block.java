package inform.analyzer.model;

import java.util.List;
import java.util.Locale;

/** A stretch of the story, and the definitions that share its cost. */
public record Block(Content content, int address, int bytes, List<User> users) {
    /** What a definition's bytes are spent on. */
    public enum Content {
        /** With any text that Z-code holds in an instruction. */
        CODE,
        DATA,
        TEXT,
        /** Dictionary words. */
        WORD,
        GRAMMAR,
        /** Its own name, kept for messages. */
        NAME;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A definition, and the number of its property that holds the block, or 0. */
    public record User(Symbol symbol, int property) {}

    public static Block of(Content content, int address, int bytes, Symbol user) {
        return new Block(content, address, bytes, List.of(new User(user, 0)));
    }
}
