package inform.emit;

import inform.emit.abbreviations.Corpus;
import inform.model.DictionaryWord;
import inform.model.Program;
import inform.model.Text;
import java.util.List;

/** What only the back end knows about a story's text. */
public interface StoredTexts {
    /** The {@link IdentifierNames#texts()} that the story holds. */
    List<Text> identifiers();

    /** Whether a text is held within an instruction. */
    boolean isInline(Text text);

    /** What is left of a word after the dictionary has folded its case and truncated it. */
    String storedSpelling(DictionaryWord word);

    /** The texts as {@code -u} should weigh them. */
    default Corpus corpus(Program program) {
        return Corpus.of(program);
    }
}
