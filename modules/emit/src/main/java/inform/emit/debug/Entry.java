package inform.emit.debug;

import inform.emit.debug.XmlOutput.Tag;
import inform.model.Operand;
import inform.source.SourceMap;
import org.jspecify.annotations.Nullable;

/** One named record of the debug file. */
final class Entry {
    /** The elements that hold named records. */
    enum Kind {
        CONSTANT("constant"),
        ATTRIBUTE("attribute"),
        PROPERTY("property"),
        ACTION("action"),
        FAKE_ACTION("fake-action"),
        OBJECT("object"),
        CLASS("class"),
        GLOBAL("global-variable"),
        ARRAY("array"),
        ROUTINE("routine"),
        /** Has no record, but stands for a table of the compiler's in the list of references. */
        TABLE("table");

        final String element;
        final Tag tag;

        Kind(String element) {
            this.element = element;
            this.tag = new Tag(element);
        }
    }

    final Kind kind;
    final String name;
    /** Whether the compiler made the name up. */
    final boolean artificial;
    /** How many earlier records have this kind and name. */
    final int occurrence;
    /** What the name stands for; null if it has been undefined. */
    final @Nullable Operand meaning;
    /** Where it is defined, or {@link SourceMap#NOWHERE} if the source has no directive for it. */
    final int position;

    Entry(Kind kind, String name, boolean artificial, int occurrence, @Nullable Operand meaning, int position) {
        this.kind = kind;
        this.name = name;
        this.artificial = artificial;
        this.occurrence = occurrence;
        this.meaning = meaning;
        this.position = position;
    }

    static Entry table(String name) {
        return new Entry(Kind.TABLE, name, true, 0, null, SourceMap.NOWHERE);
    }

    boolean isObject() {
        return kind == Kind.OBJECT || kind == Kind.CLASS;
    }

    boolean isAction() {
        return kind == Kind.ACTION || kind == Kind.FAKE_ACTION;
    }

    /** Whether it is one of a numbered series, or a constant that may stand for one. */
    boolean isNumbered() {
        return kind == Kind.PROPERTY || kind == Kind.ATTRIBUTE || kind == Kind.CONSTANT || isAction();
    }
}
