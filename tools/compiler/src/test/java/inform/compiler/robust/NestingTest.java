package inform.compiler.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.driver.Result;
import inform.source.Problem;
import inform.testkit.Interpreter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that is deep or long, as generated code is, works; beyond the limits of docs/limits.md it is refused. */
class NestingTest {
    private static final int FAR_TOO_DEEP = 60_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            x = | (                | 1    | )          | ;
            x = | ~~               | x    | ''         | ;
            x = | Main(            | 1    | )          | ;
            x = | x =              | 1    | ''         | ;
            x = | x +              | 1    | ''         | ;
            x = | x-->(            | 1    | )          | ;
            ''  | {                | x++; | }          | ''
            ''  | if (x)           | x++; | ''         | ''
            ''  | if (x) x--; else | x++; | ''         | ''
            ''  | while (x)        | x++; | ''         | ''
            ''  | for (::)         | x++; | ''         | ''
            ''  | objectloop (x)   | x++; | ''         | ''
            ''  | do               | x++; | until (x); | ''
            ''  | switch (x) { 1:  | x++; | }          | ''
            ''  | '#Iftrue'        | 1;   | ''         | ''
            """)
    void nestingBeyondTheLimit(String before, String opening, String middle, String closing, String after) {
        String code = before + (opening + " ").repeat(FAR_TOO_DEEP) + middle + closing.repeat(FAR_TOO_DEEP) + after;

        assertBeyondLimit("[ Main x; " + code + " ];");
    }

    @Test
    void inheritanceThatMultiplies() {
        assertBeyondLimit("Class c0;" + each(5000, n -> "Class c" + (n + 1) + " class c" + n + " with p" + n + ";"));
        assertBeyondLimit("Object o with " + each(5000, n -> "p" + n + ",") + ";");
        assertBeyondLimit("Class C; Object o class " + "C ".repeat(5000) + ";");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-O0", "-O1", "-O2", "-Os"})
    void longAndDeepCodeWorks(String level) throws IOException {
        String source = each(5000, n -> "Constant K" + n + " K" + (n + 1) + ";") + "Constant K5000 7;"
                + "[ Choose x; " + each(5000, n -> "if (x == " + n + ") return " + 2 * n + "; else ") + "rfalse; ];"
                + "[ Nest x; " + each(900, n -> "if (x > " + n + ") {") + "x++;" + "}".repeat(900) + "return x; ];"
                + "[ Sum x; return x" + " + x".repeat(4999) + "; ];"
                + "[ Main; @setiosys 2 0; glk($2F, glk($23, 0, 0, 0, 3, 0));"
                + " print K0, \" \", Choose(4999), \" \", Nest(900), \" \", Sum(3), \"^\"; ];";
        Result result = Sources.compile(source, "-G", level);

        assertEquals(List.of(), result.diagnostics());
        assertEquals(
                "7 9998 901 15000",
                Interpreter.play(
                        Files.write(folder.resolve("a.ulx"), result.story().bytes())));
    }

    private static void assertBeyondLimit(String source) {
        assertEquals(List.of(Problem.COMPILER_LIMIT), Sources.problems(Sources.compile(source, "-G")));
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }
}
