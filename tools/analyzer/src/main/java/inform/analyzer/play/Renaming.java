package inform.analyzer.play;

import inform.profile.Profile;
import java.util.List;
import java.util.function.UnaryOperator;

/** Gives the files of a profile other names. */
record Renaming(UnaryOperator<String> names) {
    Profile apply(Profile profile) {
        return new Profile(
                profile.builds(),
                profile.routines().stream().map(this::routine).toList(),
                profile.stacks(),
                profile.texts().stream()
                        .map(text -> new Profile.Text(place(text.place()), text.owner(), text.text(), text.count()))
                        .toList(),
                profile.rooms().stream()
                        .map(room -> new Profile.Room(place(room.place()), room.name(), room.shortName(), room.count()))
                        .toList(),
                profile.grammar().stream()
                        .map(line -> new Profile.GrammarLine(place(line.place()), line.text(), line.count()))
                        .toList(),
                profile.commands());
    }

    private Profile.Routine routine(Profile.Routine routine) {
        List<Profile.Statement> statements = routine.statements().stream()
                .map(each -> new Profile.Statement(
                        place(each.place()),
                        each.column(),
                        place(each.original()),
                        each.count(),
                        each.instructions(),
                        each.branches()))
                .toList();
        return new Profile.Routine(
                routine.name(), place(routine.place()), routine.calls(), routine.instructions(), statements);
    }

    private Profile.Place place(Profile.Place place) {
        return place.file().isEmpty() ? place : new Profile.Place(names.apply(place.file()), place.line());
    }
}
