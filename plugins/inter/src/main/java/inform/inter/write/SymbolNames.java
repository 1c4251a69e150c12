package inform.inter.write;

import inform.inter.syntax.Spelling;
import inform.model.Program;
import inform.model.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives everything in a program a name in the package {@code main}. What the compiler itself supplies, such as
 * {@code self} or a veneer routine, is reached through a plug instead.
 */
final class SymbolNames {
    private static final String MAIN = "/main/";

    private final Map<Object, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final Set<String> plugs = new LinkedHashSet<>();
    private final String connectors;
    private boolean isInFunction;

    /** The program's own names are set aside first, so that those made up here give way to them. */
    SymbolNames(Program program) {
        for (Symbol symbol : program.symbols().all()) {
            taken.add(symbol.name().toLowerCase(Locale.ROOT));
        }
        connectors = fresh("connectors");
    }

    /** Has a thing keep the name that it has in the source. */
    void keep(Object thing, String name) {
        names.put(thing, name);
    }

    void invent(Object thing, String hint) {
        names.put(thing, fresh(hint));
    }

    /** A name that nothing else has, as like the hint as can be. */
    String fresh(String hint) {
        String stem = hint.replaceAll("[^A-Za-z0-9_]+", "_");
        stem = Spelling.isName(stem) ? stem : "_" + stem;
        String name = stem;
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name = stem + "_" + (lastNumbers.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    boolean has(Object thing) {
        return names.containsKey(thing);
    }

    String of(Object thing) {
        return Objects.requireNonNull(names.get(thing));
    }

    /** The URL of a thing that has a name here; otherwise that of a plug for its name in the compiler. */
    String url(Object thing) {
        String name = names.get(thing);
        if (name != null) {
            return urlOf(name);
        }
        plugs.add(thing.toString());
        return MAIN + connectors + "/" + thing;
    }

    /** Inform's tool cannot follow a URL to a later line of the package that it is in, so there a name serves. */
    String urlOf(String name) {
        return isInFunction || !Spelling.isPlainValue(name) ? MAIN + name : name;
    }

    void setInFunction(boolean inFunction) {
        isInFunction = inFunction;
    }

    void writePlugs(Output out) {
        if (!plugs.isEmpty()) {
            out.heading("What the compiler supplies");
            out.open("package " + connectors + " _linkage");
            plugs.forEach(name -> out.line("plug " + name + " ~~> " + Spelling.quoted(name)));
            out.close();
        }
    }
}
