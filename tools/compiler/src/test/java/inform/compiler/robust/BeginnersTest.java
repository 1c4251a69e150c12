package inform.compiler.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.driver.Compiler;
import inform.options.Options;
import inform.source.Diagnostic;
import inform.source.FileAccess;
import inform.source.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A beginner's mistake in a game for the standard library gives one message, in the game, that says what to do. */
class BeginnersTest {
    private static final Compiler COMPILER = new Compiler();
    private static final String GAME = """
            Constant Story "TEST";
            Constant Headline "^A test^";
            Include "Parser";
            Include "VerbLib";
            Object hall "Hall"
              with description "A hall.",
              has light;
            Object -> lamp "lamp"
              with name 'lamp',
                description "Shiny.",
                before [;
                  Take: "No.";
                ],
              has static;
            [ Initialise;
              location = hall;
              print "Hello.^";
            ];
            Include "Grammar";
            [ XyzzySub; "Nothing."; ];
            Verb 'xyzzy' * -> Xyzzy;
            """;

    @TempDir
    Path folder;

    /** The first column lists the parts for lines 3, 4 and 19, with a dash for none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Parser VerbLib -               | 4  | add Include "Grammar";
            Parser - Grammar               | 19 | add Include "VerbLib"; above
            - VerbLib Grammar              | 4  | add Include "Parser"; above
            VerbLib Parser Grammar         | 3  | move this below Include "Parser";
            Parser Grammar VerbLib         | 4  | move this below Include "VerbLib";
            - - Parser,VerbLib,Grammar     | 19 | move this above the first object
            - - -                          | 5  | needs a library
            """)
    void inTheIncludes(String parts, int line, String words) throws IOException {
        String[] lines = GAME.split("\n");
        int[] places = {3, 4, 19};
        for (int place = 0; place < places.length; place++) {
            lines[places[place] - 1] = parts.split(" ")[place]
                    .replaceAll("(\\w+),?", "Include \"$1\"; ")
                    .replace("-", "");
        }
        assertEquals(
                Problem.LIBRARY_INCLUDES,
                assertOneMessage(String.join("\n", lines), line, words).problem());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            15 ¦ did you mean "Initialise"     ¦ Initialise         ¦ Initialize
            3  ¦ write that routine            ¦ Initialise         ¦ Start
            15 ¦ starts in one called          ¦ Initialise         ¦ Main
            3  ¦ write: Include "Parser";      ¦ "Parser"           ¦ Parser
            19 ¦ did you mean "Grammar.h"      ¦ "Grammar"          ¦ "Grammer"
            17 ¦ ~hi~                          ¦ "Hello.^"          ¦ "He said "hi" to me."
            10 ¦ ~hi~                          ¦ "Shiny."           ¦ "He said "hi" and "bye" to me."
            10 ¦ ~Hello there, Bob!~           ¦ "Shiny."           ¦ "He said "Hello there, Bob!" to me."
            12 ¦ ~Go away,~                    ¦ "No."              ¦ ""Go away," he says."
            10 ¦ ~hi~                          ¦ "Shiny."           ¦ "It says \\"hi\\" on it."
            10 ¦ write ~                       ¦ "Shiny."           ¦ "It says "lamp"."
            10 ¦ double quotes                 ¦ "Shiny."           ¦ 'Shiny and bright.'
            10 ¦ did you mean "description"    ¦ description "Shiny ¦ descripton "Shiny
            10 ¦ did you mean "description"    ¦ description "Shiny ¦ discripton "Shiny
            11 ¦ did you mean "before"         ¦ before             ¦ befor
            7  ¦ did you mean "n_to"           ¦ has light          ¦ north_to hall, has light
            10 ¦ leave out the '='             ¦ description "Shiny ¦ description = "Shiny
            9  ¦ 'brass' 'lamp'                ¦ 'lamp'             ¦ 'brass lamp'
            9  ¦ no commas                     ¦ 'lamp'             ¦ 'lamp', 'brass'
            9  ¦ 'bob^s'                       ¦ 'lamp'             ¦ 'bob's' 'lamp'
            11 ¦ write [;                      ¦ before [;          ¦ before [
            14 ¦ after 'has'                   ¦ has static         ¦ static
            14 ¦ Attribute shiny;              ¦ has static         ¦ has shiny
            5  ¦ Class Room;                   ¦ Object hall        ¦ Room hall
            5  ¦ great_hall                    ¦ Object hall        ¦ Object great hall
            8  ¦ brass_lamp                    ¦ -> lamp            ¦ -> brass-lamp
            8  ¦ my_door                       ¦ -> lamp            ¦ -> door
            5  ¦ below the declaration of lamp ¦ "Hall"             ¦ "Hall" lamp
            20 ¦ above Include "VerbLib";      ¦ [ XyzzySub;        ¦ Constant MAX_SCORE 9; [ XyzzySub;
            20 ¦ Replace JumpSub;              ¦ [ XyzzySub;        ¦ [ JumpSub; ]; [ XyzzySub;
            21 ¦ Xyzzy to XyzzySub             ¦ [ XyzzySub;        ¦ [ Xyzzy;
            21 ¦ did you mean "Xyzzy"          ¦ -> Xyzzy           ¦ -> XyzzySub
            15 ¦ only below Include "Grammar"  ¦ [ Initialise       ¦ Extend 'take' * -> Xyzzy; [ Initialise
            12 ¦ did you mean "Take"           ¦ Take:              ¦ Tkae:
            12 ¦ no '##'                       ¦ Take:              ¦ ##Take:
            12 ¦ names an action               ¦ Take:              ¦ 'take':
            12 ¦ Take, Drop                    ¦ Take:              ¦ Take or Drop:
            12 ¦ with ':'                      ¦ Take:              ¦ Take;
            15 ¦ comment begins with '!'       ¦ [ Initialise       ¦ /* start */ [ Initialise
            15 ¦ no parentheses                ¦ Initialise;        ¦ Initialise();
            17 ¦ not '+'                       ¦ "Hello.^"          ¦ "Score: " + score
            17 ¦ between the things            ¦ "Hello.^"          ¦ "Score: " score
            """)
    void anywhere(int line, String words, String right, String wrong) throws IOException {
        assertOneMessage(GAME.replace(right, wrong), line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            comment begins with '!' ¦ // start
            '&&'                    ¦ if (lamp in hall and hall has light) score++;
            '||'                    ¦ if (lamp in hall or hall has light) score++;
            ~~(...)                 ¦ if (not lamp in hall) score++;
            'hasnt'                 ¦ if (lamp has not light) score++;
            'notin'                 ¦ if (lamp not in hall) score++;
            compare with '=='       ¦ if (lamp is light) score++;
            '~='                    ¦ if (score <> 1) score++;
            no 'then'               ¦ if (score) then score++;
            in parentheses          ¦ if score score++;
            'else if'               ¦ if (score) score++; elseif (turns) score--;
            leave out 'case'        ¦ switch (score) { case 1: score++; }
            buffer->1               ¦ score = buffer[1];
            [ Name x;               ¦ var x = 1;
            move lamp to hall;      ¦ move lamp in hall;
            as many '>'             ¦ <Take lamp;
            double quotes           ¦ print 'Hello there';
            ##Take                  ¦ if (action == Take) score++;
            """)
    void inAStatement(String words, String statement) throws IOException {
        assertOneMessage(GAME.replace("location = hall;", "location = hall; " + statement), 16, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            descripton 1,  | [ Initialise; score = lamp.descripton;
            descripton 1,  | [ Initialise; #Ifdef NEVER; score = lamp.descripton; #Endif;
            description2 1,| [ Initialise;
            door_lid 1,    | [ Initialise;
            names 1,       | [ Initialise;
            """)
    void aPropertyThatMayBeMeantPassesInSilence(String property, String opening) throws IOException {
        String game = GAME.replace("description \"Shiny.\",", property).replace("[ Initialise;", opening);
        assertEquals(List.of(), compile(game));
    }

    @Test
    void aLostQuoteIsNotTakenForSpeech() throws IOException {
        assertOneMessage(GAME.replace("\"A hall.\"", "\"A hall."), 6, "seems to be missing");
    }

    private Diagnostic assertOneMessage(String game, int line, String words) throws IOException {
        List<Diagnostic> messages = compile(game);
        assertEquals(1, messages.size(), messages::toString);
        Diagnostic only = messages.get(0);
        assertTrue(only.location().file().isMain(), only::toString);
        assertEquals(line, only.location().line(), only::toString);
        assertTrue((only.message() + only.notes()).contains(words), () -> only + " " + only.notes());
        return only;
    }

    private List<Diagnostic> compile(String game) throws IOException {
        Path file = Files.writeString(folder.resolve("game.inf"), game);
        return COMPILER.compile(Options.of(file.toString()), FileAccess.disk()).diagnostics();
    }
}
