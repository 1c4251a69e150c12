package inform.analyzer.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the definition behind an entry of the story's tables of names. */
public final class Identifiers {
    private final Map<String, Symbol> bySpelling = new HashMap<>();

    public Identifiers(List<Symbol> symbols) {
        for (Symbol symbol : symbols) {
            switch (symbol.kind()) {
                case PROPERTY, ATTRIBUTE, ARRAY -> bySpelling.put(symbol.name(), symbol);
                case ACTION, FAKE_ACTION -> bySpelling.putIfAbsent(symbol.name().replace("##", ""), symbol);
                default -> {}
            }
        }
    }

    /** A name is followed by its aliases, each after a slash. */
    public Optional<Symbol> find(String spelling) {
        return Optional.ofNullable(bySpelling.get(spelling.split("/", 2)[0]));
    }
}
