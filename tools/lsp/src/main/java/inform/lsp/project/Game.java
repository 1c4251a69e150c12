package inform.lsp.project;

import inform.driver.Analysis;
import inform.driver.Compiler;
import inform.lsp.text.Document;
import inform.lsp.text.Documents;
import inform.lsp.text.Part;
import inform.options.Invocation;
import inform.options.Options;
import inform.source.Diagnostic;
import inform.source.Location;
import inform.source.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One main file with its options, and the latest that is known of it. Only one thread may make it read. */
public final class Game {
    private static final int MOST_GUESSED_FOLDERS = 8;

    private final Recipe recipe;
    private final Compiler compiler;
    private final Documents documents;
    private final Inventory inventory;
    private final List<Path> folders = new ArrayList<>();
    private volatile @Nullable Reading latest;
    private volatile @Nullable Reading latestWhole;
    private volatile Build build = Build.NONE;

    Game(Recipe recipe, Compiler compiler, Documents documents, Inventory inventory) {
        this.recipe = recipe;
        this.compiler = compiler;
        this.documents = documents;
        this.inventory = inventory;
        folders.add(recipe.folder());
    }

    Recipe recipe() {
        return recipe;
    }

    public Path main() {
        return recipe.main();
    }

    /** Whether it is only a header that no game includes, so that most of what it needs is missing. */
    public boolean isFragment() {
        return Inventory.isHeader(main());
    }

    /** The last reading that got to the end, or else the last of all. It may be of older text. */
    public @Nullable Reading known() {
        return latestWhole != null ? latestWhole : latest;
    }

    /** What the last full compile found. It may be of older text. */
    public Build build() {
        return build;
    }

    /** Compiles all the way to a story, which is thrown away. Any thread may call it. */
    public void build(Reading reading, BooleanSupplier stale) {
        build = Build.of(reading, compiler, new Watch(stale), build);
    }

    /** A file that has appeared or gone may change what an {@code Include} finds. */
    void filesMoved() {
        latest = null;
    }

    /** The file whose absence stopped the last reading may be there now. */
    void retryIfStopped() {
        if (latest != latestWhole) {
            filesMoved();
        }
    }

    /** Returns a reading of the present text, making one if need be. */
    Reading read(BooleanSupplier stale) {
        Reading reading = latest;
        if (reading == null || !reading.isCurrent(documents)) {
            do {
                reading = read(Map.of(), stale);
            } while (guessLibrary(reading));
            latest = reading;
            latestWhole = reading.isWhole() ? reading : latestWhole;
        }
        return reading;
    }

    /** Reads the game as it would be with other texts. */
    Reading read(Map<Path, Document> texts, BooleanSupplier stale) {
        ProjectFiles files = new ProjectFiles(documents, folders, texts);
        List<Diagnostic> complaints = new ArrayList<>();
        Options options = options(files, complaints);
        Watch watch = new Watch(stale);
        Analysis analysis = compiler.analyse(options, files, watch);
        complaints.addAll(analysis.diagnostics());
        return new Reading(this, options, analysis, complaints, files, watch.hasLinked());
    }

    private Options options(ProjectFiles files, List<Diagnostic> complaints) {
        Invocation invocation = Invocation.parse(recipe.arguments(), files);
        complaints.addAll(invocation.diagnostics());
        Options options = invocation.compiles().stream()
                .filter(job -> Recipes.mainOf(job, files.with(Map.of()))
                        .filter(main()::equals)
                        .isPresent())
                .findFirst()
                .orElse(invocation.options());
        // Editors keep settings inside the project, so they deserve no more trust than its other files.
        if (!options.pluginPaths().isEmpty() || options.pipeline() != null) {
            complaints.add(Diagnostic.of(
                    Problem.BAD_OPTION,
                    "The language server loads no plugins: take --plugin-path and --pipeline out of its arguments,"
                            + " which are ignored until then"));
            options = Options.of();
        }
        return options.withSource(main().toString());
    }

    /** After an {@code Include} has failed, adds the nearest folder of the project that has such a file, if any does. */
    private boolean guessLibrary(Reading reading) {
        for (Diagnostic problem : reading.diagnostics()) {
            Location place = problem.problem() == Problem.MISSING_FILE ? problem.location() : null;
            Document document = place == null ? null : reading.documentOf(place.file());
            if (place != null && document != null && folders.size() <= MOST_GUESSED_FOLDERS) {
                Part part = document.sketch().directiveAt(document.tokens().atOrBefore(place.offset()));
                return part != null
                        && inventory
                                .foldersWith(
                                        document.tokens().inner(part.name()).text(), main())
                                .stream()
                                .filter(folder -> !folders.contains(folder))
                                .findFirst()
                                .map(folders::add)
                                .orElse(false);
            }
        }
        return false;
    }
}
