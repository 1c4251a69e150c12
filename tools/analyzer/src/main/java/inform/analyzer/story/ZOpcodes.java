package inform.analyzer.story;

import inform.opcodes.zcode.Form;
import inform.opcodes.zcode.Mnemonic;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shape of each instruction in one version of the Z-machine (Standard 1.1, section 14). */
final class ZOpcodes {
    /** The Standard's numbering: 2OP from 0, 1OP from 128, 0OP from 176, VAR from 224; and here EXT from 256. */
    static final int ONE_OP = 128;

    static final int ZERO_OP = 176;
    static final int VAR = 224;
    static final int EXT = 256;
    static final int EXTENDED_PREFIX = 190;

    /** Earlier versions have no opcode of another shape. */
    private static final int OLDEST_KNOWN = 3;

    /** What an instruction does, as far as finding its end and its routines goes. */
    enum Trait {
        STORES,
        BRANCHES,
        CALLS,
        HAS_TEXT,
        TWO_TYPE_BYTES,
        /** Its first operand is a byte address, a string or an offset. */
        FIRST_IS_NO_ROUTINE
    }

    private final Map<Integer, Set<Trait>> traits = new HashMap<>();

    /** An opcode of another version is still decoded, since a story may hold one that it never runs. */
    ZOpcodes(int version) {
        for (Mnemonic mnemonic : Mnemonic.values()) {
            if (mnemonic.existsIn(Math.max(version, OLDEST_KNOWN)) || !traits.containsKey(numberOf(mnemonic))) {
                traits.put(numberOf(mnemonic), traitsOf(mnemonic));
            }
        }
    }

    /** The opcode's traits, or null if it is not a standard one. */
    @Nullable
    Set<Trait> traits(int opcode) {
        return traits.get(opcode);
    }

    private static int numberOf(Mnemonic mnemonic) {
        if (mnemonic.form.isExtended()) {
            return EXT + mnemonic.number;
        }
        return mnemonic.form == Form.TWO ? mnemonic.number : mnemonic.form.base | mnemonic.number;
    }

    private static Set<Trait> traitsOf(Mnemonic mnemonic) {
        return Stream.of(Trait.values()).filter(trait -> has(mnemonic, trait)).collect(Collectors.toSet());
    }

    private static boolean has(Mnemonic mnemonic, Trait trait) {
        return switch (trait) {
            case STORES -> mnemonic.letters.contains("S");
            case BRANCHES -> mnemonic.letters.contains("B");
            case CALLS -> mnemonic.spelling.startsWith("call");
            case HAS_TEXT -> mnemonic.letters.contains("T");
            case TWO_TYPE_BYTES -> mnemonic.form == Form.VARIABLE_LONG;
            case FIRST_IS_NO_ROUTINE ->
                switch (mnemonic) {
                    case LOADW, LOADB, STOREW, STOREB, PRINT_ADDR, PRINT_PADDR, JUMP -> true;
                    default -> false;
                };
        };
    }
}
