package inform.model;

import inform.source.SourceMap;

/** A name in the program. It exists from its first mention, and is defined at most once. */
public final class Symbol extends Value {
    /** What a name was defined as. */
    public enum Kind {
        UNDEFINED("Undefined name"),
        CONSTANT("Defined constant"),
        GLOBAL("Global variable"),
        ARRAY("Array"),
        ROUTINE("Routine"),
        OBJECT("Object"),
        CLASS("Class"),
        ATTRIBUTE("Attribute"),
        PROPERTY("Property"),
        INDIVIDUAL_PROPERTY("Individual property"),
        FAKE_ACTION("Fake action");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        /** How messages name this kind. */
        public String description() {
            return description;
        }
    }

    private final String name;
    private final Outline outline;
    private Kind kind = Kind.UNDEFINED;
    private Operand meaning = Numeral.ZERO;
    private int position;
    private int firstUse;
    private boolean used;
    private boolean usedBeforeDefinition;
    private boolean usedInSource;
    private boolean excused;

    Symbol(String name, Outline outline) {
        this.name = name;
        this.outline = outline;
    }

    /** Gives the name its meaning: a {@link Global} for a variable, otherwise a {@link Value}. */
    public void define(Kind newKind, Operand newMeaning, int where) {
        usedBeforeDefinition |= used && kind == Kind.UNDEFINED;
        kind = newKind;
        meaning = newMeaning;
        position = where;
        outline.names().addDeclaration(where);
    }

    /** Spelled as at its first mention. */
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isDefined() {
        return kind != Kind.UNDEFINED;
    }

    public Operand meaning() {
        return meaning;
    }

    /** Where it was defined; nowhere, for the compiler's own symbols. */
    public int position() {
        return position;
    }

    public boolean isUsed() {
        return used;
    }

    public boolean isUsedBeforeDefinition() {
        return usedBeforeDefinition;
    }

    /** Unlike {@link #isUsed}, false for one of the compiler's own symbols that the program never names. */
    public boolean isUsedInSource() {
        return usedInSource;
    }

    /** Whether an error already explains why this name may have no definition. */
    public boolean isExcused() {
        return excused;
    }

    /** Notes that an error has been reported which makes it pointless to say that this name is undefined. */
    public void excuse() {
        excused = true;
    }

    public int firstUse() {
        return firstUse;
    }

    public void markUsed(int where) {
        outline.addMention(this, where);
        usedInSource |= where != SourceMap.NOWHERE;
        if (!used) {
            used = true;
            firstUse = where;
        }
    }

    @Override
    public Value resolve() {
        return meaning instanceof Value value ? value.resolve() : new GlobalAddress((Global) meaning);
    }

    @Override
    public String toString() {
        return name;
    }

    void saveIn(Snapshot snapshot) {
        Kind savedKind = kind;
        Operand savedMeaning = meaning;
        int savedPosition = position;
        int savedFirstUse = firstUse;
        boolean savedUsed = used;
        boolean savedUsedBeforeDefinition = usedBeforeDefinition;
        boolean savedUsedInSource = usedInSource;
        boolean savedExcused = excused;
        snapshot.add(() -> {
            kind = savedKind;
            meaning = savedMeaning;
            position = savedPosition;
            firstUse = savedFirstUse;
            used = savedUsed;
            usedBeforeDefinition = savedUsedBeforeDefinition;
            usedInSource = savedUsedInSource;
            excused = savedExcused;
        });
    }
}
