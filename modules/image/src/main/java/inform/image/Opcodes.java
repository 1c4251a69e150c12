package inform.image;

import inform.image.layout.Versions;
import inform.model.Opcode;
import inform.model.Opcode.Trait;
import inform.opcodes.glulx.Mnemonic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The instructions that inline assembly can name or describe. */
final class Opcodes {
    private static final int MOST_OPERANDS = 9;
    private static final int HIGHEST_NUMBER = 0x0fff_ffff;

    private final Map<String, Mnemonic> byName = new HashMap<>();
    private final Map<String, Opcode> described = new HashMap<>();
    private final Versions versions;

    Opcodes(Versions versions) {
        this.versions = versions;
        for (Mnemonic mnemonic : Mnemonic.values()) {
            byName.put(mnemonic.spelling(), mnemonic);
        }
    }

    /** Naming an instruction raises the story's version, even in a routine that is later left out. */
    synchronized @Nullable Opcode named(String name) {
        Opcode opcode = described.get(name);
        Mnemonic mnemonic = byName.get(name);
        if (opcode == null && mnemonic != null) {
            versions.require(Versions.firstWith(mnemonic));
            opcode = mnemonic.toOpcode();
            described.put(name, opcode);
        }
        return opcode;
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** Reads a specification such as {@code S3:16}: flags, the number of operands, a colon, and the opcode. */
    static @Nullable Opcode custom(String specification) {
        List<Trait> traits = new ArrayList<>(List.of(Trait.OPAQUE));
        int stores = 0;
        int at = 0;
        for (; at < specification.length() && "SBR".indexOf(specification.charAt(at)) >= 0; at++) {
            switch (specification.charAt(at)) {
                case 'S' -> stores++;
                case 'B' -> traits.add(Trait.BRANCHES);
                default -> traits.add(Trait.ENDS_FLOW);
            }
        }
        int colon = specification.indexOf(':', at);
        if (colon < 0) {
            return null;
        }
        int count = colon == at ? 0 : decimal(specification.substring(at, colon), MOST_OPERANDS);
        int number = decimal(specification.substring(colon + 1), HIGHEST_NUMBER);
        int loads = count - stores - (traits.contains(Trait.BRANCHES) ? 1 : 0);
        if (number < 0 || loads < 0 || stores > 2) {
            return null;
        }
        return Mnemonic.describe('"' + specification + '"', number, loads, stores, traits);
    }

    /** Negative if the text is not a number, or is too high. */
    private static int decimal(String digits, int highest) {
        try {
            int number = Integer.parseInt(digits);
            return number <= highest ? number : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
