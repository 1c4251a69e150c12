package inform.profile;

import java.util.List;

/**
 * What happened in one or more plays. All that a play could have reached is listed, with a count of 0 if it did not.
 *
 * @param stacks the tree of calls, each parent before its children
 */
public record Profile(
        List<Build> builds,
        List<Routine> routines,
        List<Stack> stacks,
        List<Text> texts,
        List<Room> rooms,
        List<GrammarLine> grammar,
        List<Command> commands) {

    /**
     * A story that was played.
     *
     * @param id its first 64 bytes in Base64, as in a debug file's {@code story-file-prefix}
     */
    public record Build(String id, String story, long plays) {}

    /** A line of source. The file is named as in the analyzer's reports. */
    public record Place(String file, int line) {
        /** Of the veneer, and of everything in a story that has no debug file. */
        public static final Place NONE = new Place("", 0);
    }

    /** A routine, with the instructions that it ran itself. */
    public record Routine(String name, Place place, long calls, long instructions, List<Statement> statements) {}

    /**
     * The code from one sequence point to the next. Inlined code has the place that it came from.
     *
     * @param original where {@code Origsource} says that it came from, or {@link Place#NONE}
     * @param count how often it was begun
     */
    public record Statement(
            Place place, int column, Place original, long count, long instructions, List<Branch> branches) {}

    /** A conditional branch in the story's code. */
    public record Branch(long taken, long notTaken) {}

    /**
     * A routine as reached by one chain of calls, with the instructions that it ran itself.
     *
     * @param parent the caller's index among the stacks, or {@link #NO_PARENT}
     */
    public record Stack(int parent, String routine, long calls, long instructions) {
        public static final int NO_PARENT = -1;
    }

    /** A string, the routine, object, array or variable that holds it, and how often it was printed. */
    public record Text(Place place, String owner, String text, long count) {}

    /** A room, and how often the player entered it. */
    public record Room(Place place, String name, String shortName, long count) {}

    /** A grammar line, as in {@code 'take' * multi -> Take}, and how often a command matched it. */
    public record GrammarLine(Place place, String text, long count) {}

    /** What was typed, and the instructions from then until the story next waited. */
    public record Command(String text, long instructions) {
        /** Stands for what a story does before it first waits. */
        public static final String START = "(start)";
    }

    /** The sum of these profiles. Records are the same if their names and places are. */
    public static Profile merge(List<Profile> profiles) {
        return Merger.merge(profiles);
    }

    /** The instructions run in all. */
    public long instructions() {
        return routines.stream().mapToLong(Routine::instructions).sum();
    }
}
