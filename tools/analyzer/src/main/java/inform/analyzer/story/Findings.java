package inform.analyzer.story;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Links;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import inform.analyzer.model.Use;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the numbers that the decoders find into references, and remembers which bytes are accounted for. */
final class Findings {
    private final Memory memory;
    private final Links links = new Links();
    private final Map<Integer, Symbol> routinesByValue = new HashMap<>();
    private final Map<Integer, Symbol> objectsByValue = new HashMap<>();
    private final @Nullable Symbol messageDispatcher;
    private final BitSet explained = new BitSet();

    Findings(DebugFile debug, Memory memory) {
        this.memory = memory;
        this.messageDispatcher = debug.find(Kind.ROUTINE, "CA__Pr").orElse(null);
        for (Symbol routine : debug.symbols(Kind.ROUTINE)) {
            if (!routine.isStripped()) {
                routinesByValue.put(routine.value(), routine);
            }
        }
        debug.objects().forEach(object -> objectsByValue.put(object.value(), object));
    }

    Links links() {
        return links;
    }

    @Nullable
    Symbol object(int value) {
        return objectsByValue.get(value);
    }

    /** A call to a constant address. Each argument is null unless it is a constant. */
    void call(Symbol caller, int value, List<@Nullable Integer> arguments) {
        Symbol callee = routinesByValue.get(value);
        if (callee == null) {
            return;
        }
        links.add(caller, callee, Use.CALL, false);
        Integer property = arguments.size() < 2 ? null : arguments.get(1);
        if (callee == messageDispatcher && property != null) {
            Integer receiver = arguments.get(0);
            links.addSend(caller, property, receiver == null ? null : object(receiver));
        }
    }

    /** A value in a place that only ever holds a routine. */
    void address(Symbol holder, int value) {
        refer(holder, value, false);
    }

    /** A value that may be a routine or may be anything else. */
    void number(Symbol holder, int value) {
        refer(holder, value, true);
    }

    private void refer(Symbol holder, int value, boolean possible) {
        Symbol routine = routinesByValue.get(value);
        if (routine != null) {
            links.add(holder, routine, Use.ADDRESS, possible);
        }
    }

    /** The values of a property. An embedded routine has no name, so a property is the only place to find it. */
    void property(Symbol owner, int property, int address, int bytes) {
        explain(address, bytes);
        for (int offset = 0; offset + memory.wordSize() <= bytes; offset += memory.wordSize()) {
            Symbol routine = routinesByValue.get(memory.word(address + offset));
            if (routine != null) {
                links.addMethod(owner, property, routine, !routine.artificial());
            }
        }
    }

    /** Takes each word in a range as a {@link #number}; a step of one byte suits data of unknown shape. */
    void scan(Symbol holder, int address, int bytes, int step) {
        explain(address, bytes);
        for (int offset = 0; offset + memory.wordSize() <= bytes; offset += step) {
            number(holder, memory.word(address + offset));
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
