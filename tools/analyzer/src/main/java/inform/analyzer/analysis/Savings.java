package inform.analyzer.analysis;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Ledger;
import inform.analyzer.model.ObjectFacts;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What deleting everything unused would save. A string or word that anything live shares would stay. */
final class Savings {
    private final Predicate<Symbol> isUnused;
    private final Map<Integer, Symbol> unusedProperties = new HashMap<>();
    private final Map<Symbol, Long> bySymbol = new HashMap<>();

    Savings(Program program, Predicate<Symbol> isUnused) {
        this.isUnused = isUnused;
        program.debug().symbols(Kind.PROPERTY).stream()
                .collect(Collectors.groupingBy(Symbol::value))
                .forEach((number, names) -> {
                    if (names.stream().allMatch(isUnused)) {
                        unusedProperties.put(number, names.get(0));
                    }
                });
        program.ledger().charges().forEach(this::add);
        program.debug().objects().stream()
                .filter(isUnused.negate())
                .forEach(object -> addEntries(program.facts(object), program.debug()));
    }

    Map<Symbol, Long> bySymbol() {
        return bySymbol;
    }

    private void add(Ledger.Charge charge) {
        List<Symbol> savers = charge.users().stream()
                .flatMap(user -> Stream.ofNullable(
                        isUnused.test(user.symbol()) ? user.symbol() : unusedProperties.get(user.property())))
                .toList();
        for (int i = 0; savers.size() == charge.users().size() && i < savers.size(); i++) {
            bySymbol.merge(savers.get(i), charge.shareOf(i), Long::sum);
        }
    }

    /** An unused property takes room in the table of every live object that provides it. */
    private void addEntries(ObjectFacts facts, DebugFile debug) {
        facts.properties().forEach((number, values) -> {
            Symbol property = unusedProperties.get(number);
            if (property != null) {
                boolean common = number < debug.firstIndividualProperty();
                bySymbol.merge(property, debug.machine().propertyBytes(common, values), Long::sum);
            }
        });
    }
}
