package inform.analyzer.analysis;

import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Names symbols in a way that holds from one build to another. */
final class Identities {
    private Identities() {}

    /** @param byFile whether symbols of the same name in files of different names are different */
    static Map<String, Symbol> of(Program program, boolean byFile) {
        Map<String, Symbol> symbols = new LinkedHashMap<>();
        Map<String, Integer> namesakes = new HashMap<>();
        for (Symbol symbol : program.symbols()) {
            String file = byFile ? Place.identity(symbol.place().file()) : "";
            String name = (symbol.kind() + " " + symbol.name() + " " + file).toLowerCase(Locale.ROOT);
            symbols.put(name + " " + namesakes.merge(name, 1, Integer::sum), symbol);
        }
        return symbols;
    }
}
