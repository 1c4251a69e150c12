package inform.analyzer.story;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shape of each instruction in one version of the Z-machine (Standard 1.1, section 14). */
final class ZOpcodes {
    /** The Standard's numbering: 2OP from 0, 1OP from 128, 0OP from 176, VAR from 224; and here EXT from 256. */
    static final int ONE_OP = 128;

    static final int ZERO_OP = 176;
    static final int VAR = 224;
    static final int EXT = 256;
    static final int EXTENDED_PREFIX = 190;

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

    ZOpcodes(int version) {
        define(1, 28);
        define(ONE_OP, ONE_OP + 15);
        define(ZERO_OP, ZERO_OP + 15);
        define(VAR, VAR + 31);
        define(EXT, EXT + 13);
        define(EXT + 16, EXT + 29);
        mark(
                Trait.STORES,
                8,
                9,
                15,
                16,
                17,
                18,
                19,
                20,
                21,
                22,
                23,
                24,
                25,
                129,
                130,
                131,
                132,
                136,
                142,
                224,
                231,
                236,
                246,
                247,
                248);
        mark(Trait.STORES, EXT, EXT + 1, EXT + 2, EXT + 3, EXT + 4, EXT + 9, EXT + 10, EXT + 12, EXT + 19, EXT + 29);
        mark(Trait.BRANCHES, 1, 2, 3, 4, 5, 6, 7, 10, 128, 129, 130, 189, 191, 247, 255, EXT + 6, EXT + 24, EXT + 27);
        mark(Trait.CALLS, 25, 26, 136, 224, 236, 249, 250);
        mark(Trait.HAS_TEXT, 178, 179);
        mark(Trait.TWO_TYPE_BYTES, 236, 250);
        mark(Trait.FIRST_IS_NO_ROUTINE, 15, 16, 135, 140, 141, 225, 226);
        if (version <= 4) {
            mark(Trait.STORES, 143); // not
            mark(version <= 3 ? Trait.BRANCHES : Trait.STORES, 181, 182); // save, restore
        } else {
            mark(Trait.CALLS, 143); // call_1n
            mark(Trait.STORES, 185, 228); // catch, aread
        }
        if (version == 6) {
            mark(Trait.STORES, 233); // pull
        }
    }

    /** The opcode's traits, or null if it is not a standard one. */
    @Nullable
    Set<Trait> traits(int opcode) {
        return traits.get(opcode);
    }

    private void define(int first, int last) {
        for (int opcode = first; opcode <= last; opcode++) {
            traits.put(opcode, EnumSet.noneOf(Trait.class));
        }
    }

    private void mark(Trait trait, int... opcodes) {
        for (int opcode : opcodes) {
            Objects.requireNonNull(traits.get(opcode)).add(trait);
        }
    }
}
