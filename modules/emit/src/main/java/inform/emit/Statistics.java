package inform.emit;

import inform.model.Grammar;
import inform.model.GrammarLine;
import inform.model.Identity;
import inform.model.Program;
import inform.model.Verb;
import inform.model.World;
import inform.options.Assumption;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What {@code -s} prints: the program's counts, then what the back end adds. */
public final class Statistics {
    private static final int NUMBER_WIDTH = 10;

    private final Map<String, Integer> limits = new HashMap<>();
    private final List<String> machineLines = new ArrayList<>();
    private final List<String> savings = new ArrayList<>();
    private final List<String> offers = new ArrayList<>();

    public Statistics() {}

    /** Gives a maximum to one of the counts that every story has, such as "attributes". */
    public void limit(String what, int maximum) {
        limits.put(what, maximum);
    }

    /** Adds a count of the machine's own. */
    public void add(int count, String what) {
        machineLines.add(line(count, what));
    }

    /** Records how many bytes a technique saved, if any. */
    public void addSaving(int bytes, String technique) {
        if (bytes != 0) {
            savings.add(line(bytes, "bytes saved by " + technique));
        }
    }

    /** Records how many more bytes an assumption that was not made would save, if any. */
    public void addOffer(int bytes, Assumption assumption) {
        if (bytes > 0) {
            offers.add(line(bytes, "bytes more would be saved by --assume=" + assumption.spelling()));
        }
    }

    /** Says why a technique was not used: the statement at a position lets the program reach a table. */
    public void addExposure(String table, int position, SourceMap sources) {
        String place = position == SourceMap.NOWHERE ? "" : " (" + sources.locate(position) + ")";
        offers.add("The program may reach " + table + place + ", so that is left as it was declared");
    }

    void print(EmittedStory story, CompileContext context) {
        Program program = story.code().program();
        PrintWriter out = context.out();
        printSources(out, context.sources());
        Identity identity = program.identity();
        out.println(
                "Out: " + story.machine() + " story, release " + identity.release() + ", serial " + identity.serial());
        print(out, story.bytes().length, "bytes in the file");
        printWorld(out, program);
        printGrammar(out, program);
        int instructions = 0;
        for (EncodedRoutine routine : story.layout().routines()) {
            instructions += routine.instructionCount();
        }
        print(out, story.layout().routines().size(), "routines");
        print(out, instructions, "instructions");
        print(out, program.abbreviations().size(), "abbreviations");
        for (String line : machineLines) {
            out.println(line);
        }
        for (String line : savings) {
            out.println(line);
        }
        for (String line : offers) {
            out.println(line);
        }
    }

    private void printSources(PrintWriter out, SourceMap sources) {
        int files = 0;
        int lines = 0;
        int bytes = 0;
        for (SourceFile file : sources.files()) {
            if (!file.isVeneer()) {
                files++;
                lines += file.lineCount();
                bytes += file.length();
            }
        }
        out.println("In:");
        print(out, files, "source files");
        print(out, lines, "lines");
        print(out, bytes, "bytes of source");
    }

    private void printWorld(PrintWriter out, Program program) {
        World world = program.world();
        print(out, world.classes().size(), "classes");
        print(out, world.objects().size(), "objects");
        print(out, world.attributeNames().size(), "attributes");
        print(out, world.commonProperties().size(), "common properties");
        print(out, world.individualProperties().size(), "individual properties");
        print(out, program.globals().declared().size(), "global variables");
        print(out, program.arrays().size(), "arrays");
    }

    private void printGrammar(PrintWriter out, Program program) {
        Grammar grammar = program.grammar();
        int lines = 0;
        int tokens = 0;
        for (Verb verb : grammar.verbs()) {
            for (GrammarLine line : verb.lines()) {
                lines++;
                tokens += line.tokens().size();
            }
        }
        print(out, program.dictionary().size(), "dictionary entries");
        print(out, grammar.verbs().size(), "verbs");
        print(out, lines, "grammar lines (version " + grammar.version() + ")");
        print(out, tokens, "grammar tokens");
        print(out, grammar.actions().size(), "actions");
    }

    private void print(PrintWriter out, int count, String what) {
        Integer maximum = limits.get(what);
        out.println(line(count, maximum == null ? what : what + " (maximum " + maximum + ")"));
    }

    private static String line(int count, String what) {
        return Columns.right(count, NUMBER_WIDTH) + " " + what;
    }
}
