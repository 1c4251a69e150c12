package inform.emit;

import inform.model.DictionaryWord;
import inform.model.GameObject;
import inform.model.Identity;
import inform.model.Program;
import inform.model.Text;
import inform.options.PathOption;
import inform.options.Setting;
import inform.source.SourceFile;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import inform.spi.SideFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The file of all the game's text that {@code -r} writes, for proofreaders or, in format 1, for programs. */
final class Transcript implements SideFile {
    private static final int WORDS_PER_LINE = 5;
    private static final int WORD_COLUMN_WIDTH = 12;

    private final EmittedStory story;
    private final CompileContext context;
    private final boolean tagged;

    Transcript(EmittedStory story, CompileContext context) {
        this.story = story;
        this.context = context;
        tagged = context.options().get(Setting.TRANSCRIPT_FORMAT) == 1;
    }

    @Override
    public PathOption destination() {
        return PathOption.TRANSCRIPT_NAME;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Program program = story.code().program();
        SourceFile main = context.sources().files().get(0);
        StringBuilder text = new StringBuilder();
        line(text, 'I', "Transcript of the text of \"" + main.name() + "\"");
        line(text, 'I', "[From i6, for Inform " + Identity.LANGUAGE_VERSION + "]");
        if (tagged) {
            line(
                    text,
                    'I',
                    "[I:info, G:game text, V:veneer text, L:lowmem string, A:abbreviation, D:dict word,"
                            + " O:object name, S:symbol, X:infix]");
            line(text, 'I', "[H:game text inline in opcode, W:veneer text inline in opcode]");
        }
        line(text, 'I', "");
        addTexts(text, program);
        line(text, 'I', "");
        addDictionary(text, program.dictionary().sorted());
        line(text, 'I', "");
        Identity identity = program.identity();
        line(text, 'I', "[End of transcript: release " + identity.release() + ", serial " + identity.serial() + "]");
        line(text, 'I', "");
        out.write(text.toString().getBytes(main.encoding().charset()));
    }

    private void addTexts(StringBuilder out, Program program) {
        for (Text text : textsInSourceOrder(program)) {
            boolean inVeneer = text.position() != SourceMap.NOWHERE
                    && context.sources().fileAt(text.position()).isVeneer();
            if (tagged || !inVeneer && text.position() != SourceMap.NOWHERE) {
                line(out, tagOf(text, inVeneer), text.spelling());
            }
        }
        if (tagged) {
            for (Text name : story.texts().identifiers()) {
                line(out, 'S', name.spelling());
            }
        }
    }

    /** The literals, and among them the names that the compiler gave to classes and nameless objects. */
    private static List<Text> textsInSourceOrder(Program program) {
        Set<Text> literals = Collections.newSetFromMap(new IdentityHashMap<>());
        literals.addAll(program.texts());
        List<Text> madeUp = new ArrayList<>();
        for (GameObject object : program.world().objects()) {
            if (!literals.contains(object.shortName())) {
                madeUp.add(object.shortName());
            }
        }
        List<Text> merged = new ArrayList<>();
        int next = 0;
        for (Text literal : program.texts()) {
            while (next < madeUp.size() && madeUp.get(next).position() < literal.position()) {
                merged.add(madeUp.get(next++));
            }
            merged.add(literal);
        }
        merged.addAll(madeUp.subList(next, madeUp.size()));
        return merged;
    }

    private char tagOf(Text text, boolean inVeneer) {
        if (story.texts().isInline(text)) {
            return inVeneer ? 'W' : 'H';
        }
        return switch (text.use()) {
            case OBJECT_NAME -> 'O';
            case ABBREVIATION -> 'A';
            case LOW_STRING -> 'L';
            case VALUE, PRINTED -> inVeneer ? 'V' : 'G';
        };
    }

    private void addDictionary(StringBuilder out, List<DictionaryWord> words) {
        line(out, 'I', "[Dictionary contains " + words.size() + " entries:]");
        int perLine = tagged ? 1 : WORDS_PER_LINE;
        for (int first = 0; first < words.size(); first += perLine) {
            StringBuilder row = new StringBuilder();
            for (DictionaryWord word : words.subList(first, Math.min(first + perLine, words.size()))) {
                row.append(Columns.left(story.texts().storedSpelling(word), WORD_COLUMN_WIDTH))
                        .append(' ');
            }
            line(out, 'D', row.toString());
        }
    }

    private void line(StringBuilder out, char tag, String text) {
        if (tagged) {
            out.append(tag).append(": ");
        }
        out.append(text).append('\n');
    }
}
