package inform.compiler;

import static inform.compiler.Texts.assertInOrder;
import static inform.compiler.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dumps, traces and the {@code Trace} directive. */
class InspectionTest {
    private static final String GAME = """
            Attribute light; Property size 3; Global turns = 4; Array primes --> 2 3 5; Fake_action Poke;
            Class Room has light;
            Room hall "Great Hall" with name 'halls//p', before [ x; Take: x = "odd"; return x; ];
            Object -> lamp "lamp";
            Verb 'take' * noun 'up' light -> Take * 'in' -> Take;
            [ TakeSub; hall.before(); ];
            [ Main; turns = Twice(primes-->1); ];
            [ Twice n; return n * 2; print "never"; ];
            """;

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    private Outcome compile(String source, String... flags) throws IOException {
        folder.write("g.inf", source);
        return folder.run(Stream.concat(Stream.of(flags), Stream.of("-w", "@g.inf", "@story"))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $!TOKENS      | Attribute light ; Property size 3 ;                      | punctuation
            $!TOKENS=2    | g.inf:1:32 number 3                                      | keyword
            $!TOKENS=3    | word Global (may be a keyword)                           | Main__
            $!EXPR        | Expression at g.inf:8: * n 2                             | (local)
            $!EXPR=2      | call Twice (not yet defined) --> primes (array)          | = 72
            $!EXPR=3      | before (individual property = 72)                        | Main__
            $!SYMBOLS     | hall object 6 g.inf:3                                    | WORDSIZE
            $!SYMBOLS=2   | WORDSIZE constant 2 built in                             | Dictionary:
            $!SYMDEF      | Twice: routine, g.inf:8; first used at g.inf:7           | WORDSIZE
            $!DICT        | 'halls' noun, plural (flags $84) 'in' preposition        | 3a 65
            $!DICT=2      | 'in' 3a 65 14 a5 94 a5 preposition                       | Objects:
            $!OBJECTS     | 6 0 0 7 hall "Great Hall" 7 6 0 0 lamp "lamp"            | has light
            $!PROPS       | 0 light Properties: 1 name (additive, common, default 0) 4 size (common, default 3) | hall
            $!ACTIONS     | 0 Take (TakeSub) 256 Poke (fake)                         | g.inf
            $!ACTIONS=2   | 0 Take (TakeSub) at g.inf:3                              | Verbs
            $!VERBS       | 0 'take' * noun 'up' light -> Take                       | Actions
            --dump=tokens | g.inf:8:32 string "never"                                | Main__
            --dump=tokens:HALL.before | 3:53 punctuation [ g.inf:3:55 word x         | lamp
            --dump=tree:hall.before   | case ##Take = x (local) "odd" (text)         | Twice
            --dump=tree   | send hall (object) before (individual property = 72)     | Main__
            --dump=model  | "Great Hall" class Room has light with name 'halls'      | Main__
            --dump=model  | turns = 4 Arrays: primes (words, length 3): 2 3 5        | Main__
            --dump=model:Twice | Routine Twice (game) at g.inf:8, locals: n          | Objects
            --dump=ir:Twice    | multiply n 2 -> sp return sp                        | Main
            --dump=ir:Main__   | routine Main__()                                    | Twice
            --dump=passes:Twice | routine Twice(n) multiply n 2 -> sp return sp After | Main
            """)
    void anOptionShowsItsPartAndLeavesTheStoryAlone(String option, String shown, String absent) throws IOException {
        compile(GAME).succeeded();
        byte[] story = folder.read("story");
        String out = compile(GAME, option).succeeded().out();
        assertInOrder(out, shown);
        assertFalse(out.contains(absent), out);
        assertArrayEquals(story, folder.read("story"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-O2", "-Os"})
    void watchingThePassesDoesNotChangeWhatTheyDo(String level) throws IOException {
        String game = Checkout.example("lighthouse.inf").toString();
        folder.run(level, game, "@plain").succeeded();
        String out = folder.run(level, "--dump=tokens,tree,model,ir,passes,asm", game, "@watched")
                .succeeded()
                .out();
        assertInOrder(out, "Before the passes:", " is removed");
        assertArrayEquals(folder.read("plain"), folder.read("watched"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--dump=ir:Mian", "--dump=asm:Mian", "--explain=Mian"})
    void anUnknownRoutineIsAnError(String option) throws IOException {
        assertRefused(compile(Folder.HELLO, option, "--diagnostics=json"), "Mian", "no such routine", "Main");
    }

    @ParameterizedTest
    @EnumSource(names = {"Z5", "GLULX"})
    void traceAssemblyListsTheRoutinesThatFollow(Machine machine) throws IOException {
        String source = """
                [ Main; A(); B(); C(); D(); ];
                Trace assembly; [ A; ]; Trace off; [ B; ];
                [ C; #Trace on; print "c"; #Trace assembly 0; ]; [ D; ];
                """;
        assertEquals(List.of("A", "C"), listed(compile(source, machine.flag(), "-O0")));
        assertEquals(List.of("Main", "A", "C"), listed(compile(source, machine.flag(), "-O0", "-a")));
    }

    private static List<String> listed(Outcome outcome) {
        return outcome.succeeded()
                .out()
                .lines()
                .filter(line -> line.startsWith("routine "))
                .map(line -> line.split("[ :]")[1])
                .toList();
    }

    @Test
    void traceAssemblyAtLevelTwoAddsBytes() throws IOException {
        assertInOrder(compile("Trace 2; [ Main; ];").succeeded().out(), "rtrue b0");
        assertFalse(compile("Trace 1; [ Main; ];").succeeded().out().contains(" b0"));
    }

    @Test
    void tokensAndExpressionsAreTracedBetweenDirectives() throws IOException {
        String source =
                "[ Main a; a = 11; #Trace tokens; #Trace expressions on; a = 22; #Trace tokens off; #Trace expressions off; a = 33; ];";
        String out = compile(source).succeeded().out();
        assertInOrder(out, "a = 22 ;", "Expression at g.inf:1: = a 22");
        assertFalse(out.contains("11") || out.contains("33"), out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dictionary", "objects", "symbols", "verbs"})
    void aTableIsPrintedAsItStands(String table) throws IOException {
        String item = "Object NAME with name 'NAME'; Verb 'NAMEv' * -> Go;\n";
        String source = item.replace("NAME", "early") + "Trace " + table + ";" + item.replace("NAME", "late");
        String out = compile(source + "[ GoSub; ];" + Folder.HELLO).succeeded().out();
        assertTrue(out.contains("early") && !out.contains("late"), out);
    }

    @Test
    void tracesThatCannotBeObeyedAreReported() throws IOException {
        assertRefused(compile("Trace nonsense;" + Folder.HELLO), "line 1", "something to trace but found nonsense");
        assertInOrder(
                compile("Trace linker; Trace verbs off;" + Folder.HELLO)
                        .succeeded()
                        .out(),
                "2 suppressed");
    }
}
