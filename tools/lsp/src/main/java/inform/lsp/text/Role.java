package inform.lsp.text;

/** What the words around a name say about it, with no help from a symbol table. */
public enum Role {
    /** Punctuation, a literal, or a word of the language. */
    NONE,
    OPCODE,
    SYSTEM_CONSTANT,

    LOCAL,
    NEW_LOCAL,
    LABEL,
    NEW_LABEL,
    ACTION,
    NEW_ACTION,

    // The rest are names of the whole program.
    NEW_NAME,
    /** It stands where a directive could, and so should be a class. */
    DIRECTIVE,
    PARENT,
    CLASS,
    ATTRIBUTE,
    PROPERTY,
    GRAMMAR_TOKEN,
    /** It begins a statement. */
    STATEMENT,
    /** It is in the brackets of {@code print (rule) x}, or may be. */
    PRINT_RULE,
    VALUE;

    public boolean isGlobal() {
        return compareTo(NEW_NAME) >= 0;
    }

    public boolean declares() {
        return this == NEW_NAME || this == NEW_LOCAL || this == NEW_LABEL || this == NEW_ACTION;
    }
}
