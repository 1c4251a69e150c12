package inform.c;

import inform.image.MemoryImage;
import inform.ir.ProgramCode;
import inform.model.Global;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Puts the C file together: the run-time, the tables that describe the story to it, and the functions. */
final class StoryFile {
    /** As in story.h. */
    private static final int FIRST_SITE = 5;

    private static final int USUAL_MEMORY = 0x1000_0000;

    /** Within C99's limit on the length of a line, even if every byte needs an escape. */
    private static final int LONGEST_PIECE = 1000;

    private static final int LONGEST_GAP = 32;

    private final ProgramCode code;
    private final Unit unit;
    private final MemoryImage image;
    private final StringBuilder out = new StringBuilder();
    private final StringBuilder definitions = new StringBuilder();
    private final List<String> resumables = new ArrayList<>();
    private final CRC32 identity = new CRC32();
    private int siteEnd = FIRST_SITE;
    private int allFrameWords;

    StoryFile(ProgramCode code, Unit unit) {
        this.code = code;
        this.unit = unit;
        this.image = unit.image();
    }

    String text() {
        List<Function> functions = unit.graph().functions();
        functions.forEach(this::define);
        out.append(RuntimeSources.read("preface.txt"));
        if (image.size() > USUAL_MEMORY / 2) {
            out.append(
                    "#ifndef I6_MEMORY_BYTES\n#define I6_MEMORY_BYTES " + (image.size() + USUAL_MEMORY) + "\n#endif\n");
        }
        out.append(RuntimeSources.all()).append("\n#ifndef I6_RUNTIME_ONLY\n\n");
        out.append(RuntimeSources.read("generated.h")).append("\nenum {\n");
        for (Global global : code.program().globals().all()) {
            out.append("    " + Identifiers.of(global) + " = " + image.addressOf(global) + ",\n");
        }
        out.append("};\n\n");
        for (Function function : functions) {
            out.append(function.header(Collections.nCopies(function.parameters(), "word")) + ";\n");
        }
        describeStory(functions);
        return out.append(definitions).append("#endif\n").toString();
    }

    private void define(Function function) {
        FunctionWriter writer = new FunctionWriter(function, unit, siteEnd);
        definitions.append(writer.write());
        Frame frame = writer.frame();
        if (frame.isSaved()) {
            int words = frame.members().size();
            String row = row(
                    "(any_routine *)" + function.name,
                    frame.firstSite(),
                    words,
                    function.parameters(),
                    function.locals());
            resumables.add(row);
            identity.update((row + frame.members()).getBytes(StandardCharsets.UTF_8));
            siteEnd = frame.endOfSites();
            allFrameWords += words;
        }
    }

    private void describeStory(List<Function> functions) {
        List<String> values = new ArrayList<>();
        int firstValue = 0;
        for (Function function : functions) {
            if (unit.graph().isValue(function.code.routine())) {
                firstValue = values.isEmpty() ? image.valueOf(function.code.routine()) : firstValue;
                values.add(row(function.name, function.locals(), function.takesStack() ? 1 : 0));
            }
        }
        List<String> pieces = pieces();
        table("piece story_pieces", pieces);
        table("value_routine story_values", values);
        table("resumable story_resumables", resumables);
        identity.update(image.bytes());
        out.append("\nconst struct story i6_story = {\n");
        out.append("    .identity = " + Literals.word((int) identity.getValue()) + ",\n");
        out.append("    .ram_start = " + image.ramStart() + ", .memory_size = " + image.size() + ",\n");
        out.append("    .start = " + unit.graph().functionOf(code.entryPoint()).name + ",\n");
        out.append("    .pieces = story_pieces, .piece_count = " + pieces.size() + ",\n");
        out.append("    .values = story_values, .value_count = " + values.size() + ", .first_value = " + firstValue
                + ",\n");
        out.append("    .resumables = story_resumables, .resumable_count = " + resumables.size() + ",\n");
        out.append("    .site_end = " + siteEnd + ", .all_frame_words = " + allFrameWords + "};\n\n");
    }

    /** The image as string literals, which compilers read far faster than lists of numbers, less its runs of zeros. */
    private List<String> pieces() {
        byte[] bytes = image.bytes();
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (start < bytes.length) {
            int end = start + 1;
            if (bytes[start] != 0) {
                int limit = Math.min(bytes.length, start + LONGEST_PIECE);
                for (int next = end; next < limit && next - end < LONGEST_GAP; next++) {
                    end = bytes[next] == 0 ? end : next + 1;
                }
                pieces.add(row(start, end - start, Literals.string(bytes, start, end)));
            }
            start = end;
        }
        return pieces;
    }

    /** C has no empty arrays, so each ends with a spare row. */
    private void table(String declaration, List<String> rows) {
        out.append("\nstatic const struct " + declaration + "[] = {\n");
        rows.forEach(row -> out.append("    ").append(row).append(",\n"));
        out.append("    {0}};\n");
    }

    private static String row(Object... fields) {
        return Stream.of(fields).map(Object::toString).collect(Collectors.joining(", ", "{", "}"));
    }
}
