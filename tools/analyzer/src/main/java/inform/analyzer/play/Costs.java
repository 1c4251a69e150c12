package inform.analyzer.play;

import inform.analyzer.model.Place;
import inform.analyzer.model.Symbol;
import inform.profile.Profile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the instructions of some plays went. Each list has the costliest first. */
public final class Costs {
    /**
     * A routine as the story has it, with whatever was inlined in it.
     *
     * @param original what {@code Origsource} says of it
     */
    public record Routine(
            String name, Place place, @Nullable Place original, long calls, long own, long total) {}

    /** A line of source, wherever its code has been put. */
    public record Line(Place place, @Nullable Place original, String routine, long count, long instructions) {
        Line with(Line other) {
            return new Line(place, original, routine, Math.max(count, other.count), instructions + other.instructions);
        }
    }

    /** All the times that one thing was typed. */
    public record Command(String text, long times, long most, long instructions) {
        Command plus(Command other) {
            return new Command(
                    text, times + other.times, Math.max(most, other.most), instructions + other.instructions);
        }
    }

    private final Plays plays;
    private final Predicate<Place> wanted;
    private final CallTree tree;

    public Costs(Plays plays, Predicate<Place> wanted) {
        this.plays = plays;
        this.wanted = wanted;
        this.tree = new CallTree(plays.profile());
    }

    public Plays plays() {
        return plays;
    }

    public CallTree tree() {
        return tree;
    }

    public long instructions() {
        return plays.profile().instructions();
    }

    public List<Routine> routines() {
        return plays.profile().routines().stream()
                .filter(routine -> routine.calls() > 0 || routine.instructions() > 0)
                .map(this::routine)
                .filter(routine -> isWanted(routine.place(), routine.original()))
                .sorted(Comparator.comparingLong(routine -> -routine.own()))
                .toList();
    }

    private Routine routine(Profile.Routine routine) {
        Place original = routine.statements().stream()
                .flatMap(statement -> Stream.ofNullable(originalOf(statement)))
                .findFirst()
                .orElse(null);
        Place place = Symbol.isGenerated(routine.name()) ? Place.VENEER : plays.place(routine.place());
        long total = Math.max(routine.instructions(), tree.totalOf(routine.name()));
        return new Routine(routine.name(), place, original, routine.calls(), routine.instructions(), total);
    }

    public List<Line> lines() {
        Map<Place, Line> lines = new LinkedHashMap<>();
        for (Profile.Routine routine : plays.profile().routines()) {
            for (Profile.Statement each : routine.statements()) {
                Line line = new Line(
                        plays.place(each.place()), originalOf(each), routine.name(), each.count(), each.instructions());
                if (each.instructions() > 0 && isWanted(line.place(), line.original())) {
                    lines.merge(line.place(), line, Line::with);
                }
            }
        }
        return lines.values().stream()
                .sorted(Comparator.comparingLong(line -> -line.instructions()))
                .toList();
    }

    /** By the slowest time that each was typed, which is the wait that a player notices. */
    public List<Command> commands() {
        Map<String, Command> commands = new LinkedHashMap<>();
        for (Profile.Command each : plays.profile().commands()) {
            commands.merge(
                    each.text(), new Command(each.text(), 1, each.instructions(), each.instructions()), Command::plus);
        }
        return commands.values().stream()
                .sorted(Comparator.comparingLong(command -> -command.most()))
                .toList();
    }

    private boolean isWanted(Place place, @Nullable Place original) {
        return wanted.test(place) || original != null && wanted.test(original);
    }

    private @Nullable Place originalOf(Profile.Statement statement) {
        return statement.original().file().isEmpty() ? null : plays.place(statement.original());
    }
}
