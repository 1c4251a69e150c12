package inform.zcode.story;

import inform.model.DataArray;
import inform.model.GameObject;
import inform.model.Grammar;
import inform.model.GrammarLine;
import inform.model.Program;
import inform.model.Property;
import inform.model.Verb;
import inform.options.Optimisation;
import inform.options.Options;
import inform.options.Setting;
import inform.options.Switch;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import inform.zcode.machine.SystemConstants;
import inform.zcode.machine.Version;

/** Reports what does not fit in the Z-machine: which limit, by how much, and what would help. */
final class StoryLimits {
    private static final int HIGHEST_BYTE = 0xff;
    private static final int HIGHEST_WORD = 0xffff;
    /** The header gives the address of the first instruction, which is just after the start of high memory. */
    private static final int MOST_READABLE = HIGHEST_WORD - 1;

    /** Inform 7's IDEs know too much readable memory by these words. */
    private static final String READABLE_OVERFLOW =
            "This program has overflowed the maximum readable-memory size of the Z-machine format. ";

    private static final int KILOBYTE = 1024;
    private static final int V1_MOST_ROUTINES = 32;
    private static final int MOST_GRAMMAR_ACTIONS = 1024;

    private final Version version;
    private final Options options;
    private final Diagnostics diagnostics;

    StoryLimits(Version version, CompileContext context) {
        this.version = version;
        options = context.options();
        diagnostics = context.diagnostics();
    }

    /** Checks what must hold before any table can be written. */
    void checkDeclarations(Program program) {
        long arrayBytes = 0;
        for (DataArray array : program.arrays()) {
            arrayBytes += array.sizeInBytes(Short.BYTES);
        }
        checkReadable("The arrays take", arrayBytes, "Glulx (-G) has no such limit");
        checkGrammar(program.grammar());
    }

    private void checkGrammar(Grammar grammar) {
        String advice = "Grammar version 2 allows more";
        boolean first = grammar.version() == 1;
        int position = grammar.verbs().isEmpty()
                ? SourceMap.NOWHERE
                : grammar.verbs().get(0).position();
        if (grammar.version() != 2) {
            int routines = first ? V1_MOST_ROUTINES : HIGHEST_BYTE + 1;
            check(position, "The grammar has", grammar.prepositions().size(), "prepositions", HIGHEST_BYTE, advice);
            if (!first) {
                check(position, "The grammar has", grammar.routines().size(), "routines", routines, advice);
            }
        }
        if (first
                && SystemConstants.dictionaryFields(options) < 3
                && !grammar.prepositions().isEmpty()) {
            String message = "Grammar version 1 cannot have prepositions when $ZCODE_LESS_DICT_DATA is set";
            diagnostics.report(Problem.UNSUPPORTED, position, message);
        }
        for (Verb verb : grammar.verbs()) {
            check(
                    verb.position(),
                    "The verb has",
                    verb.lines().size(),
                    "lines",
                    HIGHEST_BYTE,
                    "Share them between verbs");
            for (GrammarLine line : verb.lines()) {
                if (!checkLine(line, grammar.version())) {
                    return;
                }
            }
        }
    }

    private boolean checkLine(GrammarLine line, int format) {
        int actions = format == 1 ? HIGHEST_BYTE + 1 : MOST_GRAMMAR_ACTIONS;
        String advice = format == 1 ? "Grammar version 2 allows more" : "Glulx (-G) allows more";
        return check(line.position(), "The grammar needs", line.action().number() + 1, "actions", actions, advice);
    }

    void checkName(GameObject object, int words) {
        if (words > HIGHEST_BYTE) {
            check(
                    object.position(),
                    "The name of " + object + " takes",
                    words * Short.BYTES,
                    "bytes",
                    HIGHEST_BYTE * Short.BYTES,
                    "A short_name property can be longer");
        }
    }

    void checkProperty(GameObject object, Property property, int words) {
        if (words > version.mostPropertyWords()) {
            boolean listsClasses = property.number() == Property.CLASSES;
            check(
                    object.position(),
                    listsClasses ? object + " belongs to" : "The property " + property + " of " + object + " has",
                    words,
                    listsClasses ? "classes" : "values",
                    version.mostPropertyWords(),
                    version.atLeast(4) ? "Glulx (-G) allows more" : "Version 5 (-v5) allows more");
        }
    }

    void checkReadableMemory(int size) {
        checkReadable(
                "The objects, arrays, grammar and dictionary take",
                size,
                "-z shows what takes the room. No version of the Z-machine has more; Glulx (-G) has no such limit");
    }

    private void checkReadable(String subject, long size, String advice) {
        check(SourceMap.NOWHERE, READABLE_OVERFLOW + subject, size, "bytes", MOST_READABLE, advice);
    }

    /** Only versions 6 and 7 can run out of packed addresses before the story is too long. */
    void checkPackedAddress(int packed, String what) {
        if (packed > HIGHEST_WORD && version.hasPackingOffsets() && !diagnostics.hasErrors()) {
            String advice =
                    options.on(Switch.BIG_MEMORY) ? "Try -v8" : "Try -B, which gives each its own range, or -v8";
            reportTooLong(
                    " for " + what + ": they reach " + packed * version.packing() + " bytes, and its addresses only "
                            + HIGHEST_WORD * version.packing(),
                    advice);
        }
    }

    void checkStorySize(int size) {
        String larger = version.atLeast(6) ? "Glulx (-G)" : version.atLeast(4) ? "version 8 (-v8)" : "version 5 (-v5)";
        StringBuilder advice = new StringBuilder("Try ");
        if (options.optimisation() != Optimisation.SIZE) {
            advice.append("-Os, which makes the smallest story, ");
        }
        if (options.on(Switch.STRICT) && version.atLeast(5)) {
            advice.append("-~S, which leaves out the run-time checks, ");
        }
        if (options.get(Setting.OMIT_SYMBOL_TABLE) == 0) {
            advice.append("$OMIT_SYMBOL_TABLE=1, ");
        }
        advice.append(advice.length() > "Try ".length() ? "or " : "").append(larger);
        int limit = version.largestStory();
        if (size > limit) {
            String message = " (" + (limit + KILOBYTE - 1) / KILOBYTE + "K) by " + (size - limit) + " bytes: it takes "
                    + size + ", and the Z-machine allows " + limit;
            reportTooLong(message, advice.toString());
        }
    }

    /** Inform 7's IDEs know this failure by its opening words, and only if it is fatal. The compile is over anyway. */
    private void reportTooLong(String detail, String advice) {
        String message = "The story file exceeds version-" + version.number() + " limit" + detail;
        diagnostics.fatal(Problem.MACHINE_LIMIT, SourceMap.NOWHERE, message, Note.of(advice));
    }

    private boolean check(int position, String subject, long amount, String unit, int limit, String advice) {
        if (amount > limit) {
            diagnostics.report(
                    Problem.MACHINE_LIMIT,
                    position,
                    subject + " " + amount + " " + unit + ", which is " + (amount - limit) + " over the limit of "
                            + limit + " in version " + version.number() + " of the Z-machine",
                    Note.of(advice));
        }
        return amount <= limit;
    }
}
