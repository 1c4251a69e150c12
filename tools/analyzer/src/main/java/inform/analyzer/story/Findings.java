package inform.analyzer.story;

import inform.analyzer.model.Access;
import inform.analyzer.model.Block;
import inform.analyzer.model.CodeMap;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Links;
import inform.analyzer.model.Mention;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the numbers that the decoders find into references, and remembers which bytes are accounted for. */
final class Findings {
    /** In Z-code the grammar table starts static memory, and libraries find it by the header's word for that. */
    private static final int STATIC_MEMORY_FIELD = 0x0E;

    private final DebugFile debug;
    private final Memory memory;
    private final Links links = new Links();
    private final Belongings belongings;
    private final CallSites callSites;
    private final Map<Integer, Symbol> routinesByValue = new HashMap<>();
    private final Map<Integer, Symbol> objectsByValue = new HashMap<>();
    private final Map<Integer, Symbol> dataByAddress = new HashMap<>();
    private final Set<Integer> variables = new HashSet<>();
    private final BitSet explained = new BitSet();

    Findings(DebugFile debug, Memory memory, Belongings belongings) {
        this.debug = debug;
        this.memory = memory;
        this.belongings = belongings;
        this.callSites = new CallSites(debug);
        for (Symbol routine : debug.symbols(Kind.ROUTINE)) {
            if (!routine.isStripped()) {
                routinesByValue.put(routine.value(), routine);
            }
        }
        debug.objects().forEach(object -> objectsByValue.put(object.value(), object));
        debug.symbols(Kind.GLOBAL).forEach(global -> variables.add(global.address()));
        addTable(Links.ACTIONS_TABLE, Links.ACTIONS_TABLE);
        addTable(Links.GRAMMAR_TABLE, Links.GRAMMAR_TABLE);
        addTable("parsing routines", Links.GRAMMAR_TABLE);
    }

    private void addTable(String section, String table) {
        debug.section(section)
                .filter(found -> found.bytes() > 0)
                .ifPresent(found -> dataByAddress.put(found.address(), links.table(table)));
    }

    /** Comes before any code or data is searched. */
    void locateArray(Symbol array, int address) {
        dataByAddress.putIfAbsent(address, array);
        belongings.add(Block.of(Block.Content.DATA, address, array.extent().bytes(), array));
    }

    Links links() {
        return links;
    }

    Belongings belongings() {
        return belongings;
    }

    CallSites callSites() {
        return callSites;
    }

    @Nullable
    Symbol object(int value) {
        return objectsByValue.get(value);
    }

    /** The word at an address where i6 keeps constants: its pool, or a global variable that the program lacks. */
    @Nullable
    Integer pooled(int address) {
        String pool = debug.machine().isGlulx() ? "constant pool" : "global variables";
        boolean isPooled = !variables.contains(address)
                && debug.sections().stream()
                        .anyMatch(section ->
                                section.type().equals(pool) && section.address() <= address && address < section.end());
        if (!isPooled) {
            return null;
        }
        explain(address, memory.wordSize());
        return memory.word(address);
    }

    /** A call to a constant address, by the instruction at {@code site}. */
    void call(Symbol host, int site, int value, List<Argument> arguments) {
        Symbol callee = routinesByValue.get(value);
        if (callee != null) {
            Reference call = edge(host, site, callee, Use.CALL, false);
            links.add(call);
            callSites.add(call, host, arguments);
            if (callee.name().equalsIgnoreCase("RT__ChLDW")) {
                wordRead(host, site, arguments);
            }
        }
    }

    /** The reading of a word, given its array and its index. */
    void wordRead(Symbol host, int site, List<Argument> arguments) {
        Integer array = arguments.size() == 2 ? arguments.get(0).constant() : null;
        Integer index = arguments.size() == 2 ? arguments.get(1).constant() : null;
        if (array != null && index != null && array + index * Short.BYTES == STATIC_MEMORY_FIELD) {
            links.add(Mention.of(edge(host, site, links.table(Links.GRAMMAR_TABLE), Use.NAME, false), Access.READ));
        }
    }

    /** A value in a place that only ever holds a routine. */
    void address(Symbol holder, int value) {
        Symbol routine = routinesByValue.get(value);
        if (routine != null) {
            links.add(new Reference(holder, routine, Use.ADDRESS));
        }
    }

    /** A value at {@code site} that may be a routine or may be anything else. */
    void number(Symbol holder, int site, int value) {
        Symbol routine = routinesByValue.get(value);
        if (routine != null) {
            links.add(edge(holder, site, routine, Use.ADDRESS, true));
        }
        data(holder, site, value);
    }

    /** A value at {@code site} that may be anything but a routine. */
    void data(Symbol holder, int site, int value) {
        Symbol data = dataByAddress.get(value);
        if (data != null && data != holder) {
            links.add(Mention.of(edge(holder, site, data, Use.NAME, !data.isTable()), Access.READ));
        }
        CodeMap.Stretch stretch = holder.isRoutine() ? debug.code().at(site) : null;
        belongings.use(stretch == null ? holder : stretch.source(), value);
    }

    /** What inlined code refers to is put down to the routine that it was written in. */
    private Reference edge(Symbol holder, int site, Symbol to, Use use, boolean possible) {
        CodeMap.Stretch stretch = holder.isRoutine() ? debug.code().at(site) : null;
        if (stretch == null || !stretch.isStatement()) {
            return new Reference(holder, to, use, possible, List.of());
        }
        return new Reference(
                stretch.source(), to, use, possible, List.of(stretch.place().line()));
    }

    /** The values of a property. An embedded routine has no name, so a property is the only place to find it. */
    void property(Symbol owner, int property, int address, int bytes) {
        explain(address, bytes);
        for (int offset = 0; offset + memory.wordSize() <= bytes; offset += memory.wordSize()) {
            int value = memory.word(address + offset);
            Symbol routine = routinesByValue.get(value);
            if (routine != null) {
                Reference edge = new Reference(owner, routine, Use.ADDRESS, !routine.artificial(), List.of());
                links.add(new Mention(edge, Set.of(Access.VALUE), property, null, null));
            }
            data(owner, address + offset, value);
        }
    }

    /** Takes each word in a range as a {@link #number}; a step of one byte suits data of unknown shape. */
    void scan(Symbol holder, int address, int bytes, int step) {
        explain(address, bytes);
        for (int offset = 0; offset + memory.wordSize() <= bytes; offset += step) {
            number(holder, address + offset, memory.word(address + offset));
        }
    }

    /** Notes that these bytes need no further search. */
    void explain(int address, int bytes) {
        memory.check(address, bytes);
        explained.set(address, address + bytes);
    }

    /** Searches whatever no decoder explained, so that a layout we do not know cannot hide a reference. */
    void scanUnexplained(Section section) {
        int start = explained.nextClearBit(section.address());
        while (start < section.end()) {
            int next = explained.nextSetBit(start);
            int end = next < 0 ? section.end() : Math.min(next, section.end());
            scan(links.table(section.type()), start, end - start, 1);
            start = explained.nextClearBit(end);
        }
    }
}
