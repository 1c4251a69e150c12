package inform.lsp.text;

import java.util.List;

/**
 * A directive, or a property in one. The numbers are those of tokens.
 *
 * @param name its name, or the token that best stands for it
 * @param headerEnd the end of what introduces it: a routine's locals, or an object's names and parent
 * @param parts an object's properties
 */
public record Part(Kind kind, int first, int name, int headerEnd, int last, List<Part> parts) {
    /** What it declares or does. */
    public enum Kind {
        ROUTINE,
        OBJECT,
        CLASS,
        CONSTANT,
        GLOBAL,
        ARRAY,
        ATTRIBUTE,
        PROPERTY,
        FAKE_ACTION,
        VERB,
        EXTEND,
        /** A property that an object gives as a routine. */
        METHOD,
        /** Any other property that an object gives. */
        FIELD,
        INCLUDE,
        REPLACE,
        SYSTEM_FILE,
        OTHER;

        public boolean isDeclaration() {
            return compareTo(INCLUDE) < 0;
        }
    }

    public boolean holds(int token) {
        return first <= token && token <= last;
    }
}
