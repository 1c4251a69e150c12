package inform.player.record;

import inform.analyzer.model.CodeMap;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Symbol;
import inform.player.machine.Decoded;
import inform.player.machine.Fault;
import inform.profile.Profile;
import inform.profile.Profile.Branch;
import inform.profile.Profile.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Makes a profile of what was recorded. */
final class Profiler {
    private final Recorder recorder;
    private final Map<Integer, Long> calls = new TreeMap<>();
    private final Map<Integer, Long> instructions = new HashMap<>();
    private final Map<Integer, Symbol> symbols = new HashMap<>();

    Profiler(Recorder recorder) {
        this.recorder = recorder;
        for (CallTree.Node node : recorder.tree.nodes) {
            calls.merge(node.routine, node.calls, Long::sum);
            instructions.merge(node.routine, node.instructions, Long::sum);
        }
    }

    Profile profile(Profile.Build build) {
        Source source = recorder.source;
        List<Profile.Routine> routines = source == null ? new ArrayList<>() : namedRoutines(source);
        for (int address : calls.keySet()) {
            if (!symbols.containsKey(address)) {
                routines.add(routine(nameOf(address), Profile.Place.NONE, address, List.of()));
            }
        }
        return new Profile(
                List.of(build),
                routines,
                recorder.tree.nodes.stream().map(this::stack).toList(),
                source == null ? List.of() : new Texts(source, recorder).list(),
                source == null ? List.of() : source.rooms().list(),
                source == null ? List.of() : source.grammar().list(),
                recorder.commands);
    }

    private String nameOf(int address) {
        Symbol symbol = symbols.get(address);
        return symbol == null ? Fault.hex(address) : symbol.name();
    }

    private Profile.Stack stack(CallTree.Node node) {
        return new Profile.Stack(
                Objects.requireNonNull(node.parent).index, nameOf(node.routine), node.calls, node.instructions);
    }

    private Profile.Routine routine(String name, Profile.Place place, int address, List<Statement> statements) {
        return new Profile.Routine(
                name, place, calls.getOrDefault(address, 0L), instructions.getOrDefault(address, 0L), statements);
    }

    private List<Profile.Routine> namedRoutines(Source source) {
        Map<Symbol, Map<Object, List<CodeMap.Stretch>>> written = new HashMap<>();
        for (CodeMap.Stretch stretch : source.debug().code().stretches()) {
            if (stretch.isStatement() && stretch.place().line() != 0) {
                written.computeIfAbsent(stretch.source(), routine -> new LinkedHashMap<>())
                        .computeIfAbsent(List.of(stretch.place(), stretch.column()), key -> new ArrayList<>())
                        .add(stretch);
            }
        }
        List<Profile.Routine> routines = new ArrayList<>();
        for (Symbol symbol : source.debug().symbols(Kind.ROUTINE)) {
            // Of several names for one body, the first has its calls.
            boolean hasBody = !symbol.isStripped() && symbols.putIfAbsent(symbol.address(), symbol) == null;
            if (hasBody || written.containsKey(symbol)) {
                List<Statement> statements = written.getOrDefault(symbol, Map.of()).values().stream()
                        .map(parts -> statement(source, parts))
                        .toList();
                routines.add(routine(
                        symbol.name(), Source.placeOf(symbol.place()), hasBody ? symbol.address() : -1, statements));
            }
        }
        return routines;
    }

    /** Parts in one routine may follow one another, so only the busiest counts. Those in different routines add up. */
    private Statement statement(Source source, List<CodeMap.Stretch> parts) {
        Map<Symbol, Long> countByHost = new HashMap<>();
        List<Branch> branches = new ArrayList<>();
        long total = 0;
        for (CodeMap.Stretch part : parts) {
            countByHost.merge(part.host(), countAt(part.address()).runs(), Math::max);
            for (Decoded instruction : source.instructions(part)) {
                Recorder.Count count = countAt(instruction.address);
                total += count.runs();
                if (instruction.isConditional()) {
                    branches.add(new Branch(count.branchesTaken(), count.runs() - count.branchesTaken()));
                }
            }
        }
        CodeMap.Stretch first = parts.get(0);
        long count = countByHost.values().stream().mapToLong(Long::longValue).sum();
        return new Statement(
                Source.placeOf(first.place()),
                first.column(),
                Source.placeOf(first.original()),
                count,
                total,
                branches);
    }

    private Recorder.Count countAt(int address) {
        return recorder.instructions.getOrDefault(address, Recorder.Count.NEVER);
    }
}
