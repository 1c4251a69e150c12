package inform.image.layout;

import inform.emit.LongVerbs;
import inform.model.DataArray;
import inform.model.Grammar;
import inform.model.Program;
import inform.model.Verb;
import inform.model.World;
import inform.options.Setting;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.spi.CompileContext;

/** Checks that a program fits Glulx's tables, before any memory is spent on writing them. */
public final class StoryLimits {
    /** The most that a story's data may take. Interpreters need it all in memory, and some use signed addresses. */
    public static final int MEMORY = 1 << 30;

    private static final int HIGHEST_SHORT = 0xffff;

    private final CompileContext context;
    private boolean fits = true;

    public StoryLimits(CompileContext context) {
        this.context = context;
    }

    /** Reports each limit that the program exceeds, and answers whether there was none. */
    public boolean admit(Program program) {
        Grammar grammar = program.grammar();
        for (Verb verb : grammar.verbs()) {
            check(
                    verb.lines().size(),
                    LongVerbs.MOST_LINES,
                    "grammar lines in one verb",
                    verb.position(),
                    "join lines with / or give some to another verb");
        }
        if (!grammar.fakeActions().isEmpty()) {
            check(
                    grammar.actions().size(),
                    grammar.firstFakeAction(),
                    "actions",
                    grammar.fakeActions().get(0).position(),
                    "fake actions take the numbers above, so do without them");
        }
        check(grammar.actions().size(), HIGHEST_SHORT, "actions", SourceMap.NOWHERE, "let verbs share actions");
        World world = program.world();
        check(
                world.individualProperties().size(),
                HIGHEST_SHORT + 1 - world.firstIndividualProperty(),
                "individual properties",
                SourceMap.NOWHERE,
                "reuse property names, or lower $INDIV_PROP_START");
        checkMemory(program);
        return fits;
    }

    private void checkMemory(Program program) {
        Formats formats = Formats.of(context);
        long bytes = (long) program.world().objects().size() * formats.objects().size()
                + (long) program.dictionary().size() * formats.dictionary().entrySize()
                + context.options().get(Setting.MEMORY_MAP_EXTENSION);
        // The story is built in memory and then copied.
        long affordable = Runtime.getRuntime().maxMemory() / 2;
        int position = SourceMap.NOWHERE;
        int unaffordableAt = SourceMap.NOWHERE;
        for (DataArray array : program.arrays()) {
            position = bytes <= MEMORY ? array.position() : position;
            unaffordableAt = bytes <= affordable ? array.position() : unaffordableAt;
            bytes += array.sizeInBytes(Integer.BYTES);
        }
        check(bytes, MEMORY, "bytes of data", position, "shrink the largest arrays, or get the memory from @malloc");
        if (fits && bytes - context.options().get(Setting.MEMORY_MAP_EXTENSION) > affordable) {
            String message = "The story would have " + bytes + " bytes of data, more than the compiler has memory for";
            Note advice = Note.of("I6_JAVA_OPTS=-Xmx8g, for example, allows more");
            throw context.diagnostics().fatal(Problem.OUT_OF_MEMORY, unaffordableAt, message, advice);
        }
    }

    private void check(long count, int limit, String what, int position, String remedy) {
        if (count > limit) {
            fits = false;
            String message = "Glulx allows " + limit + " " + what + ", and this program has " + count + ", which is "
                    + (count - limit) + " too many: " + remedy;
            context.diagnostics().report(Problem.MACHINE_LIMIT, position, message);
        }
    }
}
