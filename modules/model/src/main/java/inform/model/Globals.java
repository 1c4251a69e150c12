package inform.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The program's global variables, with the few that the language itself relies on. */
public final class Globals {
    private static final String[] SCRATCH_NAMES = {"temp_global", "temp__global2", "temp__global3", "temp__global4"};

    /** How many scratch variables there are. */
    public static final int SCRATCH_COUNT = SCRATCH_NAMES.length;

    private final SymbolTable symbols;
    private final Map<Integer, Global> byNumber = new LinkedHashMap<>();
    private final Map<String, Global> builtIn = new HashMap<>();
    private final List<Global> declared = new ArrayList<>();

    Globals(SymbolTable symbols) {
        this.symbols = symbols;
    }

    /**
     * Adds a variable that exists in every program. A back end must supply {@code self}, {@code sender},
     * {@code sw__var}, {@code temp_global} and {@code temp__global2} to {@code temp__global4}.
     */
    public void predefine(String name, int number) {
        Global global = numbered(number, name);
        if (Arrays.asList(SCRATCH_NAMES).contains(name)) {
            global.markScratch();
        }
        builtIn.put(name, global);
        symbols.predefine(name, Symbol.Kind.GLOBAL, global);
    }

    /** Adds a variable of the program's. It may have the number of a predefined one, which then is its alias. */
    public Global declare(String name, int number) {
        Global global = numbered(number, name);
        global.rename(name);
        declared.add(global);
        return global;
    }

    private Global numbered(int number, String name) {
        Global global = byNumber.get(number);
        if (global == null) {
            global = new Global(number, name);
            byNumber.put(number, global);
        }
        return global;
    }

    /** Predefined and declared alike. */
    public Collection<Global> all() {
        return Collections.unmodifiableCollection(byNumber.values());
    }

    /** The program's own, in the order declared. */
    public List<Global> declared() {
        return Collections.unmodifiableList(declared);
    }

    /** A variable's index in the table of globals. With that, the program can reach the variable through memory. */
    public int expose(Global global) {
        global.markExposed();
        return global.number() - Collections.min(byNumber.keySet());
    }

    public Global builtIn(String name) {
        return Objects.requireNonNull(builtIn.get(name), name);
    }

    public Global scratch(int index) {
        return builtIn(SCRATCH_NAMES[index]);
    }

    void saveIn(Snapshot snapshot) {
        snapshot.keep(byNumber);
        snapshot.keep(builtIn);
        snapshot.keep(declared);
        byNumber.values().forEach(each -> each.saveIn(snapshot));
    }
}
