package inform.analyzer.play;

import inform.analyzer.analysis.Usage;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import inform.profile.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What some plays reached, and what they did not: lines, routines, texts, rooms and grammar. */
public final class Coverage {
    /**
     * A line that has code.
     *
     * @param count that of its busiest statement
     * @param isPartial whether one of its statements ran and another never did
     */
    public record Line(long count, boolean isPartial, long instructions) {
        Line with(Line other) {
            return new Line(
                    Math.max(count, other.count),
                    isPartial || other.isPartial || count > 0 != other.count > 0,
                    instructions + other.instructions);
        }
    }

    /**
     * A routine.
     *
     * @param calls how often it ran; if it was inlined, how often its first statement that ran did
     */
    public record Routine(String name, Place place, long calls, SortedMap<Integer, Line> lines) {
        public Share share() {
            return Share.of(lines.values(), Line::count);
        }
    }

    /** A source file, with the routines that begin in it. */
    public record File(Source source, List<Routine> routines, SortedMap<Integer, Line> lines) {
        public Share lineShare() {
            return Share.of(lines.values(), Line::count);
        }

        public Share routineShare() {
            return Share.of(routines, Routine::calls);
        }
    }

    /**
     * A text, a room or a grammar line.
     *
     * @param owner what holds a text, or the name of a room in the source
     */
    public record Item(Place place, String owner, String text, long count) {}

    /** The game's before the library's, and then as the files have them. */
    private static final Comparator<Place> SOURCE_ORDER =
            Comparator.comparing(Place::origin).thenComparing(Place::file).thenComparingInt(Place::line);

    private final Plays plays;
    private final Predicate<Place> wanted;
    private final boolean original;
    private final SortedMap<Place, File> files = new TreeMap<>(SOURCE_ORDER);

    /** @param original whether code counts where {@code Origsource} says that it came from */
    public Coverage(Plays plays, Predicate<Place> wanted, boolean original) {
        this.plays = plays;
        this.wanted = wanted.and(place -> place.origin() != Origin.VENEER);
        this.original = original;
        plays.profile().routines().forEach(this::add);
        addStripped();
        files.values()
                .forEach(file -> file.routines()
                        .sort(Comparator.comparingInt(each -> each.place().line())));
    }

    private void add(Profile.Routine routine) {
        List<Profile.Statement> statements = routine.statements();
        Place home = statements.stream()
                .filter(this::isMoved)
                .findFirst()
                .map(this::placeOf)
                .orElse(plays.place(routine.place()));
        SortedMap<Integer, Line> own = new TreeMap<>();
        for (Profile.Statement statement : statements) {
            Place place = placeOf(statement);
            Line line = new Line(statement.count(), false, statement.instructions());
            if (wanted.test(place) && place.line() > 0) {
                fileOf(place).lines().merge(place.line(), line, Line::with);
            }
            if (place.file().equals(home.file())) {
                own.merge(place.line(), line, Line::with);
            }
        }
        long begun = statements.stream()
                .mapToLong(Profile.Statement::count)
                .filter(count -> count > 0)
                .findFirst()
                .orElse(0);
        if (wanted.test(home) && !Symbol.isGenerated(routine.name())) {
            fileOf(home)
                    .routines()
                    .add(new Routine(routine.name(), home, routine.calls() > 0 ? routine.calls() : begun, own));
        }
    }

    /** A profile has no record of a routine that was stripped as unused, yet no play reached it. It counts as a line. */
    private void addStripped() {
        Set<List<Object>> known = plays.profile().routines().stream()
                .map(routine -> List.<Object>of(routine.name(), routine.place().file()))
                .collect(Collectors.toCollection(HashSet::new));
        for (Program game : plays.games()) {
            Usage usage = new Usage(game, List.of());
            for (Symbol routine : game.debug().symbols(Kind.ROUTINE)) {
                Place place = plays.place(game, routine.place());
                Place moved = routine.original();
                Place home = original && moved != null ? plays.place(game, moved) : place;
                if (game.debug().code().isAbsent(routine)
                        && usage.isUnused(routine)
                        && wanted.test(home)
                        && home.line() > 0
                        && known.add(List.of(routine.name(), place.file()))) {
                    Line never = new Line(0, false, 0);
                    fileOf(home).lines().merge(home.line(), never, Line::with);
                    fileOf(home)
                            .routines()
                            .add(new Routine(routine.name(), home, 0, new TreeMap<>(Map.of(home.line(), never))));
                }
            }
        }
    }

    private boolean isMoved(Profile.Statement statement) {
        return original && !statement.original().file().isEmpty();
    }

    private Place placeOf(Profile.Statement statement) {
        return plays.place(isMoved(statement) ? statement.original() : statement.place());
    }

    private File fileOf(Place place) {
        return files.computeIfAbsent(
                new Place(place.file(), 0, place.origin()),
                unused -> new File(plays.source(place.file()), new ArrayList<>(), new TreeMap<>()));
    }

    public Plays plays() {
        return plays;
    }

    public List<File> files() {
        return List.copyOf(files.values());
    }

    public List<Routine> routines() {
        return files.values().stream().flatMap(file -> file.routines().stream()).toList();
    }

    public Share lines() {
        return sum(files(), File::lineShare);
    }

    public static Share sum(List<File> files, Function<File, Share> share) {
        return files.stream().map(share).reduce(new Share(0, 0), Share::plus);
    }

    public List<Item> texts() {
        return items(plays.profile().texts().stream()
                .map(text -> new Item(plays.place(text.place()), text.owner(), text.text(), text.count())));
    }

    public List<Item> rooms() {
        return items(plays.profile().rooms().stream()
                .map(room -> new Item(plays.place(room.place()), room.name(), room.shortName(), room.count())));
    }

    public List<Item> grammar() {
        return items(plays.profile().grammar().stream()
                .map(line -> new Item(plays.place(line.place()), "", line.text(), line.count())));
    }

    private List<Item> items(Stream<Item> all) {
        return all.filter(item -> wanted.test(item.place()))
                .sorted(Comparator.comparing(Item::place, SOURCE_ORDER))
                .toList();
    }
}
