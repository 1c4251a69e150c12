package inform.emit.abbreviations;

import inform.emit.Columns;
import inform.model.Text;
import inform.options.Setting;
import inform.options.Trace;
import inform.source.SourceMap;
import inform.spi.CompileContext;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;

/** What {@code -u} prints: the best abbreviations, as directives to paste into the source. */
public final class AbbreviationAdvice {
    private static final int SAVING_WIDTH = 8;

    private AbbreviationAdvice() {}

    public static void print(Corpus corpus, CompileContext context) {
        PrintWriter out = context.out();
        List<AbbreviationSearch.Choice> choices =
                AbbreviationSearch.choose(corpus, context.options().get(Setting.MAX_ABBREVS));
        if (context.options().trace(Trace.FINDABBREVS) > 0) {
            out.println("Bytes that each abbreviation saves, beside the others:");
            for (AbbreviationSearch.Choice choice : choices) {
                int bytes = choice.saving() * Short.BYTES / Corpus.WORD_COST;
                out.println(Columns.right(bytes, SAVING_WIDTH) + "  " + literal(choice.characters()));
            }
        }
        if (context.options().trace(Trace.FINDABBREVS) > 1) {
            printCandidates(corpus, out);
        }
        out.println("! Chosen abbreviations, for use with -e:");
        for (AbbreviationSearch.Choice choice : choices) {
            out.println("Abbreviate " + literal(choice.characters()) + ";");
        }
    }

    private static void printCandidates(Corpus corpus, PrintWriter out) {
        int[] characters = corpus.characters();
        List<Phrase> phrases = Phrase.findAll(characters, corpus.costs());
        Collections.sort(phrases);
        out.println("Bytes that each repeated phrase would save alone:");
        for (Phrase phrase : phrases) {
            int bytes = phrase.potential * Short.BYTES / Corpus.WORD_COST;
            out.println(Columns.right(bytes, SAVING_WIDTH) + "  " + literal(phrase.spelling(characters)));
        }
    }

    /** Escapes keep the directive valid whatever the source's encoding, and whatever follows a code. */
    private static String literal(int[] characters) {
        StringBuilder out = new StringBuilder("\"");
        for (int character : characters) {
            if (character > '~') {
                out.append("@{")
                        .append(Integer.toHexString(character & Text.CODE_MASK))
                        .append('}');
            } else {
                out.append(new Text(new int[] {character}, Text.Use.ABBREVIATION, SourceMap.NOWHERE).spelling());
            }
        }
        return out.append('"').toString();
    }
}
