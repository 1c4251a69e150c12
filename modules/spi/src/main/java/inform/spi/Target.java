package inform.spi;

import inform.ir.Machine;
import inform.ir.ProgramCode;
import inform.model.Opcode;
import inform.model.Program;
import inform.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One compile's view of a machine: everything that differs between back ends. The core never asks which one it is. */
public interface Target extends Machine {
    Limits limits();

    /** The number of the first individual property. */
    int firstIndividualProperty();

    /**
     * Adds the machine's own constants ({@code TARGET_ZCODE}, {@code DICT_WORD_SIZE}, ...) and built-in global
     * variables to a new program, and sets its default grammar version.
     */
    void predefine(Program program);

    /** The highest number that a common property can have. */
    default int highestCommonProperty() {
        return firstIndividualProperty() - 1;
    }

    /** Whether the text of a dynamic string may itself hold a dynamic string. */
    default boolean nestsDynamicStrings() {
        return true;
    }

    /** The number for the program's global variable of this index, counting from 0. */
    int globalNumber(int index);

    boolean supportsGrammarVersion(int version);

    /** Whether {@code Ifv3} holds, and {@code Ifv5} does not. */
    boolean isVersion3();

    /**
     * The value of {@code #name}: a number if it is known already, otherwise a {@link SystemConstant}; null if this
     * machine has no such constant. The name is in lower case.
     */
    @Nullable
    Value systemConstant(String name);

    CharacterSet characterSet();

    /**
     * What reading the program so far has done to this target and its character set, as a value that never changes.
     * The default, null, means that it cannot be told, and then a rebuild reads the whole program again.
     */
    default @Nullable Object snapshot() {
        return null;
    }

    /** Gives a new target the state that another's {@link #snapshot} describes. Their options are the same. */
    default void restore(Object snapshot) {}

    /** The instruction that {@code @name} stands for; null if this machine, or this version of it, has none. */
    @Nullable
    Opcode opcode(String name);

    /** The names that {@link #opcode} knows, for an editor to offer. */
    default List<String> opcodeNames() {
        return List.of();
    }

    /** For a name that {@link #opcode} does not know, the versions that have it, as in "versions 4 to 8"; or null. */
    default @Nullable String versionsWithOpcode(String name) {
        return null;
    }

    /** The instruction that {@code @"specification"} describes; null, after an error, if it is malformed. */
    @Nullable
    Opcode customOpcode(String specification, int position);

    /** The names of the veneer's routines. */
    List<String> veneerRoutines();

    /** The Inform source of one of the {@link #veneerRoutines()}. */
    byte[] veneerSource(String routine);

    /** Writes the story. If it reports an error, the result is not used. */
    Story emit(ProgramCode code);
}
