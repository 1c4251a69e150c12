package inform.analyzer.story;

import inform.opcodes.glulx.Mnemonic;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operands of each Glulx instruction: L for one that is loaded, S for one stored, B for a branch offset. */
final class GlulxOpcodes {
    static final int CALL = Mnemonic.CALL.code();
    static final int TAILCALL = Mnemonic.TAILCALL.code();
    static final int COPY = Mnemonic.COPY.code();
    static final int CALLF = Mnemonic.CALLF.code();
    static final int CALLFIII = Mnemonic.CALLFIII.code();

    private final Map<Integer, String> signatures = new HashMap<>();

    GlulxOpcodes() {
        for (Mnemonic mnemonic : Mnemonic.values()) {
            String branch = mnemonic.branches() ? "B" : "";
            signatures.put(mnemonic.code(), "L".repeat(mnemonic.loads()) + "S".repeat(mnemonic.stores()) + branch);
        }
    }

    /** The opcode's signature, or null if it is not a standard one. */
    @Nullable
    String signature(int opcode) {
        return signatures.get(opcode);
    }
}
