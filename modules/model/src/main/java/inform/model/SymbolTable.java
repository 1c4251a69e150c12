package inform.model;

import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every name in the program. Letter case does not count. */
public final class SymbolTable {
    private final Map<String, Symbol> byName = new HashMap<>(4096);
    private final List<Symbol> inOrder = new ArrayList<>();

    private final Outline outline;

    SymbolTable(Outline outline) {
        this.outline = outline;
    }

    /** The symbol of this name, which is created undefined if this is its first mention. */
    public Symbol mention(String name) {
        String key = keyOf(name);
        Symbol symbol = byName.get(key);
        if (symbol == null) {
            symbol = new Symbol(name, outline);
            byName.put(key, symbol);
            inOrder.add(symbol);
        }
        return symbol;
    }

    /** The symbol of this name, if it has been defined. */
    public @Nullable Symbol find(String name) {
        Symbol symbol = byName.get(keyOf(name));
        return symbol != null && symbol.isDefined() ? symbol : null;
    }

    /** Defines one of the compiler's own symbols. */
    public Symbol predefine(String name, Symbol.Kind kind, Operand meaning) {
        Symbol symbol = mention(name);
        symbol.define(kind, meaning, SourceMap.NOWHERE);
        symbol.markUsed(SourceMap.NOWHERE);
        return symbol;
    }

    public void predefineConstant(String name, int value) {
        predefine(name, Symbol.Kind.CONSTANT, Numeral.of(value));
    }

    /** Frees a name for a new definition. Earlier uses keep the old symbol, and so the old value. */
    public void forget(Symbol symbol) {
        byName.remove(keyOf(symbol.name()));
    }

    /** Whether the name still stands for this symbol. */
    public boolean isCurrent(Symbol symbol) {
        return byName.get(keyOf(symbol.name())) == symbol;
    }

    /** In order of first mention, undefined and forgotten ones included. */
    public List<Symbol> all() {
        return Collections.unmodifiableList(inOrder);
    }

    private static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    void saveIn(Snapshot snapshot) {
        snapshot.keep(byName);
        snapshot.keep(inOrder);
        inOrder.forEach(each -> each.saveIn(snapshot));
    }
}
