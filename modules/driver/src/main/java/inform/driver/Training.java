package inform.driver;

import inform.ir.Instruction;
import inform.ir.PlayCounts;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Routine;
import inform.options.Optimisation;
import inform.profile.Profile;
import inform.profile.ProfileFile;
import inform.source.FileAccess;
import inform.source.Location;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds a program's routines and statements in the profile that {@code --profile} names. A routine is found by its name,
 * and a statement by its place within the routine, so that a profile outlives edits elsewhere.
 */
final class Training {
    /** If fewer of a routine's statements are found than this, it has been edited and only its calls are believed. */
    private static final double UNCHANGED = 0.8;

    /** A place in a routine, in lines from its start. */
    private record Spot(int line, int column) {}

    private final CompileContext context;
    private final Map<Routine, Long> calls = new HashMap<>();
    private final Map<Integer, PlayCounts.Statement> statements = new HashMap<>();

    Training(CompileContext context) {
        this.context = context;
    }

    void apply(String path, FileAccess files, ProgramCode code) {
        if (context.options().optimisation() != Optimisation.SPEED
                && context.options().pipeline() == null) {
            warn("--profile has no effect without -O2");
            return;
        }
        Map<String, List<Profile.Routine>> byName = new HashMap<>();
        for (Profile.Routine played : read(path, files).routines()) {
            byName.computeIfAbsent(played.name().toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                    .add(played);
        }
        for (RoutineCode routine : code.routines()) {
            // After an edit, a merged profile has a routine twice.
            byName.getOrDefault(routine.routine().name().toLowerCase(Locale.ROOT), List.of())
                    .forEach(played -> add(routine, played));
        }
        if (calls.keySet().stream().allMatch(Routine::isOurs)) {
            warn("The profile " + path + " names none of this program's routines; was it recorded with a debug file?");
        } else {
            code.setCounts(new PlayCounts(calls, statements));
        }
    }

    private void warn(String message) {
        context.diagnostics().report(Problem.IGNORED_OPTION, SourceMap.NOWHERE, message);
    }

    private Profile read(String path, FileAccess files) {
        if (!files.isFile(path)) {
            throw context.diagnostics().fatal(Problem.MISSING_FILE, SourceMap.NOWHERE, "There is no profile " + path);
        }
        try {
            return ProfileFile.read(path, new StringReader(new String(files.read(path), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw context.diagnostics().fatal(Problem.UNREADABLE_FILE, SourceMap.NOWHERE, "Profile " + e.getMessage());
        }
    }

    private void add(RoutineCode code, Profile.Routine played) {
        Routine routine = code.routine();
        // A routine that was inlined in the story played has statements that ran, but no calls.
        long entries = played.statements().isEmpty() || played.calls() > 0
                ? played.calls()
                : played.statements().get(0).count();
        boolean busiest = entries >= calls.getOrDefault(routine, 0L);
        calls.merge(routine, entries, Math::max);
        if (played.statements().isEmpty() || routine.definition().position() == SourceMap.NOWHERE || !busiest) {
            return;
        }
        Map<Spot, Long> counts = new HashMap<>();
        for (Profile.Statement statement : played.statements()) {
            counts.put(
                    new Spot(statement.place().line() - played.place().line(), statement.column()), statement.count());
        }
        int firstLine =
                context.sources().locate(routine.definition().position()).line();
        Map<Integer, PlayCounts.Statement> found = new HashMap<>();
        for (Instruction instruction : code.instructions()) {
            if (instruction.position() != SourceMap.NOWHERE) {
                Location location = context.sources().locate(instruction.position());
                Long count = counts.get(new Spot(location.line() - firstLine, location.column()));
                if (count != null) {
                    found.put(instruction.position(), new PlayCounts.Statement(routine, count));
                }
            }
        }
        if (found.size() >= UNCHANGED * counts.size()) {
            statements.putAll(found);
        }
    }
}
