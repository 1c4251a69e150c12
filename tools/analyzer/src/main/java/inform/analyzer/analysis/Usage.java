package inform.analyzer.analysis;

import inform.analyzer.model.Kind;
import inform.analyzer.model.Links;
import inform.analyzer.model.Mention;
import inform.analyzer.model.Program;
import inform.analyzer.model.Reference;
import inform.analyzer.model.Symbol;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Decides which definitions a program never uses. Routines need any references; the rest need exact ones. */
public final class Usage {
    private final Program program;
    private final Liveness liveness;
    private final Map<Symbol, Long> savings;

    public Usage(Program program, List<NamePattern> kept) {
        this.program = program;
        this.liveness = new Liveness(program, kept);
        this.savings = new Savings(program, this::isUnused).bySymbol();
    }

    public Program program() {
        return program;
    }

    public Liveness liveness() {
        return liveness;
    }

    /** Whether the evidence can tell if things of this kind are used. */
    public boolean canJudge(Kind kind) {
        return switch (kind) {
            case ROUTINE -> program.hasReferences();
            case ACTION, FAKE_ACTION -> program.knowsAccesses();
            case TABLE -> false;
            default -> program.isExact();
        };
    }

    /** Of what the compiler supplies, only routines can be judged. */
    public boolean canJudge(Symbol symbol) {
        return canJudge(symbol.kind()) && (symbol.isRoutine() || !symbol.isVeneer());
    }

    public boolean isUnused(Symbol symbol) {
        return canJudge(symbol) && !liveness.isLive(symbol);
    }

    /** What is unused, but for the veneer, which nobody can delete. */
    public List<Symbol> unused() {
        return program.symbols().stream()
                .filter(symbol -> !symbol.isVeneer() && isUnused(symbol))
                .toList();
    }

    /** The bytes that would leave the story with an unused symbol, if all that is unused were deleted. */
    public long saving(Symbol symbol) {
        return savings.getOrDefault(symbol, 0L);
    }

    /** As {@link #saving}, but a stripped routine has the size that it would have had. */
    public long deadBytes(Symbol symbol) {
        return saving(symbol) + (symbol.isStripped() ? symbol.extent().bytes() : 0);
    }

    /** The other symbols that refer to this one; if it is unused, they have to change when it goes. */
    public List<Symbol> referrers(Symbol symbol) {
        Stream<Symbol> heirs = symbol.kind() != Kind.CLASS
                ? Stream.empty()
                : program.debug().objects().stream()
                        .filter(object -> program.facts(object).classes().contains(symbol));
        return Stream.concat(program.mentionsOf(symbol).stream().map(Mention::from), heirs)
                .filter(from -> from != symbol && !from.isTable(Links.ACTIONS_TABLE))
                .distinct()
                .toList();
    }

    /** The shortest chain from a root that ends in a use of the symbol; empty if there is none. */
    public List<Reference> chain(Symbol symbol) {
        return canJudge(symbol) ? liveness.chain(symbol) : List.of();
    }
}
