package inform.ir;

import inform.ir.exposure.Findings;
import inform.ir.exposure.ValueUses;
import inform.model.Global;
import inform.model.Routine;
import inform.model.Text;

/**
 * What a program can observe of the story that it runs in. Passes and back ends may rearrange the rest, and all of them
 * ask here, so that they cannot disagree.
 */
public final class Exposure {
    /** Something that most programs leave to the compiler and the interpreter, but that some reach. */
    public enum Part {
        /** The table of global variables, by address or by number. */
        GLOBALS,
        /** The table by which text is compressed: abbreviations and dynamic strings, or a decoding table. */
        ABBREVIATIONS,
        /** The codes of the characters in encoded text. */
        ALPHABET,
        HEADER_EXTENSION,
        /** The tables that say which properties an object has, and where. */
        PROPERTY_TABLES,
        /** Which objects are children of {@code Class}, and where the built-in classes are in the tree. */
        CLASS_TREE,
        /** Whether the story file holds an array's bytes, or the interpreter supplies them. */
        STORED_ARRAYS,
        /** Printing may run a routine: a filter, or one that stands for a dynamic string. */
        CODE_IN_PRINTING,
        /** A routine may run between any two instructions. */
        INTERRUPTS
    }

    private final ProgramCode code;
    private final Machine machine;
    private final ValueUses values;

    private Exposure(ProgramCode code, Machine machine) {
        this.code = code;
        this.machine = machine;
        this.values = new ValueUses(code);
    }

    /** Of the code as it now is. */
    public static Exposure of(ProgramCode code, Machine machine) {
        return new Exposure(code, machine);
    }

    /** Whether the program has a routine's address, and does not merely call it by name. */
    public boolean usesAsValue(Routine routine) {
        return values.has(routine);
    }

    /** Whether the program has a string's address, and does not merely print it. */
    public boolean usesAsValue(Text text) {
        return values.has(text);
    }

    /** Whether the program refers to {@code #name}. */
    public boolean usesSystemConstant(String name) {
        return values.hasSystemConstant(name);
    }

    /** The first answer about any part costs an analysis of the whole program. */
    public boolean exposes(Part part) {
        return findings().has(part);
    }

    /** Whether a load may read this variable, and a store change it. */
    public boolean exposes(Global global) {
        return global.isExposed() || exposes(Part.GLOBALS);
    }

    /** The position of a statement that exposes a part, or {@code SourceMap.NOWHERE}. */
    public int causeOf(Part part) {
        return findings().positionOf(part);
    }

    /**
     * About how many bytes of code came before the first routine or string that is used as a value, when the program was
     * first analysed; 0 if there is no such value.
     */
    public int codeBeforeFirstValue() {
        return findings().codeBeforeFirstValue();
    }

    private Findings findings() {
        return code.findings(machine, values);
    }
}
