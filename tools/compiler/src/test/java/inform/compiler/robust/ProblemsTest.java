package inform.compiler.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.driver.Result;
import inform.source.Problem;
import inform.source.Severity;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each problem that reading Inform source can find has a source that provokes it. */
class ProblemsTest {
    private static final String SOURCES = """
            SYNTAX                  | -v5      | Constant 3;
            BAD_CHARACTER           | -v5      | Constant é;
            UNCLOSED_QUOTE          | -v5      | Constant K "a;
            BAD_ESCAPE              | -v5      | Constant K "a@@b";
            MISSING_ENDIF           | -v5      | Ifdef Main;
            OBSOLETE                | -v5      | [ F; print_char 65; ];
            LEGACY                  | --legacy | Constant K "a@@b";
            SEMICOLON_IN_FOR        | -v5      | [ F i; for (i = 0; i < 2; i++) F(); ];
            SPURIOUS_COMMA          | -v5      | [ F; F(1,, 2); ];
            AMBIGUOUS_MINUS         | -v5      | Array a --> 3 2 -1;
            MISSING_COMMA           | -v5      | Object o with p 1 name 'aa';
            NESTED_DYNAMIC_STRING   | -v5      | Lowstring s "a@01";
            UNDEFINED_NAME          | -v5      | Global g = absent;
            DUPLICATE_NAME          | -v5      | Constant Main;
            UNUSED_NAME             | -v5      | Constant K;
            UNUSED_LOCAL            | -v5      | [ F i; ];
            MISSPELT_PROPERTY       | -v5      | Object o with nmae 'aa';
            UNUSED_VERB             | -v5      | [ QSub; ]; Verb 'aa' * -> Q; Extend only 'aa' * noun -> Q;
            VERB_REDECLARED         | -v5      | [ QSub; ]; Verb 'aa' * -> Q; Verb 'aa' * noun -> Q;
            MISPLACED_DIRECTIVE     | -v5      | Replace Main;
            NOT_CONSTANT            | -v5      | Constant A B; Constant B A;
            BYTE_RANGE              | -v5      | Array a -> 256 1;
            IGNORED_VALUE           | -v3      | [ F; box "a"; ];
            IGNORED_VALUE           | -v5      | [ QSub; ]; Verb 'aa' * 'a' 'b' 'c' 'd' 'e' 'f' 'g' -> Q;
            USER_WARNING            | -v5      | Message warning "a";
            USER_ERROR              | -v5      | Message error "a";
            USER_FATAL_ERROR        | -v5      | Message fatalerror "a";
            NOT_ASSIGNABLE          | -v5      | [ F; F = 1; ];
            NO_EFFECT               | -v5      | [ F i; i + 1; ];
            BAD_ARITHMETIC          | -v5      | Constant K 1 / 0;
            BAD_ASSEMBLY            | -v5      | [ F i; @add i -> i; ];
            UNREACHABLE_LABEL       | -v5      | [ F; if (0) { .back; F(); } jump back; ];
            UNREACHABLE_CODE        | -v5      | [ F; rtrue; F(); ];
            UNUSED_CONDITION        | -v5      | [ F i; i == 1; ];
            ASSIGNMENT_AS_CONDITION | -v5      | [ F i; if (i = 1) rtrue; ];
            SURPRISING_OR           | -v5      | [ F i; if (i <= 1 or 2) rtrue; ];
            BARE_PROPERTY           | -v5      | [ F; print name; ];
            WRONG_TYPE              | -v5      | [ F; remove F; ];
            ARRAY_OPERATOR          | -v5      | Array a --> 2; [ F; return a->0; ];
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = SOURCES)
    void isProvoked(Problem problem, String flag, String source) {
        Result result = Sources.compile("[ Main; ];\n" + source, flag);

        assertTrue(Sources.problems(result).contains(problem), result.diagnostics()::toString);
        assertEquals(problem.severity() == Severity.WARNING, result.story() != null);
    }

    @Test
    void noneIsLeftOut() {
        Set<Problem> untried = EnumSet.range(Problem.SYNTAX, Problem.ARRAY_OPERATOR);
        untried.remove(Problem.LIBRARY_INCLUDES); // It takes a library: see BeginnersTest.
        SOURCES.lines().forEach(row -> untried.remove(Problem.valueOf(row.substring(0, row.indexOf(' ')))));

        assertEquals(Set.of(), untried);
    }
}
