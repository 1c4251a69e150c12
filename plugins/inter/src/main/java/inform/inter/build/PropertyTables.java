package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Type;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stores the properties of instances that are numbers. Each permission has an array, and one routine finds the entry
 * for a type, an instance and a property.
 */
final class PropertyTables {
    /** Takes type, owner and property; returns the address of the value, or 0 if there is none. */
    static final String FIND = "Inter__Find";

    private static final Local TYPE = Local.of(0);
    private static final Local OWNER = Local.of(1);
    private static final Local PROPERTY = Local.of(2);

    private final Site site;
    private final Symbols symbols;
    private final Terms terms;
    private final Kinds kinds;
    private final Properties properties;
    /** For each family and property, the cases that find an instance's entry. */
    private final Map<Declaration, Map<Declaration, List<Stmt.Case>>> cases = new LinkedHashMap<>();

    private final Set<Declaration> heldByObjects = new HashSet<>();
    private final Set<List<Declaration>> stored = new HashSet<>();

    PropertyTables(Site site, Symbols symbols, Terms terms, Kinds kinds, Properties properties) {
        this.site = site;
        this.symbols = symbols;
        this.terms = terms;
        this.kinds = kinds;
        this.properties = properties;
    }

    void build() {
        for (Placed permission : properties.permissions()) {
            if (kinds.isOfObjects(permission.owner().type())) {
                heldByObjects.add(permission.subject());
            } else if (symbols.of(permission.subject()).kind() == Symbol.Kind.ATTRIBUTE) {
                site.badValue(permission.node(), "Only an object can have an attribute");
            } else {
                store(permission);
            }
        }
        if (!isEmpty()) {
            defineFinder(properties.permissions().get(0).node().position());
        }
    }

    boolean isEmpty() {
        return cases.isEmpty();
    }

    /** The families of numbered instances that have this property. */
    List<Declaration> familiesWith(Declaration property) {
        List<Declaration> families = new ArrayList<>(cases.keySet());
        families.removeIf(family -> !cases.getOrDefault(family, Map.of()).containsKey(property));
        return families;
    }

    boolean isHeldByObjects(Declaration property) {
        return heldByObjects.contains(property);
    }

    private void store(Placed permission) {
        Declaration owner = permission.owner();
        Declaration property = permission.subject();
        Node node = permission.node();
        List<Declaration> instances =
                owner.is(Construct.INSTANCE) ? List.of(owner) : kinds.within(owner, Construct.INSTANCE);
        boolean isGiven = node.value() != Term.Undefined.VALUE;
        DataArray array = isGiven ? givenList(permission, instances.size()) : newList(instances.size(), node);
        List<Stmt.Case> found = cases.computeIfAbsent(owner.type().root(), key -> new LinkedHashMap<>())
                .computeIfAbsent(property, key -> new ArrayList<>());
        int wordSize = site.target.wordSize();
        for (int index = 0; array != null && index < instances.size(); index++) {
            Declaration instance = instances.get(index);
            if (!stored.add(List.of(instance, property))) {
                continue;
            }
            // The first word of a list is its bound, whether as an entry or as a header.
            int entry = array.kind() == DataArray.Kind.TABLE ? index : index + 1;
            Placed value = valueFor(instance, property);
            if (value != null || !isGiven) {
                array.entries()[entry] =
                        value != null ? terms.value(value) : properties.defaultFor(property.type(), node);
            }
            Stmt address = returning(new Displaced(array, (index + 1) * wordSize), node.position());
            found.add(caseOf(List.of(instance), address));
        }
    }

    private DataArray newList(int count, Node line) {
        DataArray array = new DataArray(null, DataArray.Kind.TABLE, false, line.position());
        array.fill(count, zeros(new Value[0], count));
        site.program.addArray(array);
        return array;
    }

    private @Nullable DataArray givenList(Placed permission, int count) {
        int wordSize = site.target.wordSize();
        if (Terms.known(terms.value(permission)) instanceof DataArray array
                && array.kind().entrySize(wordSize) == wordSize
                && array.sizeInBytes(wordSize) > count * wordSize) {
            array.fill(array.length(), zeros(array.entries(), Math.min(array.length(), count + 1)));
            return array;
        }
        site.badValue(permission.node(), "The storage must be a list of words: a bound, then " + count + " values");
        return null;
    }

    /** The entries, padded to at least this length. */
    private static Value[] zeros(Value[] entries, int length) {
        Value[] padded = Arrays.copyOf(entries, Math.max(length, entries.length));
        Arrays.fill(padded, entries.length, padded.length, Numeral.ZERO);
        return padded;
    }

    /** The instance's own value, or else that of the nearest of its types to have one. */
    private @Nullable Placed valueFor(Declaration instance, Declaration property) {
        List<Placed> lines = properties.linesOf(instance, Construct.PROPERTY_VALUE);
        for (Type type = instance.type(); type != null; type = type.parent()) {
            lines.addAll(properties.linesOf(Objects.requireNonNull(type.enumeration()), Construct.PROPERTY_VALUE));
        }
        lines.removeIf(line -> line.subject() != property);
        return lines.isEmpty() ? null : lines.get(0);
    }

    private void defineFinder(int position) {
        List<Stmt.Case> families = new ArrayList<>();
        cases.forEach((family, byProperty) -> {
            List<Stmt.Case> held = new ArrayList<>();
            byProperty.forEach((property, owners) ->
                    held.add(caseOf(List.of(property), new Stmt.Switch(OWNER, owners, true, position))));
            Stmt search = new Stmt.Switch(PROPERTY, held, true, position);
            List<Declaration> types = kinds.within(family, Construct.TYPENAME);
            if (!types.isEmpty()) {
                families.add(caseOf(types, search, returning(Numeral.ZERO, position)));
            }
        });
        Stmt ofObject = returning(new Expr.Binary(Operator.PROPERTY_ADDRESS, OWNER, PROPERTY), position);
        Stmt body = new Stmt.Block(List.of(new Stmt.Switch(TYPE, families, true, position), ofObject), position);
        Routine routine = site.program.addRoutine(FIND);
        routine.define(new Routine.Definition(
                List.of("type", "owner", "property"),
                body,
                0,
                Routine.Origin.LIBRARY,
                false,
                false,
                position,
                position));
        site.program.symbols().predefine(FIND, Symbol.Kind.ROUTINE, routine);
    }

    private Stmt.Case caseOf(List<Declaration> chosen, Stmt... body) {
        List<Stmt.Choice> choices = new ArrayList<>();
        for (Declaration each : chosen) {
            choices.add(new Stmt.Choice(symbols.of(each), null));
        }
        return new Stmt.Case(choices, new Stmt.Block(List.of(body), body[0].position()), body[0].position());
    }

    private static Stmt returning(Expr value, int position) {
        return new Stmt.Command(Stmt.Command.Kind.RETURN, List.of(value), position);
    }
}
