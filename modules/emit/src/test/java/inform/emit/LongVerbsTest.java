package inform.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.model.Action;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Verb;
import inform.source.SourceMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class LongVerbsTest {
    private final Program program = new Program(64);
    private final Verb verb = program.grammar().addVerb(SourceMap.NOWHERE);
    private final Action enter = action("Enter");

    @Test
    void linesThatDifferInOnePrepositionAreJoinedUntilTheVerbFits() {
        for (int i = 0; i < 257; i++) {
            addLine("word" + i, enter);
        }
        shorten();
        assertEquals(255, verb.lines().size());
        assertEquals(
                List.of(
                        preposition("word254", false, true),
                        preposition("word255", true, true),
                        preposition("word256", true, false),
                        noun()),
                verb.lines().get(254).tokens());
    }

    @Test
    void linesWithDifferentActionsStayApart() {
        Action exit = action("Exit");
        for (int i = 0; i < 256; i++) {
            addLine("word" + i, i % 2 == 0 ? enter : exit);
        }
        shorten();
        assertEquals(256, verb.lines().size());
    }

    private void shorten() {
        program.grammar().setVersion(2);
        LongVerbs.shorten(program.grammar());
    }

    private Action action(String name) {
        return program.grammar().addAction(name, program.symbols().mention(name + "Sub"), SourceMap.NOWHERE);
    }

    private void addLine(String word, Action action) {
        verb.lines()
                .add(new GrammarLine(
                        List.of(preposition(word, false, false), noun()), action, false, SourceMap.NOWHERE));
    }

    private GrammarToken preposition(String word, boolean continues, boolean opens) {
        return new GrammarToken(
                GrammarToken.Kind.PREPOSITION, program.dictionary().enter(word, word), continues, opens);
    }

    private static GrammarToken noun() {
        return new GrammarToken(GrammarToken.Kind.ELEMENTARY, Numeral.ZERO, false, false);
    }
}
