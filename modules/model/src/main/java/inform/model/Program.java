package inform.model;

import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;

/** Everything that a front end found in the source. */
public final class Program {
    /** The veneer routine where a story starts. */
    public static final String ENTRY_POINT = "Main__";

    private final Outline outline = new Outline();
    private final SymbolTable symbols = new SymbolTable(outline);
    private final Globals globals = new Globals(symbols);
    private final Dictionary dictionary = new Dictionary();
    private final Grammar grammar = new Grammar();
    private final Identity identity = new Identity();
    private final World world;
    private final List<Routine> routines = new ArrayList<>();
    private final List<DataArray> arrays = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final List<Text> abbreviations = new ArrayList<>();

    /** For a routine that was defined again, how many routines there were at the time. */
    private final Map<Routine, Integer> moved = new LinkedHashMap<>();

    private int namedArrayCount;

    /** A program with nothing in it but the language's own symbols. */
    public Program(int firstIndividualProperty) {
        symbols.predefineConstant("true", 1);
        symbols.predefineConstant("false", 0);
        world = new World(symbols, firstIndividualProperty);
    }

    public SymbolTable symbols() {
        return symbols;
    }

    public Outline outline() {
        return outline;
    }

    public Globals globals() {
        return globals;
    }

    public World world() {
        return world;
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    public Grammar grammar() {
        return grammar;
    }

    public Identity identity() {
        return identity;
    }

    /** Adds a routine that has no definition yet. */
    public Routine addRoutine(String name) {
        Routine routine = new Routine(name, routines.size());
        routines.add(routine);
        return routine;
    }

    /** Notes that a routine's definition is replaced by one that comes after every routine added so far. */
    public void moveToEnd(Routine routine) {
        moved.remove(routine);
        moved.put(routine, routines.size());
    }

    /** The routines that have definitions, in the order in which the source has those. */
    public List<Routine> definedRoutines() {
        List<Routine> ordered = new ArrayList<>(routines.size());
        // An ArrayDeque would copy these with a lambda, and the first lambda costs a JVM many milliseconds.
        Deque<Map.Entry<Routine, Integer>> late = new LinkedList<>(moved.entrySet());
        for (Routine routine : routines) {
            if (routine.isDefined() && (moved.isEmpty() || !moved.containsKey(routine))) {
                ordered.add(routine);
            }
            while (!late.isEmpty() && late.element().getValue() == routine.id() + 1) {
                ordered.add(late.remove().getKey());
            }
        }
        return ordered;
    }

    /** In order of id. Veneer routines that nothing needs stay undefined. */
    public List<Routine> routines() {
        return Collections.unmodifiableList(routines);
    }

    public void addArray(DataArray array) {
        if (array.name() != null) {
            array.setNumber(namedArrayCount++);
        }
        arrays.add(array);
    }

    /** In the order declared, which is their order in memory. */
    public List<DataArray> arrays() {
        return Collections.unmodifiableList(arrays);
    }

    public void addText(Text text) {
        text.setNumber(texts.size());
        texts.add(text);
    }

    /** Every literal in the source, in order. A story needs only those that its code and data refer to. */
    public List<Text> texts() {
        return Collections.unmodifiableList(texts);
    }

    /** Those declared while economy mode was on. The list may be changed. */
    public List<Text> abbreviations() {
        return abbreviations;
    }

    /** Numbers the actions and replaces names in data by their values. Call it once every name is defined. */
    public void resolveData() {
        grammar.numberActions();
        // A machine with no header flag for the status line has this variable instead.
        Symbol statusLineFlag = symbols.find("sys_statusline_flag");
        if (identity.statusLineShowsTime()
                && statusLineFlag != null
                && statusLineFlag.meaning() instanceof Global flag
                && statusLineFlag.position() == SourceMap.NOWHERE) {
            flag.setInitial(Numeral.ONE);
        }
        for (Global global : globals.all()) {
            global.setInitial(global.initial().resolve());
        }
        for (Property property : world.commonProperties()) {
            property.setDefaultValue(property.defaultValue().resolve());
        }
        for (DataArray array : arrays) {
            resolveAll(array.entries());
        }
        for (GameObject object : world.objects()) {
            for (PropertyValue value : object.features().properties()) {
                resolveAll(value.values());
            }
        }
    }

    private static void resolveAll(Value[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i].resolve();
        }
    }

    /** Every value in the story's data, with repeats: the roots from which routines and strings are reached. */
    public List<Value> dataValues() {
        List<Value> values = storedValues();
        values.addAll(grammar.routines());
        for (Action action : grammar.actions()) {
            values.add(action.handler().resolve());
        }
        return values;
    }

    /** Those, and what the tokens of the grammar hold: every value that the story has outside its code. */
    public List<Value> valuesOutsideCode() {
        List<Value> values = dataValues();
        for (Verb verb : grammar.verbs()) {
            for (GrammarLine line : verb.lines()) {
                for (GrammarToken token : line.tokens()) {
                    values.add(token.data().resolve());
                }
            }
        }
        return values;
    }

    /** The values of the variables, arrays and properties, with repeats. */
    public List<Value> storedValues() {
        List<Value> values = new ArrayList<>();
        for (Global global : globals.all()) {
            values.add(global.initial());
        }
        for (Property property : world.commonProperties()) {
            values.add(property.defaultValue());
        }
        for (DataArray array : arrays) {
            Collections.addAll(values, array.entries());
        }
        for (GameObject object : world.objects()) {
            for (PropertyValue value : object.features().properties()) {
                Collections.addAll(values, value.values());
            }
        }
        return values;
    }

    /** The program as it is now. */
    public Snapshot snapshot() {
        Snapshot snapshot = new Snapshot(this);
        outline.saveIn(snapshot);
        symbols.saveIn(snapshot);
        globals.saveIn(snapshot);
        dictionary.saveIn(snapshot);
        grammar.saveIn(snapshot);
        identity.saveIn(snapshot);
        world.saveIn(snapshot);
        routines.forEach(routine -> routine.saveIn(snapshot));
        arrays.forEach(array -> array.saveIn(snapshot));
        snapshot.keep(routines);
        snapshot.keep(arrays);
        snapshot.keep(texts);
        snapshot.keep(abbreviations);
        snapshot.keep(moved);
        int savedCount = namedArrayCount;
        snapshot.add(() -> namedArrayCount = savedCount);
        return snapshot;
    }
}
