package inform.analyzer.story;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operands of each Glulx instruction: L for one that is loaded, S for one stored, B for a branch offset. */
final class GlulxOpcodes {
    static final int CALL = 0x30;
    static final int TAILCALL = 0x34;
    static final int COPY = 0x40;
    static final int CALLF = 0x160;
    static final int CALLFIII = 0x163;

    /** Each line is a signature, then the opcodes and ranges of opcodes that have it, in hexadecimal. */
    private static final String TABLE = """
            - 0 52 120 122 129
            L 31 54 70-73 101 104 111 141 179
            S 50 102 121 125 126 128 140
            B 20
            LB 22 23 1C8 1C9
            SB 32
            LL 33 34 53 127 149 170 180 181
            LS 15 1B 40-42 44 45 51 103 110 123 124 160 178 190-192 198 199 1A8-1AA 1B0-1B5
            SS 148
            LLB 24-2D 1C2-1C5 238 239
            LLL 4C-4F 171
            LLS 10-14 18-1A 1C-1E 30 48-4B 100 130 161 1A0-1A3 1AB 1B6 201 202 204
            LSS 200 203
            LLLB 1C0 1C1
            LLLS 162
            LLSS 1A4 208 209 218-21A 220-225
            LLLLB 232-235
            LLLLS 163
            LLLLSS 210-215 21B 226
            LLLLLLB 230 231
            LLLLLLS 152
            LLLLLLLS 150 151
            """;

    private final Map<Integer, String> signatures = new HashMap<>();

    GlulxOpcodes() {
        TABLE.lines().map(line -> line.split(" ")).forEach(words -> {
            for (int i = 1; i < words.length; i++) {
                define(words[0].equals("-") ? "" : words[0], words[i].split("-"));
            }
        });
    }

    private void define(String signature, String[] range) {
        int last = Integer.parseInt(range[range.length - 1], 16);
        for (int opcode = Integer.parseInt(range[0], 16); opcode <= last; opcode++) {
            signatures.put(opcode, signature);
        }
    }

    /** The opcode's signature, or null if it is not a standard one. */
    @Nullable
    String signature(int opcode) {
        return signatures.get(opcode);
    }
}
