package inform.parser.core;

import inform.lexer.Keyword;
import inform.model.Global;
import inform.model.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * All that one directive leaves for later ones, other than in the program. It is kept here and not in the classes that
 * use it, so that a checkpoint can copy it.
 */
public final class Carried {
    /** An {@code If...} whose {@code Endif} is still to come. */
    public record OpenCondition(int position, boolean inSecondPart) {}

    public final Deque<OpenCondition> conditions = new ArrayDeque<>();
    public final Set<Global> initialisedGlobals = new HashSet<>();
    public final Generations generations = new Generations();

    /** The names that {@code Replace} has been given. */
    public final Set<Symbol> replaced = new HashSet<>();

    /** For {@code Replace Name OldName}: the name that the next definition also gets. */
    public final Map<Symbol, Symbol> renamed = new HashMap<>();

    /** Names whose first definition has been renamed. Until the game defines them, a system file may. */
    public final Set<Symbol> openToLibraries = new HashSet<>();

    final Set<Keyword> replacedFunctions = EnumSet.noneOf(Keyword.class);

    public long propertyValues;

    /** The name after the keyword of the latest declaration, which is usually the one declared; or "". */
    public String subject = "";

    /** As at the start of a program. */
    public Carried() {}

    public Carried copy() {
        Carried copy = new Carried();
        copy.conditions.addAll(conditions);
        copy.initialisedGlobals.addAll(initialisedGlobals);
        copy.generations.addAll(generations);
        copy.replaced.addAll(replaced);
        copy.renamed.putAll(renamed);
        copy.openToLibraries.addAll(openToLibraries);
        copy.replacedFunctions.addAll(replacedFunctions);
        copy.propertyValues = propertyValues;
        copy.subject = subject;
        return copy;
    }
}
