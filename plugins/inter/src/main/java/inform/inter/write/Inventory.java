package inform.inter.write;

import inform.inter.check.Counterparts;
import inform.model.Action;
import inform.model.DataArray;
import inform.model.GameObject;
import inform.model.Program;
import inform.model.Property;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.World;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a program defines itself, leaving out what is predefined and what the veneer has added. All of it gets a name. */
final class Inventory {
    final List<Routine> routines = new ArrayList<>();
    final List<DataArray> arrays = new ArrayList<>();
    final List<GameObject> objects = new ArrayList<>();
    final List<Property> properties = new ArrayList<>();
    final List<Symbol> constants = new ArrayList<>();
    final SymbolNames names;
    final StandardForms standardForms;
    /** The enumeration whose instances are objects. */
    final String objectKind;

    private final Program program;
    private final SourceMap sources;
    private final Set<Object> anonymous = new HashSet<>();

    Inventory(Program program, SourceMap sources, StandardForms standardForms) {
        this.standardForms = standardForms;
        this.program = program;
        this.sources = sources;
        this.names = new SymbolNames(program);
        this.objectKind = names.fresh("K_object");
        World world = program.world();
        for (Routine routine : program.definedRoutines()) {
            if (routine.definition().origin() != Routine.Origin.VENEER) {
                routines.add(named(routine, routine.name(), "routine"));
            }
        }
        for (DataArray array : program.arrays()) {
            if (isOwn(array.position())) {
                arrays.add(named(array, array.name(), "list"));
            }
        }
        for (GameObject object : world.objects()) {
            if (object.number() > World.METACLASS_COUNT) {
                objects.add(named(object, object.name(), "object_" + object.number()));
            }
        }
        program.globals().declared().forEach(global -> names.keep(global, global.name()));
        world.commonProperties().forEach(this::addProperty);
        world.individualProperties().forEach(this::addProperty);
        program.symbols().all().forEach(this::addConstant);
    }

    private boolean isOwn(int position) {
        return position != SourceMap.NOWHERE && !sources.fileAt(position).isVeneer();
    }

    private <T> T named(T thing, @Nullable String name, String hint) {
        Symbol symbol = name == null ? null : program.symbols().find(name);
        if (name != null && symbol != null && symbol.meaning() == thing) {
            names.keep(thing, name);
        } else {
            names.invent(thing, name != null ? name : hint);
            anonymous.add(thing);
        }
        return thing;
    }

    private void addProperty(Property property) {
        Symbol symbol = program.symbols().find(property.toString());
        if (symbol != null && (isOwn(symbol.position()) || isProvided(property))) {
            names.keep(property, property.toString());
            properties.add(property);
        }
    }

    /** A permission cannot name a plug, so one of the language's own properties is declared if an object has it. */
    private boolean isProvided(Property property) {
        return objects.stream().anyMatch(object -> object.features().find(property) != null);
    }

    private void addConstant(Symbol symbol) {
        boolean isGrammarSetting = Counterparts.GRAMMAR_SETTINGS.stream().anyMatch(symbol.name()::equalsIgnoreCase);
        if (symbol.kind() != Symbol.Kind.CONSTANT
                || !isOwn(symbol.position())
                || symbol.meaning() instanceof Action && symbol.name().endsWith("__A")
                || isGrammarSetting) {
            return;
        }
        if (program.symbols().isCurrent(symbol)) {
            names.keep(symbol, symbol.name());
        } else {
            names.invent(symbol, symbol.name());
            anonymous.add(symbol);
        }
        constants.add(symbol);
        // Equal literals are different strings, so every use of this one must go through its name.
        if (symbol.meaning() instanceof Text text && text.use() == Text.Use.LOW_STRING && !names.has(text)) {
            names.keep(text, names.of(symbol));
        }
    }

    @Nullable
    Symbol find(String name) {
        return program.symbols().find(name);
    }

    boolean isAnonymous(Object thing) {
        return anonymous.contains(thing);
    }
}
