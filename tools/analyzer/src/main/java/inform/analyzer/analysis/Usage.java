package inform.analyzer.analysis;

import inform.analyzer.model.Kind;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which definitions a program never uses. Routines need any references; the rest need exact ones. */
public final class Usage {
    private static final Set<Kind> JUDGED_WHEN_EXACT =
            EnumSet.of(Kind.GLOBAL, Kind.ARRAY, Kind.CONSTANT, Kind.PROPERTY, Kind.ATTRIBUTE, Kind.OBJECT, Kind.CLASS);

    private final Program program;
    private final List<NamePattern> kept;
    private final Liveness liveness;
    private final Set<Symbol> usedObjects;

    public Usage(Program program, List<NamePattern> kept) {
        this.program = program;
        this.kept = kept;
        this.liveness = new Liveness(program, kept);
        this.usedObjects = program.isExact() ? new ObjectUsage(program, this::isNamed).used() : Set.of();
    }

    public Program program() {
        return program;
    }

    public Liveness liveness() {
        return liveness;
    }

    /** Whether the evidence can tell if this symbol is used. */
    public boolean canJudge(Symbol symbol) {
        if (symbol.isRoutine()) {
            return program.hasReferences();
        }
        return program.isExact()
                && JUDGED_WHEN_EXACT.contains(symbol.kind())
                && !symbol.artificial()
                && symbol.place().origin() != Origin.VENEER;
    }

    public boolean isUnused(Symbol symbol) {
        if (!canJudge(symbol)) {
            return false;
        }
        if (symbol.kind().isObject()) {
            return !usedObjects.contains(symbol);
        }
        return symbol.kind().isData() ? !isNamed(symbol) : !liveness.isLive(symbol);
    }

    /** What is unused, but for the veneer, which nobody can delete. */
    public List<Symbol> unused() {
        return program.symbols().stream()
                .filter(symbol -> symbol.place().origin() != Origin.VENEER && isUnused(symbol))
                .toList();
    }

    /** The other symbols that refer to this one; if it is unused, they have to go when it does. */
    public List<Symbol> referrers(Symbol symbol) {
        return program.graph().incomingEdgesOf(symbol).stream()
                .map(Reference::from)
                .filter(from -> from != symbol)
                .distinct()
                .toList();
    }

    /** The shortest chain from a root that ends in a use of the symbol; empty if there is none. */
    public List<Reference> chain(Symbol symbol) {
        if (!symbol.kind().isData()) {
            return liveness.chain(symbol);
        }
        return liveMentions(symbol)
                .map(edge -> Stream.concat(liveness.chain(edge.from()).stream(), Stream.of(edge))
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private boolean isNamed(Symbol symbol) {
        return kept.stream().anyMatch(name -> name.matches(symbol.name()))
                || liveMentions(symbol).findAny().isPresent();
    }

    private Stream<Reference> liveMentions(Symbol symbol) {
        return program.graph().incomingEdgesOf(symbol).stream()
                .filter(edge ->
                        edge.from() != symbol && liveness.isLive(edge.from()) && !isEmbeddedIn(edge.from(), symbol));
    }

    private boolean isEmbeddedIn(Symbol routine, Symbol owner) {
        return routine.isRoutine()
                && routine.artificial()
                && owner.kind().isObject()
                && program.graph().containsEdge(owner, routine);
    }
}
