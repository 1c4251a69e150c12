package inform.zcode.code;

import inform.model.Opcode;
import inform.opcodes.zcode.Form;
import inform.opcodes.zcode.Mnemonic;
import inform.zcode.machine.Version;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of one version, as inline assembly sees them. A custom opcode may use the capitals among the letters
 * of {@link Mnemonic}.
 */
public final class Opcodes {
    // An opcode's encoding holds its number in the lowest byte, then its form, then its bits of Flags 2.
    private static final int FORM_SHIFT = 8;
    private static final int FLAGS_SHIFT = 16;
    private static final int BYTE_MASK = 0xff;
    private static final Form[] FORMS = Form.values();
    private static final int MOST_COMPARED = 4;
    private static final int OLDEST_VERSION = 3;
    private static final int NEWEST_VERSION = 8;

    private final Map<String, Opcode> byName = new HashMap<>();

    public Opcodes(Version version) {
        for (Mnemonic mnemonic : Mnemonic.values()) {
            if (mnemonic.existsIn(version.number()) && !byName.containsKey(mnemonic.spelling)) {
                int most = mostOperands(mnemonic, version);
                byName.put(
                        mnemonic.spelling,
                        describe(mnemonic.spelling, mnemonic.form, mnemonic.number, most, mnemonic.letters));
            }
        }
    }

    private static int mostOperands(Mnemonic mnemonic, Version version) {
        boolean takesWindow = mnemonic == Mnemonic.SET_COLOUR && version.number() == 6;
        return mnemonic == Mnemonic.JE ? MOST_COMPARED : mnemonic.form.mostOperands + (takesWindow ? 1 : 0);
    }

    public @Nullable Opcode named(String name) {
        return byName.get(name);
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** Names the versions that have an instruction; null if none has. */
    public static @Nullable String versionsWith(String name) {
        int first = 0;
        int last = 0;
        for (int number = OLDEST_VERSION; number <= NEWEST_VERSION; number++) {
            if (new Opcodes(new Version(number)).named(name) != null) {
                first = first == 0 ? number : first;
                last = number;
            }
        }
        return first == 0 ? null : first == last ? "version " + first : "versions " + first + " to " + last;
    }

    /** Reads a specification such as {@code EXT:4S}; null if it is malformed. */
    public static @Nullable Opcode custom(String specification) {
        int colon = specification.indexOf(':');
        int end = skipDigits(specification, colon + 1);
        int number = numberIn(specification, colon + 1, end);
        String letters = specification.substring(end);
        for (Form form : FORMS) {
            if (specification.startsWith(form.title + ":")
                    && number >= form.lowestNumber
                    && number <= form.highestNumber
                    && areCustomLetters(letters)) {
                return describe('"' + specification + '"', form, number, form.mostOperands, letters + "o");
            }
        }
        return null;
    }

    private static boolean areCustomLetters(String letters) {
        int next = 0;
        while (next < letters.length()) {
            char letter = letters.charAt(next++);
            if (letter == 'F') {
                int bit = numberIn(letters, next, skipDigits(letters, next));
                if (bit < 0 || bit >= Short.SIZE) {
                    return false;
                }
                next = skipDigits(letters, next);
            } else if ("BSTI".indexOf(letter) < 0) {
                return false;
            }
        }
        return true;
    }

    private static Opcode describe(String name, Form form, int number, int mostOperands, String letters) {
        Set<Opcode.Trait> traits = EnumSet.noneOf(Opcode.Trait.class);
        int encoding = form.ordinal() << FORM_SHIFT | number;
        for (int i = 0; i < letters.length(); i++) {
            switch (letters.charAt(i)) {
                case 'B' -> traits.add(Opcode.Trait.BRANCHES);
                case 'T' -> traits.add(Opcode.Trait.INLINE_TEXT);
                case 'I' -> traits.add(Opcode.Trait.NAMES_VARIABLE);
                case 'e' -> traits.add(Opcode.Trait.ENDS_FLOW);
                case 'j' -> traits.add(Opcode.Trait.JUMPS);
                case 'f' -> traits.add(Opcode.Trait.USES_FRAME);
                case 'o' -> traits.add(Opcode.Trait.OPAQUE);
                case 'F' -> encoding |= 1 << FLAGS_SHIFT + numberIn(letters, i + 1, skipDigits(letters, i + 1));
                default -> {}
            }
        }
        int stores = letters.indexOf('S') >= 0 ? 1 : 0;
        if (traits.contains(Opcode.Trait.JUMPS)) {
            return new Opcode(name, encoding, 0, 0, stores, traits);
        } else if (traits.contains(Opcode.Trait.INLINE_TEXT)) {
            return new Opcode(name, encoding, 1, 1, stores, traits);
        }
        int fewest = Math.max(form.fewestOperands, traits.contains(Opcode.Trait.NAMES_VARIABLE) ? 1 : 0);
        return new Opcode(name, encoding, Math.min(fewest, mostOperands), mostOperands, stores, traits);
    }

    private static int skipDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** A number of up to three digits; otherwise -1. */
    private static int numberIn(String text, int from, int to) {
        return to > from && to - from <= 3 ? Integer.parseInt(text, from, to, 10) : -1;
    }

    static Form formOf(Opcode opcode) {
        return FORMS[opcode.encoding() >> FORM_SHIFT & BYTE_MASK];
    }

    static int numberOf(Opcode opcode) {
        return opcode.encoding() & BYTE_MASK;
    }

    /** The bits of Flags 2 by which a story that uses this instruction asks the interpreter for what it needs. */
    static int headerFlagsOf(Opcode opcode) {
        return opcode.encoding() >>> FLAGS_SHIFT;
    }
}
