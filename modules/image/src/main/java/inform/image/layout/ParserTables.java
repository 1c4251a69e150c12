package inform.image.layout;

import inform.emit.TokenTypes;
import inform.image.text.DictionaryFormat;
import inform.model.Action;
import inform.model.Dictionary;
import inform.model.DictionaryWord;
import inform.model.Grammar;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Verb;
import java.util.List;

/** Writes what a library's parser reads: the grammar, the actions and the dictionary. */
final class ParserTables {
    private static final int REVERSED = 0x01;

    /** The dictionary counts verbs down from here. */
    private static final int FIRST_VERB = 0xffff;

    private final Area ram;

    ParserTables(Area ram) {
        this.ram = ram;
    }

    void writeGrammar(Grammar grammar) {
        ram.define("grammar_table");
        ram.addWord(grammar.verbs().size());
        int pointers = ram.here();
        ram.bytes().addZeros(grammar.verbs().size() * Integer.BYTES);
        for (Verb verb : grammar.verbs()) {
            ram.bytes().relocate(pointers + verb.number() * Integer.BYTES, Area.inRam(ram.here()), Integer.BYTES);
            List<GrammarLine> lines = verb.words().isEmpty() ? List.of() : verb.lines();
            ram.bytes().add(lines.size());
            for (GrammarLine line : lines) {
                writeLine(line);
            }
        }
        ram.endSection("grammar table");
        ram.define("actions_table");
        ram.addWord(grammar.actions().size());
        for (Action action : grammar.actions()) {
            ram.addWord(action.handler().resolve());
        }
        ram.endSection("actions table");
    }

    private void writeLine(GrammarLine line) {
        int start = ram.here();
        ram.addShort(line.action().number());
        ram.bytes().add(line.reversed() ? REVERSED : 0);
        for (GrammarToken token : line.tokens()) {
            ram.bytes().add(TokenTypes.of(token));
            ram.addWord(token.data().resolve());
        }
        ram.bytes().add(TokenTypes.END_OF_LINE);
        ram.placeSince(start, line);
    }

    void writeDictionary(Dictionary dictionary, DictionaryFormat format) {
        ram.pad(format.letterSize());
        ram.define("dictionary_table");
        ram.addWord(dictionary.size());
        for (DictionaryWord word : dictionary.sorted()) {
            int start = ram.here();
            Verb verb = word.verb();
            ram.bytes().add(DictionaryFormat.TYPE);
            ram.bytes().addZeros(format.letterSize() - 1);
            ram.bytes().addLatin1(word.key());
            ram.addShort(word.flags());
            ram.addShort(verb == null ? 0 : FIRST_VERB - verb.number());
            ram.addShort(word.extraData());
            ram.bytes().addZeros(start + format.entrySize() - ram.here());
            ram.placeSince(start, word);
        }
        ram.endSection("dictionary");
    }
}
