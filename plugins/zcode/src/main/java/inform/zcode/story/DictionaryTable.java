package inform.zcode.story;

import inform.emit.Segment;
import inform.model.DictionaryWord;
import inform.model.Verb;
import inform.zcode.machine.SystemConstants;
import inform.zcode.text.TextCompressor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The dictionary, sorted so that the interpreter can search it. */
final class DictionaryTable {
    /** The characters that are words in themselves. */
    private static final String SEPARATORS = ".,\"";

    private record Entry(String key, DictionaryWord word) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return key.compareTo(other.key);
        }
    }

    private DictionaryTable() {}

    static void write(StoryDraft draft, TextCompressor compressor) {
        List<Entry> entries = new ArrayList<>();
        for (DictionaryWord word : draft.program.dictionary().sorted()) {
            entries.add(new Entry(compressor.keyOf(word), word));
        }
        Collections.sort(entries);

        Segment out = draft.image;
        int fields = SystemConstants.dictionaryFields(draft.options);
        int entrySize = draft.version.dictionaryKeySize() + fields;
        draft.define("dictionary_table");
        out.add(SEPARATORS.length());
        out.addLatin1(SEPARATORS);
        out.add(entrySize);
        draft.addWord(entries.size());
        for (Entry entry : entries) {
            DictionaryWord word = entry.word();
            Verb verb = word.verb();
            draft.layout.place(word, draft.address(), entrySize);
            out.addLatin1(entry.key());
            out.add(word.flags());
            out.add(verb == null ? 0 : GrammarTables.HIGHEST_NUMBER - verb.number());
            out.add(word.extraData(), fields - 2);
        }
        draft.endSection("dictionary");
    }
}
