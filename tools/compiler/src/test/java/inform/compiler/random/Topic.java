package inform.compiler.random;

import java.util.function.Consumer;

/** Something that a program declares, or observes about its own layout, beside its random code. */
enum Topic {
    OBJECT_TREE(source -> new ObjectTree(source).write()),
    CLASSES(source -> new Classes(source).write()),
    GRAMMAR(source -> new Grammar(source).write()),
    ARRAYS(source -> new ArrayLayout(source).writeContents()),
    ARRAY_SPANS(source -> new ArrayLayout(source).writeSpans()),
    STRING_ORDER(source -> new AddressOrder(source).writeStrings()),
    ROUTINE_ORDER(source -> new AddressOrder(source).writeRoutines()),
    GLOBALS_BY_ADDRESS(source -> new GlobalsByAddress(source).write()),
    DYNAMIC_STRINGS(source -> new TextTables(source).writeDynamicStrings()),
    ALPHABET(source -> new TextTables(source).writeAlphabet()),
    OTHER_TABLES(source -> new Header(source).writeOtherTables()),
    ENCODED_TEXT(source -> new EncodedText(source).write()),
    DIVERTED_OUTPUT(source -> new DivertedOutput(source).write()),
    RESTART(source -> new Rewinding(source).writeRestart()),
    UNDO(source -> new Rewinding(source).writeUndo());

    private final Consumer<Source> writer;

    Topic(Consumer<Source> writer) {
        this.writer = writer;
    }

    void write(Source source) {
        writer.accept(source);
    }
}
