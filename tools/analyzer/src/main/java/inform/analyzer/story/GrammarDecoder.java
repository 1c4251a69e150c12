package inform.analyzer.story;

import inform.analyzer.model.Block;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Links;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import java.util.List;
import java.util.Map;

/** Finds the routines in the action table and the grammar, and gives each grammar line and its words to its action. */
final class GrammarDecoder {
    private final DebugFile debug;
    private final Memory memory;
    private final Findings findings;
    private final Map<Integer, Symbol> actions;
    private final Map<Integer, List<Integer>> wordsByVerb;

    GrammarDecoder(DebugFile debug, Memory memory, Dictionary dictionary, Findings findings) {
        this.debug = debug;
        this.memory = memory;
        this.findings = findings;
        this.actions = debug.byNumber(Kind.ACTION);
        this.wordsByVerb = dictionary.wordsByVerb(memory);
    }

    void decode() {
        debug.section(Links.ACTIONS_TABLE).ifPresent(section -> decodeAddresses(section, Links.ACTIONS_TABLE, actions));
        debug.section("parsing routines").ifPresent(section -> decodeAddresses(section, Links.GRAMMAR_TABLE, Map.of()));
        debug.section(Links.GRAMMAR_TABLE)
                .filter(section -> section.bytes() > 0)
                .ifPresent(this::decodeVerbs);
    }

    private void decodeAddresses(Section section, String tableName, Map<Integer, Symbol> ownersBySlot) {
        int wordSize = memory.wordSize();
        int first = section.address() + (debug.machine().isGlulx() ? wordSize : 0);
        for (int address = first; address + wordSize <= section.end(); address += wordSize) {
            findings.address(findings.links().table(tableName), memory.word(address));
            Symbol owner = ownersBySlot.get((address - first) / wordSize);
            if (owner != null) {
                findings.address(owner, memory.word(address));
            }
        }
    }

    private void decodeVerbs(Section section) {
        Symbol table = findings.links().table(section.type());
        try {
            for (GrammarLines.Line line : new GrammarLines(debug, memory).read(section)) {
                line.routines().forEach(routine -> findings.address(table, routine));
                Symbol action = actions.get(line.action());
                if (action != null) {
                    charge(line, action);
                }
            }
        } catch (Memory.Unreadable e) {
            findings.scan(table, section.address(), section.bytes(), 1);
        }
    }

    private void charge(GrammarLines.Line line, Symbol action) {
        Belongings belongings = findings.belongings();
        belongings.add(Block.of(Block.Content.GRAMMAR, line.address(), line.end() - line.address(), action));
        line.words().forEach(word -> belongings.use(action, word));
        wordsByVerb.getOrDefault(line.verb(), List.of()).forEach(word -> belongings.use(action, word));
    }
}
