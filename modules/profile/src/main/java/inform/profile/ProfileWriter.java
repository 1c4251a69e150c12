package inform.profile;

import inform.profile.Profile.Place;
import java.util.HashMap;
import java.util.Map;

/** Writes a profile as lines of fields. */
final class ProfileWriter {
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Integer> files = new HashMap<>(Map.of("", 0));

    String write(Profile profile) {
        line(ProfileFile.MAGIC, ProfileFile.VERSION);
        profile.builds().forEach(build -> line("build", build.id(), build.story(), build.plays()));
        profile.routines().forEach(this::routine);
        for (Profile.Stack stack : profile.stacks()) {
            line("stack", stack.parent() + 1, stack.routine(), stack.calls(), stack.instructions());
        }
        profile.texts().forEach(text -> line("text", place(text.place()), text.owner(), text.text(), text.count()));
        profile.rooms().forEach(room -> line("room", place(room.place()), room.name(), room.shortName(), room.count()));
        profile.grammar().forEach(line -> line("grammar", place(line.place()), line.text(), line.count()));
        profile.commands().forEach(command -> line("command", command.text(), command.instructions()));
        line("end");
        return out.toString();
    }

    private void routine(Profile.Routine routine) {
        line("routine", place(routine.place()), routine.name(), routine.calls(), routine.instructions());
        for (Profile.Statement each : routine.statements()) {
            line(
                    "statement",
                    place(each.place()),
                    each.column(),
                    place(each.original()),
                    each.count(),
                    each.instructions());
            each.branches().forEach(branch -> line("branch", branch.taken(), branch.notTaken()));
        }
    }

    /** Writes the record of a file when a place first names it. */
    private String place(Place place) {
        if (!files.containsKey(place.file())) {
            line("file", files.size(), place.file());
            files.put(place.file(), files.size());
        }
        return files.get(place.file()) + ":" + place.line();
    }

    private void line(String kind, Object... fields) {
        out.append(kind);
        for (Object field : fields) {
            out.append('\t').append(escape(field.toString()));
        }
        out.append('\n');
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }
}
