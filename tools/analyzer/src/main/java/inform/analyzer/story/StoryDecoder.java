package inform.analyzer.story;

import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Block;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Links;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Recovers from a story file the references that a standard debug file leaves out. Whatever cannot be decoded is
 * searched for numbers that might be addresses, so a doubt keeps a routine alive.
 */
public final class StoryDecoder {
    /** The references in a story, and the owners of its strings, words and grammar. */
    public record Decoded(Links links, List<Block> blocks) {}

    private static final Set<String> SECTIONS_WITH_VALUES = Set.of(
            "global variables",
            "array space",
            "property defaults",
            "common properties",
            "individual properties",
            "story");

    private final DebugFile debug;
    private final Memory memory;
    private final MachineDecoder machine;
    private final Findings findings;

    private StoryDecoder(DebugFile debug, Memory memory) {
        this.debug = debug;
        this.memory = memory;
        this.machine = debug.machine().isGlulx() ? new GlulxDecoder(debug, memory) : new ZDecoder(debug, memory);
        this.findings = new Findings(debug, memory, new Belongings(debug, memory, machine));
    }

    public static Decoded decode(DebugFile debug, StoryFile story) {
        try {
            return new StoryDecoder(
                            debug, new Memory(story.image(), debug.machine().wordSize()))
                    .decode();
        } catch (Memory.Unreadable e) {
            throw new AnalysisException(
                    story.path() + ": the story is damaged or does not match " + debug.path() + ": " + e.getMessage());
        }
    }

    private Decoded decode() {
        debug.section("identifier names").ifPresent(findings.belongings()::decodeNames);
        Section staticArrays = machine.staticArrays();
        new ArrayDecoder(debug, staticArrays, findings).decode();
        debug.symbols(Kind.ROUTINE).stream()
                .filter(routine -> !routine.isStripped())
                .forEach(this::decodeRoutine);
        ObjectTable objects = new ObjectTable(findings);
        debug.objects().forEach(object -> decodeObject(object, objects));
        objects.describeAll();
        decodeGlobals();
        decodePropertyDefaults();
        new GrammarDecoder(debug, memory, machine.dictionary(), findings).decode();
        findings.scanUnexplained(staticArrays);
        debug.sections().stream()
                .filter(section -> SECTIONS_WITH_VALUES.contains(section.type()))
                .forEach(findings::scanUnexplained);
        findings.callSites().report(findings.links());
        return new Decoded(findings.links(), findings.belongings().blocks());
    }

    private void decodeRoutine(Symbol routine) {
        int bytes = routine.extent().bytes();
        findings.explain(routine.address(), bytes);
        int entry = machine.entryAddress();
        if (entry >= routine.address() && entry < routine.address() + bytes) {
            findings.links().add(new Reference(findings.links().table("start of play"), routine, Use.CALL));
        }
        debug.code()
                .absorbedBy(routine)
                .keySet()
                .forEach(inlined -> findings.links().add(new Reference(routine, inlined, Use.CALL)));
        try {
            machine.decodeRoutine(routine, findings);
        } catch (Memory.Unreadable e) {
            findings.scan(routine, routine.address(), bytes, 1);
        }
    }

    /** After a {@code Version 3} directive, Inform 6.41 leaves the built-in classes in the wrong format. */
    private void decodeObject(Symbol object, ObjectTable objects) {
        try {
            machine.decodeObject(object, findings, objects);
        } catch (Memory.Unreadable e) {
            if (object.place().origin() != Origin.VENEER) {
                throw e;
            }
        }
    }

    private void decodeGlobals() {
        Map<Integer, Symbol> byAddress = new TreeMap<>();
        // The compiler's own names for the first globals come first, and give way to the program's.
        debug.symbols(Kind.GLOBAL).forEach(global -> byAddress.put(global.address(), global));
        byAddress.forEach((address, global) -> findings.scan(global, address, memory.wordSize(), memory.wordSize()));
    }

    private void decodePropertyDefaults() {
        debug.section("property defaults").ifPresent(section -> {
            Symbol table = findings.links().table(section.type());
            int firstProperty = debug.machine().isGlulx() ? 0 : 1;
            int wordSize = memory.wordSize();
            for (int i = 0; i < section.bytes() / wordSize; i++) {
                findings.property(table, firstProperty + i, section.address() + i * wordSize, wordSize);
            }
        });
    }
}
