package inform.analyzer.play;

import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The source files of several games, each under one name. A library's file is the same wherever it is included and
 * however it is spelled; two games' own files are different even if both are called {@code auto.inf}.
 */
final class Sources {
    private final SourceFinder finder;
    private final Map<String, Source> byIdentity = new HashMap<>();
    private final Map<String, Source> byName = new LinkedHashMap<>();
    private final Map<Program, Map<String, Source>> byGame = new LinkedHashMap<>();

    Sources(List<Program> games, SourceFinder finder) {
        this.finder = finder;
        for (Program game : games) {
            Map<String, Source> own = new HashMap<>();
            byGame.put(game, own);
            game.debug().sources().forEach(file -> own.computeIfAbsent(file.name(), unused -> add(game.debug(), file)));
        }
    }

    private Source add(DebugFile debug, DebugFile.SourceFile file) {
        Optional<Path> path = finder.find(debug, file);
        String identity = file.origin() == Origin.LIBRARY
                ? Place.identity(file.name())
                : path.map(Path::toString).orElse(debug.path() + file.name());
        Source known = byIdentity.get(identity);
        if (known != null) {
            return known;
        }
        String name = file.name();
        while (byName.containsKey(name)) {
            name = debug.path().toAbsolutePath().resolveSibling("").getFileName() + "/" + name;
        }
        Source source = new Source(name, file.origin(), path.orElse(null));
        byIdentity.put(identity, source);
        byName.put(name, source);
        return source;
    }

    /** The one name of a file that a game's debug file, or failing that any other, calls so. */
    String nameOf(Program game, String file) {
        return Stream.concat(Stream.ofNullable(byGame.get(game)), byGame.values().stream())
                .flatMap(own -> Stream.ofNullable(own.get(file)))
                .findFirst()
                .or(() -> Optional.ofNullable(byIdentity.get(Place.identity(file))))
                .map(Source::name)
                .orElse(file);
    }

    /** A file that no debug file names comes from an earlier build of the game. */
    Source named(String name) {
        return byName.getOrDefault(name, new Source(name, Origin.GAME, null));
    }
}
