package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.check.Scope;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.model.Operand;
import inform.model.Symbol;
import inform.model.SymbolTable;
import inform.source.Note;
import inform.source.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each of Inter's symbols one of the program's. Inter's names belong to packages and respect letter case, while
 * the program's do neither, so a name that is taken gets a number after it.
 */
final class Symbols {
    private static final String ACTION_MARK = "##";
    private static final int RANKS = 4;

    private final Site site;
    private final SymbolTable table;
    private final Map<Declaration, Symbol> symbols = new HashMap<>();
    private final Set<Symbol> taken = new HashSet<>();
    private int renamings;

    Symbols(Site site, List<Placed> lines) {
        this.site = site;
        this.table = site.program.symbols();
        Scope main = lines.get(0).scope().inside(lines.get(0).node());
        List<List<Declaration>> byRank = new ArrayList<>();
        for (int rank = 0; rank < RANKS; rank++) {
            byRank.add(new ArrayList<>());
        }
        for (Placed line : lines) {
            if (needsSymbol(line)) {
                byRank.get(rankOf(line, main)).add(line.declaration());
            }
        }
        for (List<Declaration> rank : byRank) {
            for (Declaration declaration : rank) {
                symbols.put(declaration, choose(declaration));
            }
        }
    }

    /** Translated symbols have first choice of names, and then those of the outermost package. */
    private static int rankOf(Placed line, Scope main) {
        return (line.node().has(Annotation.TRANSLATION) ? 0 : 2) + (line.scope() == main ? 0 : 1);
    }

    private static boolean needsSymbol(Placed line) {
        return switch (line.node().construct()) {
            case CONSTANT -> !line.declaration().isMetadata();
            case VARIABLE, INSTANCE, PROPERTY -> true;
            case TYPENAME -> line.declaration().original() == line.declaration();
            default -> line.node().isFunction();
        };
    }

    /** The name of the action that a constant such as {@code ##Take} stands for; null if it is not named so. */
    static @Nullable String actionName(Node node) {
        String name = node.translation();
        return name.startsWith(ACTION_MARK) ? name.substring(ACTION_MARK.length()) : null;
    }

    private Symbol choose(Declaration declaration) {
        Node node = declaration.node();
        String action = actionName(node);
        String name = action != null ? action + "__A" : node.translation();
        boolean anonymous = node.has(Annotation.ANONYMOUS);
        if (!anonymous && isBuiltIn(table.mention(name), node)) {
            return table.mention(name);
        }
        Symbol symbol = table.mention(anonymous ? "#" + name : name);
        while (symbol.isDefined() || !taken.add(symbol)) {
            symbol = table.mention(name + "__" + ++renamings);
        }
        if (anonymous) {
            table.forget(symbol);
        }
        return symbol;
    }

    /** Declaring {@code variable self} or {@code property name} is how a program reaches the language's own. */
    private static boolean isBuiltIn(Symbol symbol, Node node) {
        return switch (symbol.kind()) {
            case GLOBAL -> node.is(Construct.VARIABLE);
            case PROPERTY, INDIVIDUAL_PROPERTY -> node.is(Construct.PROPERTY);
            default -> false;
        };
    }

    /** A plug, or a symbol whose line has been left out, stands for whatever else has its name. */
    Symbol of(Declaration declaration) {
        Symbol chosen = symbols.get(declaration.original());
        Node node = declaration.node();
        return chosen != null ? chosen : table.mention(node.is(Construct.PLUG) ? node.text() : node.translation());
    }

    /** The name for a story to show; null if it is to show none. */
    @Nullable
    String visibleName(Declaration declaration) {
        return declaration.node().has(Annotation.ANONYMOUS)
                ? null
                : of(declaration).name();
    }

    void define(Declaration declaration, Symbol.Kind kind, Operand meaning) {
        Symbol symbol = of(declaration);
        Node node = declaration.node();
        if (symbol.isDefined()) {
            site.report(
                    Problem.DUPLICATE_NAME,
                    node,
                    "\"" + symbol + "\" is defined in Inform 6 text as well",
                    new Note(symbol.position(), "first defined here"));
        } else {
            symbol.define(kind, meaning, node.position());
        }
        // Inter is written by tools, which define much that a given story never uses.
        symbol.markUsed(node.position());
    }
}
