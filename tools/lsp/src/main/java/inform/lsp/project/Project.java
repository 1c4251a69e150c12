package inform.lsp.project;

import inform.driver.Compiler;
import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the game that each file belongs to. All but {@link #known} is for one thread only. */
public final class Project {
    private static final int MOST_TRIED = 8;

    /** It has the built-in plugins, and is never given a path to others. */
    private final Compiler compiler = new Compiler();

    private final Documents documents;
    private final Inventory inventory;
    private final Map<Path, Game> games = new HashMap<>();
    private final Map<Path, Game> owners = new ConcurrentHashMap<>();
    private List<Path> roots = List.of();
    private Settings settings = Settings.NONE;
    private @Nullable Recipes recipes;
    private BooleanSupplier stale = () -> false;

    public Project(Documents documents) {
        this.documents = documents;
        this.inventory = new Inventory(documents);
    }

    public void setRoots(List<Path> folders) {
        roots = List.copyOf(folders);
        filesChanged();
    }

    public void configure(Settings changed) {
        settings = changed;
        owners.clear();
        filesChanged();
    }

    /** Has readings from now on abandoned, with a {@code CancellationException}, once the test says so. */
    public void cancelWhen(BooleanSupplier test) {
        stale = test;
    }

    /** Is told that a file has been opened, saved or closed, which may change who includes it. */
    public void filesChanged() {
        recipes = null;
    }

    /** Is told that files have been created or deleted. */
    public void filesMoved() {
        filesChanged();
        games.values().forEach(Game::filesMoved);
    }

    private Recipes recipes() {
        Recipes current = recipes;
        if (current == null) {
            inventory.take(roots);
            Recipes fresh = new Recipes(documents, settings, roots, inventory.optionFiles());
            Set<Game> wanted = new LinkedHashSet<>();
            documents.opened().forEach(document -> wanted.add(owners.get(document.path())));
            games.values()
                    .removeIf(game -> !wanted.contains(game) || !game.recipe().equals(fresh.of(game.main())));
            games.values().forEach(Game::retryIfStopped);
            // A file that stood alone may have been included since.
            owners.entrySet()
                    .removeIf(owner -> !games.containsValue(owner.getValue())
                            || owner.getValue().main().equals(owner.getKey()));
            recipes = current = fresh;
        }
        return current;
    }

    /** An earlier reading of a file's game, without waiting for anything. Any thread may ask. */
    public @Nullable Reading known(Path file) {
        Game owner = owners.get(file);
        return owner == null ? null : owner.known();
    }

    /** A reading of the present text of the game that a file is taken to belong to. */
    public Reading readingOf(Path file) {
        recipes();
        Game owner = owners.get(file);
        if (owner == null || !includes(owner, file)) {
            owner = choose(file);
            owners.put(file, owner);
        }
        return owner.read(stale);
    }

    /** The games of the open files. */
    public List<Reading> live() {
        Set<Reading> readings = new LinkedHashSet<>();
        documents.opened().stream()
                .map(Document::path)
                .sorted((one, other) -> Boolean.compare(Inventory.isHeader(one), Inventory.isHeader(other)))
                .forEach(file -> readings.add(readingOf(file)));
        return List.copyOf(readings);
    }

    /** As {@link #live}; but with no file open, the first few games of the project. */
    public List<Reading> liveOrLikely() {
        List<Reading> live = live();
        if (!live.isEmpty() || roots.isEmpty()) {
            return live;
        }
        return Stream.concat(recipes().namedMains().stream(), inventory.mainsNear(roots.get(0)).stream())
                .limit(MOST_TRIED)
                .map(this::readingOf)
                .distinct()
                .toList();
    }

    /** Every game of the project that includes a file. */
    public List<Reading> sharing(Path file) {
        Set<Path> mains = new LinkedHashSet<>(recipes().namedMains());
        mains.addAll(games.keySet());
        mains.addAll(inventory.mainsAbove(file));
        return mains.stream()
                .map(this::game)
                .filter(game -> !game.isFragment() && includes(game, file))
                .map(game -> game.read(stale))
                .toList();
    }

    /** Reads a game as it would be if some documents were these. */
    public Reading imagine(Reading reading, Map<Path, Document> texts) {
        return reading.game().read(texts, stale);
    }

    private Game choose(Path file) {
        List<Path> named = recipes().namedMains();
        if (named.contains(file)) {
            return game(file);
        }
        List<Path> candidates = new ArrayList<>();
        owners.values().stream().map(Game::main).sorted().forEach(candidates::add);
        List<Path> above = inventory.mainsAbove(file);
        above.stream().filter(named::contains).forEach(candidates::add);
        above.stream().limit(MOST_TRIED).forEach(candidates::add);
        named.stream().limit(MOST_TRIED).forEach(candidates::add);
        if (Inventory.isHeader(file)) {
            // An installed library may be what includes it, as it does a language definition.
            inventory.mainsNear(file).stream().limit(MOST_TRIED).forEach(candidates::add);
        }
        return candidates.stream()
                .distinct()
                .filter(main -> !main.equals(file) && !Inventory.isHeader(main))
                .map(this::game)
                .filter(game -> includes(game, file))
                .findFirst()
                .orElseGet(() -> game(file));
    }

    private boolean includes(Game game, Path file) {
        return game.main().equals(file) || game.read(stale).includes().has(file);
    }

    private Game game(Path main) {
        Recipe recipe = recipes().of(main);
        return games.computeIfAbsent(main, path -> new Game(recipe, compiler, documents, inventory));
    }
}
