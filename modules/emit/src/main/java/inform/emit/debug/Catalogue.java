package inform.emit.debug;

import inform.emit.Layout;
import inform.emit.debug.Entry.Kind;
import inform.model.Action;
import inform.model.DataArray;
import inform.model.ForwardReference;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Property;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.tree.Expr;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which named records a debug file has, and finds the one for a symbol or a thing. */
final class Catalogue {
    private static final String ACTION_SUFFIX = "__A";

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Object, Entry> bySubject = new IdentityHashMap<>();
    private final Map<Integer, Entry> propertiesByNumber = new HashMap<>();
    private final Map<Integer, Entry> attributesByNumber = new HashMap<>();
    private final Map<Integer, Entry> actionsByNumber = new HashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();

    Catalogue(Program program, Layout layout, SourceMap sources) {
        for (Symbol symbol : program.symbols().all()) {
            boolean privateToVeneer = symbol.kind() == Symbol.Kind.CONSTANT
                    && symbol.position() != SourceMap.NOWHERE
                    && sources.fileAt(symbol.position()).isVeneer();
            if (!privateToVeneer) {
                addSymbol(symbol, program.symbols().isCurrent(symbol));
            }
        }
        add(Kind.PROPERTY, "inheritance class", true, Numeral.of(Property.CLASSES), SourceMap.NOWHERE);
        add(
                Kind.PROPERTY,
                "instance variables table address (Z-code)",
                true,
                Numeral.of(Property.INDIVIDUALS),
                SourceMap.NOWHERE);
        addObjects(program);
        addActions(program.grammar().actions(), Kind.ACTION);
        addActions(program.grammar().fakeActions(), Kind.FAKE_ACTION);
        addArrays(program, layout);
        addRoutines(program, layout);
        for (Symbol symbol : program.symbols().all()) {
            Entry entry = bySubject.get(symbol.meaning());
            if (entry != null) {
                bySubject.putIfAbsent(symbol, entry);
            }
        }
    }

    List<Entry> entries() {
        return entries;
    }

    /** The record of a symbol, routine, object, array, action or global, if it has one. */
    @Nullable
    Entry find(Object subject) {
        return bySubject.get(subject);
    }

    /** The record of a property's first name. */
    @Nullable
    Entry property(int number) {
        return propertiesByNumber.get(number);
    }

    /** The record of an expression that is just a name. */
    @Nullable
    Entry named(Expr expression) {
        Object subject = expression instanceof ForwardReference reference ? reference.symbol() : expression;
        return find(subject instanceof Symbol symbol && symbol.meaning() instanceof Global global ? global : subject);
    }

    /** The property, attribute or action that has a constant expression for its number. */
    @Nullable
    Entry numbered(Kind kind, Expr expression) {
        if (!(Trees.constant(expression) instanceof Numeral number)) {
            return null;
        }
        return switch (kind) {
            case PROPERTY -> propertiesByNumber.get(number.value());
            case ATTRIBUTE -> attributesByNumber.get(number.value());
            case ACTION -> actionsByNumber.get(number.value());
            default -> null;
        };
    }

    /** Routines, objects, arrays and actions are left for the lists that also have the nameless ones. */
    private void addSymbol(Symbol symbol, boolean current) {
        Kind kind =
                switch (symbol.kind()) {
                    case CONSTANT -> isAction(symbol) ? null : Kind.CONSTANT;
                    case GLOBAL -> Kind.GLOBAL;
                    case ATTRIBUTE -> Kind.ATTRIBUTE;
                    case PROPERTY, INDIVIDUAL_PROPERTY -> Kind.PROPERTY;
                    case OBJECT -> symbol.meaning() instanceof GameObject ? null : Kind.OBJECT;
                    default -> null;
                };
        boolean redefinedSetting = !current && symbol.position() == SourceMap.NOWHERE;
        if (kind == null || redefinedSetting) {
            return;
        }
        Entry entry = add(kind, symbol.name(), false, current ? symbol.meaning() : null, symbol.position());
        bySubject.put(symbol, entry);
        if (kind == Kind.GLOBAL && (symbol.position() != SourceMap.NOWHERE || find(symbol.meaning()) == null)) {
            bySubject.put(symbol.meaning(), entry);
        } else if (kind != Kind.CONSTANT && symbol.meaning() instanceof Numeral number && entry.isNumbered()) {
            Map<Integer, Entry> byNumber = kind == Kind.PROPERTY ? propertiesByNumber : attributesByNumber;
            Entry other = byNumber.get(number.value());
            byNumber.put(number.value(), other == null || entry.position < other.position ? entry : other);
        }
    }

    private static boolean isAction(Symbol symbol) {
        return symbol.meaning() instanceof Action action
                && symbol.name().equalsIgnoreCase(action.name() + ACTION_SUFFIX);
    }

    private void addObjects(Program program) {
        for (GameObject object : program.world().objects()) {
            String name = object.name();
            addThing(
                    object.isClass() ? Kind.CLASS : Kind.OBJECT,
                    name != null ? name : "nameless_obj__" + object.number(),
                    name == null,
                    object,
                    object.position());
        }
    }

    private void addActions(List<Action> actions, Kind kind) {
        for (Action action : actions) {
            addThing(
                    kind, "##" + action.name(), false, action, action.isFake() ? action.position() : SourceMap.NOWHERE);
            actionsByNumber.put(action.number(), bySubject.get(action));
        }
    }

    private void addArrays(Program program, Layout layout) {
        for (DataArray array : program.arrays()) {
            String name = array.name();
            if (name != null && layout.knows(array)) {
                addThing(Kind.ARRAY, name, false, array, array.position());
            }
        }
    }

    /** The author's routines all have records; the compiler's only if they are in the story. */
    private void addRoutines(Program program, Layout layout) {
        for (Routine routine : program.routines()) {
            if (routine.isDefined()
                    && (layout.knows(routine) || routine.definition().origin() != Routine.Origin.VENEER)) {
                Symbol symbol = program.symbols().find(routine.name());
                addThing(
                        Kind.ROUTINE,
                        routine.name(),
                        symbol == null,
                        routine,
                        routine.definition().position());
            }
        }
    }

    private void addThing(Kind kind, String name, boolean artificial, Operand thing, int position) {
        bySubject.put(thing, add(kind, name, artificial, thing, position));
    }

    private Entry add(Kind kind, String name, boolean artificial, @Nullable Operand meaning, int position) {
        String key = kind.element + " " + name;
        int occurrence = namesakes.getOrDefault(key, 0);
        namesakes.put(key, occurrence + 1);
        Entry entry = new Entry(kind, name, artificial, occurrence, meaning, position);
        entries.add(entry);
        return entry;
    }
}
