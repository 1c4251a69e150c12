package inform.analyzer.cli;

import inform.analyzer.analysis.NamePattern;
import inform.analyzer.analysis.Suggestions;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Origin;
import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that choose symbols by where they are defined. */
final class FileFilter {
    @Option(
            names = {"--file", "--only"},
            paramLabel = "FILE",
            split = ",",
            description = "Only what these define: game, library, veneer, or a file's name, with * and ?.")
    private List<NamePattern> included = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "FILE", split = ",", description = "Leave out what these define.")
    private List<NamePattern> excluded = new ArrayList<>();

    boolean accepts(Symbol symbol) {
        return accepts(symbol.place());
    }

    boolean accepts(Place place) {
        return (included.isEmpty() || matches(included, place)) && !matches(excluded, place);
    }

    /** As {@link #accepts}, but the veneer has to be asked for. */
    boolean acceptsAsSource(Symbol symbol) {
        return accepts(symbol) && !(included.isEmpty() && symbol.place().origin() == Origin.VENEER);
    }

    boolean includesVeneer() {
        return included.stream().anyMatch(file -> file.matches(Place.VENEER));
    }

    /** A misspelt file would otherwise look like a clean result. */
    void requireMatches(List<Program> programs) {
        Stream<Place> sources = programs.stream()
                .flatMap(program -> program.debug().sources().stream())
                .map(file -> new Place(file.name(), 0, file.origin()));
        List<Place> places = Stream.concat(sources, Stream.of(Place.VENEER)).toList();
        included.forEach(file -> requireMatch("--file", file, places));
        // A game need not have a library for it to be left out.
        excluded.stream().filter(file -> !file.isOrigin()).forEach(file -> requireMatch("--exclude", file, places));
    }

    private static void requireMatch(String option, NamePattern file, List<Place> places) {
        if (places.stream().noneMatch(file::matches)) {
            Stream<String> names = places.stream()
                    .flatMap(place -> Stream.of(
                            place.origin().toString(),
                            place.fileName(),
                            place.fileName().replaceFirst("\\.\\w+$", "")));
            throw new AnalysisException(
                    option + " " + file + " matches no file" + Suggestions.didYouMean(file.toString(), names));
        }
    }

    private static boolean matches(List<NamePattern> files, Place place) {
        return files.stream().anyMatch(file -> file.matches(place));
    }
}
