package inform.analyzer.story;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;

/** Finds the routines in the action table and in grammar tokens, for grammar versions 1 to 3. */
final class GrammarDecoder {
    private static final int END_OF_LINE = 15;
    private static final int TOKEN_DATA_KIND = 0xC0;
    private static final int ROUTINE_DATA = 0x80;

    private final DebugFile debug;
    private final Memory memory;
    private final Findings findings;
    private final boolean glulx;
    private final int wordSize;

    GrammarDecoder(DebugFile debug, Memory memory, Findings findings) {
        this.debug = debug;
        this.memory = memory;
        this.findings = findings;
        this.glulx = debug.machine().isGlulx();
        this.wordSize = memory.wordSize();
    }

    void decode() {
        debug.section("actions table").ifPresent(section -> decodeAddresses(section, "actions table"));
        // Versions 1 and 3 keep their routines in a table apart.
        debug.section("parsing routines").ifPresent(section -> decodeAddresses(section, "grammar table"));
        if (glulx || debug.constant("Grammar__Version", 2) == 2) {
            debug.section("grammar table")
                    .filter(section -> section.bytes() > 0)
                    .ifPresent(this::decodeVerbs);
        }
    }

    private void decodeAddresses(Section section, String tableName) {
        int first = section.address() + (glulx ? wordSize : 0);
        for (int address = first; address + wordSize <= section.end(); address += wordSize) {
            findings.address(findings.links().table(tableName), memory.word(address));
        }
    }

    private void decodeVerbs(Section section) {
        Symbol table = findings.links().table(section.type());
        try {
            int pointers = section.address() + (glulx ? wordSize : 0);
            // Z-code has no count: the pointers end where the lowest grammar that they point to begins.
            int end = glulx ? pointers + memory.word(section.address()) * wordSize : section.end();
            for (int pointer = pointers; pointer < end; pointer += wordSize) {
                int verb = memory.word(pointer);
                if (verb <= pointer || verb >= section.end()) {
                    throw new Memory.Unreadable(pointer);
                }
                end = Math.min(end, verb);
                decodeVerb(table, verb);
            }
        } catch (Memory.Unreadable e) {
            findings.scan(table, section.address(), section.bytes(), 1);
        }
    }

    private void decodeVerb(Symbol table, int verb) {
        int address = verb + 1;
        for (int lines = memory.u8(verb); lines > 0; lines--) {
            address += glulx ? Short.BYTES + 1 : Short.BYTES;
            while (memory.u8(address) != END_OF_LINE) {
                if ((memory.u8(address) & TOKEN_DATA_KIND) == ROUTINE_DATA) {
                    findings.address(table, memory.word(address + 1));
                }
                address += 1 + wordSize;
            }
            address++;
        }
    }
}
