package inform.emit;

import inform.model.GrammarToken;

/** The type byte of a grammar token, which is the same on every machine from grammar version 2 on. */
public final class TokenTypes {
    /** Stands in place of a token after the last of a line. */
    public static final int END_OF_LINE = 15;

    private static final int CONTINUES_CHOICE = 0x10;
    private static final int OPENS_CHOICE = 0x20;
    private static final int HOLDS_WORD = 0x40;
    private static final int HOLDS_ROUTINE = 0x80;

    private TokenTypes() {}

    public static int of(GrammarToken token) {
        int holds =
                switch (token.kind()) {
                    case ELEMENTARY, ATTRIBUTE -> 0;
                    case PREPOSITION -> HOLDS_WORD;
                    case NOUN_FILTER, SCOPE, PARSING_ROUTINE -> HOLDS_ROUTINE;
                };
        int choice = (token.opensChoice() ? OPENS_CHOICE : 0) | (token.continuesChoice() ? CONTINUES_CHOICE : 0);
        return holds | choice | token.kind().ordinal() + 1;
    }
}
