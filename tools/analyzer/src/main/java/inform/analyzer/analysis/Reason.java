package inform.analyzer.analysis;

import inform.analyzer.format.Text;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Mention;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why something is unused.
 *
 * @param id the same for programs to read
 */
public record Reason(String id, String words) {
    /** @param most how many referrers to name */
    public static Reason of(Usage usage, Symbol symbol, int most) {
        List<Mention> live = usage.program().mentionsOf(symbol).stream()
                .filter(mention -> usage.liveness().isLive(mention.from()))
                .toList();
        Optional<Reason> stored = live.stream()
                .flatMap(mention -> Stream.ofNullable(whereStored(usage, mention)))
                .findFirst();
        return stored.or(() -> Optional.ofNullable(live.isEmpty() ? null : neverObserved(usage, symbol)))
                .orElseGet(() -> unreached(usage, symbol, most));
    }

    private static @Nullable Reason whereStored(Usage usage, Mention mention) {
        Symbol into = mention.into();
        if (into != null) {
            return new Reason("stored-unread", "stored only in " + into.name() + ", which is never read");
        }
        if (mention.property() == 0) {
            return null;
        }
        Optional<Symbol> property = usage.program().debug().symbols(Kind.PROPERTY).stream()
                .filter(each -> each.value() == mention.property())
                .findFirst();
        String name = property.map(Symbol::name).orElse("property " + mention.property());
        boolean usedElsewhere = property.filter(usage.liveness()::isLive).isPresent();
        String owner = mention.from().name();
        return mention.to().isRoutine()
                ? new Reason("never-sent", name + " is never sent" + (usedElsewhere ? " to " + owner : ""))
                : new Reason("stored-unread", "stored only in " + owner + "." + name + ", which is never read");
    }

    private static @Nullable Reason neverObserved(Usage usage, Symbol symbol) {
        return switch (symbol.kind()) {
            case GLOBAL, ARRAY -> new Reason("never-read", "written but never read");
            case ATTRIBUTE -> new Reason("never-tested", "set but never tested");
            case PROPERTY ->
                isMethod(usage.program(), symbol)
                        ? new Reason("never-sent", "provided but never sent")
                        : new Reason("never-read", "given a value but never read");
            case ACTION, FAKE_ACTION -> new Reason("never-raised", "no grammar or code raises it");
            default -> null;
        };
    }

    private static boolean isMethod(Program program, Symbol property) {
        return program.mentionsOf(property).stream()
                .flatMap(provision -> program.mentionsBy(provision.from()).stream())
                .anyMatch(
                        held -> held.property() == property.value() && held.to().isRoutine());
    }

    private static Reason unreached(Usage usage, Symbol symbol, int most) {
        List<String> referrers = usage.referrers(symbol).stream()
                .map(from -> from.isRoutine() && !usage.isUnused(from) ? "dead code in " + from.name() : from.name())
                .toList();
        return referrers.isEmpty()
                ? new Reason("unreferenced", "nothing refers to it")
                : new Reason("unreached", "used only by " + Text.list(referrers, most));
    }
}
