package inform.profile;

import inform.profile.Profile.Branch;
import inform.profile.Profile.Build;
import inform.profile.Profile.GrammarLine;
import inform.profile.Profile.Room;
import inform.profile.Profile.Routine;
import inform.profile.Profile.Stack;
import inform.profile.Profile.Statement;
import inform.profile.Profile.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Adds profiles together. */
final class Merger {
    private Merger() {}

    static Profile merge(List<Profile> all) {
        return new Profile(
                sum(all, Profile::builds, Build::id, (a, b) -> new Build(a.id(), a.story(), add(a.plays(), b.plays()))),
                sum(all, Profile::routines, routine -> List.of(routine.name(), routine.place()), Merger::sum),
                stacks(all),
                sum(
                        all,
                        Profile::texts,
                        text -> List.of(text.place(), text.owner(), text.text()),
                        (a, b) -> new Text(a.place(), a.owner(), a.text(), add(a.count(), b.count()))),
                sum(
                        all,
                        Profile::rooms,
                        room -> List.of(room.place(), room.name()),
                        (a, b) -> new Room(a.place(), a.name(), a.shortName(), add(a.count(), b.count()))),
                sum(
                        all,
                        Profile::grammar,
                        line -> List.of(line.place(), line.text()),
                        (a, b) -> new GrammarLine(a.place(), a.text(), add(a.count(), b.count()))),
                all.stream().flatMap(profile -> profile.commands().stream()).toList());
    }

    /** Records that have one key within one owner stay apart: the second is added to the others' second. */
    private static <O, T> List<T> sum(
            List<O> owners, Function<O, List<T>> records, Function<T, Object> key, BinaryOperator<T> plus) {
        Map<Object, T> sums = new LinkedHashMap<>();
        for (O owner : owners) {
            Map<Object, Integer> seen = new HashMap<>();
            for (T record : records.apply(owner)) {
                Object name = key.apply(record);
                sums.merge(List.of(name, seen.merge(name, 1, Integer::sum)), record, plus);
            }
        }
        return List.copyOf(sums.values());
    }

    private static Routine sum(Routine a, Routine b) {
        List<Statement> statements =
                sum(List.of(a, b), Routine::statements, each -> List.of(each.place(), each.column()), Merger::sum);
        return new Routine(
                a.name(), a.place(), add(a.calls(), b.calls()), add(a.instructions(), b.instructions()), statements);
    }

    private static Statement sum(Statement a, Statement b) {
        List<Branch> branches = sum(
                List.of(a, b),
                Statement::branches,
                branch -> "",
                (x, y) -> new Branch(add(x.taken(), y.taken()), add(x.notTaken(), y.notTaken())));
        long instructions = add(a.instructions(), b.instructions());
        return new Statement(a.place(), a.column(), a.original(), add(a.count(), b.count()), instructions, branches);
    }

    private static List<Stack> stacks(List<Profile> all) {
        List<Stack> sums = new ArrayList<>();
        Map<Object, Integer> indexes = new HashMap<>();
        for (Profile profile : all) {
            List<Integer> moved = new ArrayList<>();
            for (Stack stack : profile.stacks()) {
                int parent = stack.parent() == Stack.NO_PARENT ? Stack.NO_PARENT : moved.get(stack.parent());
                int index = indexes.computeIfAbsent(List.of(parent, stack.routine()), key -> sums.size());
                if (index == sums.size()) {
                    sums.add(new Stack(parent, stack.routine(), 0, 0));
                }
                Stack sum = sums.get(index);
                long instructions = add(sum.instructions(), stack.instructions());
                sums.set(index, new Stack(parent, stack.routine(), add(sum.calls(), stack.calls()), instructions));
                moved.add(index);
            }
        }
        return List.copyOf(sums);
    }

    private static long add(long a, long b) {
        return a + b < 0 ? Long.MAX_VALUE : a + b;
    }
}
