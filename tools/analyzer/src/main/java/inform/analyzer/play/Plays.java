package inform.analyzer.play;

import inform.analyzer.model.AnalysisException;
import inform.analyzer.model.Place;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;
import inform.profile.Profile;
import inform.profile.ProfileException;
import inform.profile.ProfileFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The sum of some profiles, and the games that they were recorded from. */
public final class Plays {
    private final List<Program> games;
    private final Sources sources;
    private final Profile profile;

    /** @param notes is told of a profile that was recorded from another build */
    public Plays(List<Path> files, List<Program> games, SourceFinder finder, Consumer<String> notes) {
        this.games = games;
        this.sources = new Sources(games, finder);
        List<Profile> profiles = new ArrayList<>();
        for (Path file : files) {
            Profile read = read(file);
            Program game = gameOf(file, read, notes);
            profiles.add(new Renaming(name -> sources.nameOf(game, name)).apply(read));
        }
        this.profile = Profile.merge(profiles);
    }

    private static Profile read(Path file) {
        try {
            return ProfileFile.read(file);
        } catch (ProfileException e) {
            throw new AnalysisException(String.valueOf(e.getMessage()));
        }
    }

    /** The game of the same build; or else the one that has the most of its routines, if it has most of them. */
    private Program gameOf(Path file, Profile read, Consumer<String> notes) {
        List<String> builds = read.builds().stream().map(Profile.Build::id).toList();
        Optional<Program> same = games.stream()
                .filter(game -> builds.contains(
                        Base64.getEncoder().encodeToString(game.debug().prefix())))
                .findFirst();
        Program game =
                same.orElseGet(() -> Collections.max(games, Comparator.comparingLong(each -> shared(read, each))));
        if (read.routines().stream().allMatch(routine -> routine.place().equals(Profile.Place.NONE))) {
            throw new AnalysisException(file + ": this profile names nothing in the source; play again with the story's"
                    + " gameinfo.dbg beside it");
        }
        if (same.isEmpty() && 2 * shared(read, game) <= read.routines().size()) {
            throw new AnalysisException(file + ": this profile is of another game than "
                    + game.debug().path());
        }
        if (same.isEmpty()) {
            notes.accept(file + " was recorded from another build than "
                    + game.debug().path() + "; its lines are those of that build");
        }
        return game;
    }

    private static long shared(Profile read, Program game) {
        Set<String> names = game.symbols().stream().map(Symbol::name).collect(Collectors.toSet());
        return read.routines().stream()
                .filter(routine -> names.contains(routine.name()))
                .count();
    }

    public List<Program> games() {
        return games;
    }

    public Profile profile() {
        return profile;
    }

    public long count() {
        return profile.builds().stream().mapToLong(Profile.Build::plays).sum();
    }

    public Source source(String name) {
        return sources.named(name);
    }

    public Place place(Profile.Place place) {
        return place.file().isEmpty()
                ? Place.VENEER
                : new Place(place.file(), place.line(), source(place.file()).origin());
    }

    /** A place in one of the games, under the name that the profile has for its file. */
    public Place place(Program game, Place place) {
        return new Place(sources.nameOf(game, place.file()), place.line(), place.origin());
    }
}
