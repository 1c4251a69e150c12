package inform.zcode.story;

import inform.emit.Segment;
import inform.emit.TokenTypes;
import inform.model.Action;
import inform.model.DictionaryWord;
import inform.model.Grammar;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Numeral;
import inform.model.Routine;
import inform.model.Value;
import inform.model.Verb;
import java.util.List;

/** The tables that a library's parser reads, in grammar version 1, 2 or 3. */
final class GrammarTables {
    /** Verbs, and prepositions in version 1, are numbered downwards from this. */
    static final int HIGHEST_NUMBER = 0xff;

    private static final int V1_TOKENS = 6;

    // What a version 1 token adds to the number of its routine or attribute.
    private static final int V1_NOUN_FILTER = 16;
    private static final int V1_PARSING_ROUTINE = 48;
    private static final int V1_SCOPE = 80;
    private static final int V1_ATTRIBUTE = 128;

    private static final int REVERSED = 0x400;
    private static final int V3_COUNT_SHIFT = 11;

    private final StoryDraft draft;
    private final Segment out;
    private final Grammar grammar;

    GrammarTables(StoryDraft draft) {
        this.draft = draft;
        out = draft.image;
        grammar = draft.program.grammar();
    }

    void write() {
        draft.define("grammar_table");
        int index = draft.address();
        out.addZeros(grammar.verbs().size() * Short.BYTES);
        for (Verb verb : grammar.verbs()) {
            out.set(index + verb.number() * Short.BYTES, draft.address(), Short.BYTES);
            writeVerb(verb);
        }
        draft.endSection("grammar table");

        draft.define("actions_table");
        for (Action action : grammar.actions()) {
            draft.addWord(action.handler().resolve());
        }
        draft.endSection("actions table");

        draft.define("preactions_table");
        draft.addWords(grammar.version() == 2 ? List.of() : grammar.routines());
        draft.endSection("parsing routines");

        writePrepositions(grammar.version() == 2 ? List.of() : grammar.prepositions());
        draft.endSection("adjectives table");
    }

    /** Lines that no word leads to any more are left out. */
    private void writeVerb(Verb verb) {
        List<GrammarLine> lines = verb.words().isEmpty() ? List.of() : verb.lines();
        out.add(lines.size());
        for (GrammarLine line : lines) {
            int start = draft.address();
            if (grammar.version() == 1) {
                writeVersion1(line);
            } else {
                writeLater(line, grammar.version() == 3);
            }
            draft.layout.place(line, start, draft.address() - start);
        }
    }

    private void writeVersion1(GrammarLine line) {
        int parameters = 0;
        for (GrammarToken token : line.tokens()) {
            parameters += token.kind() == GrammarToken.Kind.PREPOSITION ? 0 : 1;
        }
        out.add(parameters);
        for (GrammarToken token : line.tokens()) {
            int number = numberOf(token);
            out.add(
                    switch (token.kind()) {
                        case ELEMENTARY -> number;
                        case PREPOSITION -> HIGHEST_NUMBER - number;
                        case NOUN_FILTER -> V1_NOUN_FILTER + number;
                        case PARSING_ROUTINE -> V1_PARSING_ROUTINE + number;
                        case SCOPE -> V1_SCOPE + number;
                        case ATTRIBUTE -> V1_ATTRIBUTE + number;
                    });
        }
        out.addZeros(V1_TOKENS - line.tokens().size());
        out.add(line.action().number());
    }

    private void writeLater(GrammarLine line, boolean compact) {
        int count = compact ? line.tokens().size() << V3_COUNT_SHIFT : 0;
        draft.addWord(count | (line.reversed() ? REVERSED : 0) | line.action().number());
        for (GrammarToken token : line.tokens()) {
            out.add(TokenTypes.of(token));
            if (compact) {
                out.add(numberOf(token));
            } else {
                draft.addWord(token.data().resolve());
            }
        }
        if (!compact) {
            out.add(TokenTypes.END_OF_LINE);
        }
    }

    /** A token's data in one byte: a word or routine is given by its place in a table. */
    private int numberOf(GrammarToken token) {
        Value data = token.data().resolve();
        if (data instanceof DictionaryWord word) {
            return grammar.indexOfPreposition(word);
        }
        return data instanceof Routine routine ? grammar.indexOfRoutine(routine) : ((Numeral) data).value();
    }

    private void writePrepositions(List<Value> prepositions) {
        draft.addWord(prepositions.size());
        draft.define("adjectives_table");
        if (grammar.version() != 1) {
            draft.addWords(prepositions);
            return;
        }
        for (int index = prepositions.size() - 1; index >= 0; index--) {
            draft.addWord(prepositions.get(index));
            draft.addWord(HIGHEST_NUMBER - index);
        }
    }
}
