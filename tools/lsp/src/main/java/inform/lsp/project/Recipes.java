package inform.lsp.project;

import inform.lsp.text.Documents;
import inform.options.Invocation;
import inform.options.Options;
import inform.options.Workspace;
import inform.source.CompileAborted;
import inform.source.FileAccess;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the client's settings and the project's option files say about how to compile each main file. */
final class Recipes {
    /** An option file of this name is for every game in its folder and below. */
    private static final String SHARED_OPTIONS = "i6";

    private final Documents documents;
    private final Settings settings;
    private final List<Path> roots;
    private final List<Path> optionFiles;
    private final Map<Path, Recipe> named = new LinkedHashMap<>();

    Recipes(Documents documents, Settings settings, List<Path> roots, List<Path> optionFiles) {
        this.documents = documents;
        this.settings = settings;
        this.roots = roots;
        this.optionFiles = optionFiles;
        settings.games().forEach(this::addGame);
        optionFiles.forEach(this::addCompiles);
    }

    /** The main files that have been named, those of the settings first. */
    List<Path> namedMains() {
        return List.copyOf(named.keySet());
    }

    Recipe of(Path main) {
        Recipe recipe = named.get(main);
        if (recipe != null) {
            return recipe;
        }
        Optional<Path> own = optionFiles.stream()
                .filter(file -> Inventory.folderOf(file).equals(Inventory.folderOf(main)))
                .filter(file -> Inventory.stemOf(file.toString()).equals(Inventory.stemOf(main.toString())))
                .findFirst();
        Optional<Path> shared = optionFiles.stream()
                .filter(file -> Inventory.stemOf(file.toString()).equals(SHARED_OPTIONS))
                .filter(file -> main.startsWith(Inventory.folderOf(file)))
                .reduce((one, other) -> one.getNameCount() > other.getNameCount() ? one : other);
        return own.or(() -> shared)
                .map(file -> withOptionFile(main, file))
                .orElseGet(() -> new Recipe(main, folderForSettings(main), settings.arguments()));
    }

    /** Paths in the settings are relative to the project; with none, those in a header are to its own file. */
    private Path folderForSettings(Path main) {
        return roots.stream()
                .filter(root ->
                        main.startsWith(root) && settings.arguments().stream().anyMatch(Recipes::namesPath))
                .findFirst()
                .orElse(Inventory.folderOf(main));
    }

    private static boolean namesPath(String argument) {
        return Stream.of("+", "(", "--path", "--addpath", "--config").anyMatch(argument::startsWith);
    }

    private Recipe withOptionFile(Path main, Path file) {
        return new Recipe(main, Inventory.folderOf(file), arguments(List.of("(" + file + ")")));
    }

    private List<String> arguments(List<String> own) {
        List<String> all = new ArrayList<>(settings.arguments());
        all.addAll(own);
        return all;
    }

    private void addGame(Settings.Entry game) {
        try {
            Path given = Path.of(game.main());
            for (Path root : roots.isEmpty() && given.isAbsolute() ? List.of(Inventory.folderOf(given)) : roots) {
                Path main = Documents.real(root.resolve(given));
                if (documents.exists(main)) {
                    named.putIfAbsent(main, new Recipe(main, root, arguments(game.arguments())));
                }
            }
        } catch (InvalidPathException impossible) {
            // It names no file, just as a misspelt name does.
        }
    }

    private void addCompiles(Path optionFile) {
        FileAccess files = new ProjectFiles(documents, List.of(Inventory.folderOf(optionFile)), Map.of());
        for (Options job :
                Invocation.parse(List.of("(" + optionFile + ")"), files).compiles()) {
            mainOf(job, files).ifPresent(main -> named.putIfAbsent(main, withOptionFile(main, optionFile)));
        }
    }

    /** The file that a {@code compile} line means, if there is one. */
    static Optional<Path> mainOf(Options job, FileAccess files) {
        try {
            String name = String.valueOf(job.source());
            return Optional.of(
                    Path.of(new Workspace(job, files).loader().loadMain(name).path()));
        } catch (CompileAborted missing) {
            return Optional.empty();
        }
    }
}
