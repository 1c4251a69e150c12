package inform.compiler.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.source.Diagnostic;
import inform.source.Problem;
import inform.source.Severity;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One ordinary mistake gives one error, on the right line, with helpful words. In the tables ¶ is a line break. */
class MistakesTest {
    private static final String PRELUDE = "Attribute light; Property text; Class Room; Object lamp; [ Main; ]; ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | after 1                | x = 1¶ ¶ y = 2;
            2 | after "a b"            | print "a¶ b"¶ rtrue;
            2 | after 1                | switch (x) {¶ 1: x = 1¶ 2: y = 2;¶ }
            1 | or ')'                 | if (x == 1 { y = 1; }¶ else { y = 2; }
            1 | Expected '('           | if x == 1) { y = 1; }¶ else { y = 2; }
            6 | test.inf:2:            | if (x) {¶   if (y) {¶     y = 1;¶ }¶ x = 3;
            3 | Expected '}'           | if (x) {¶   y = 1;¶else {¶   x = 3;¶}
            3 | no matching '{'        | if (x)¶   y = 1;¶} else {¶   x = 3;¶}
            2 | Expected '{'           | switch (x)¶ 1: y = 1;¶ 2: y = 2;¶ }
            1 | quote seems            | print "hello;¶ x = 1;¶ print "it's me!";¶ print "more";
            1 | quote seems            | print hello";¶ print "again";¶ print "more";
            1 | quote seems            | print It is.";¶ print "again";
            3 | is a brace missing     | switch (x) {¶ 1: if (y) { y = 1;¶ 2: y = 2;¶ 3: y = 3;¶ }
            1 | Curly double quote     | print “hello there”;
            1 | did you mean "print"   | prnt "a";
            1 | lower case             | If (x) { rtrue; }¶ else { rfalse; }
            1 | lower case             | Rtrue;
            1 | lower case             | if (x Has light) rtrue;
            1 | random(...)            | x = Random(3);
            1 | until it is declared    | z = 1;¶ z++;¶ print z;
            2 | write '~='             | if (x != 1) rtrue;¶ y = 1;
            1 | no '+='                | x += 1;
            1 | did you mean "light"   | give lamp lihgt;
            1 | no attribute 100   | if (lamp has 100) rtrue;
            1 | no attribute to give   | give x (1);
            1 | after Main             | #Ifdef Main¶ x = 1;¶ #Endif;
            1 | no matching 'Endif'    | #Ifdef ABSENT;¶ x = 1;
            """)
    void inARoutine(int line, String words, String statements) {
        atTopLevel(line, words, "[ Test x y; " + statements + "¶];");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3 | routine begins here    | [ A;¶ print "a";¶[ B; A(); ];¶[ C; B(); ];
            3 | routine begins here    | [ A;¶ print "a";¶Object box¶ with text 1;¶[ C; A(box); ];
            1 | after ']'              | [ A; ]¶[ B; A(); ];¶[ C; B(); ];
            1 | after x                | [ A x¶ if (x) x = 1;¶ if (x) print "b";¶];
            1 | local variable         | [ A x, y;¶ y = x;¶];
            1 | Expected a directive   | A;¶ print "a";¶ print "b";¶];¶[ B; A(); ];
            1 | after 3                | Constant K 3¶Constant L 4;¶[ A; return K + L; ];
            1 | after K                | Constant K¶Global g;¶[ A; g = K; ];
            1 | did you mean "Global"  | Globl g;¶[ A; g = 1; g++; ];
            1 | did you mean "SIZE"    | Constant SIZE 3; Array a -> SZIE + 2;¶Array b --> SZIE;
            1 | 'table'                | Array a 3;¶[ B; return a; ];
            1 | "Attribute"            | Atribute big;¶Object a has big;¶[ B; give a big; ];
            1 | did you mean "Room"    | Rom a "A" with p 1;¶Rom b "B";¶Object c "c" a;¶[ D; return a.p + b; ];
            2 | after light            | Object a¶ has light¶¶Object b with p 2;¶[ C; return b.p; ];
            2 | after 1                | Room a¶ with p 1¶¶Room b "b"¶ with q 2;
            2 | ended the object       | Object a with p 1;¶ text "x",¶ q [; rtrue; ];¶[ B; return a.q; ];
            2 | to end the routine     | Object a with p [; rtrue;¶ text "x",¶ q [; ];¶[ B; return a.q; ];
            2 | to end the routine     | Object a with p [; rtrue;¶ has light;
            2 | must follow 'with'     | Object a has light,¶ text "x";
            1 | no commas              | Attribute big; Object a has light, big;
            2 | did you mean "with"    | Object a "a"¶ wiht name 'aa';
            1 | did you mean "lamp"    | Object a "a" lmap;
            1 | closing single quote   | Object a with name 'aa 'bb' 'cc',¶ p 1;
            1 | quote seems            | Object a with p "text,¶ q "more text",¶ r "x";
            1 | after Q                | [ QSub; ]; Verb 'aa' * -> Q¶Verb 'bb' * -> Q;¶Extend 'bb' * noun -> Q;
            """)
    void atTopLevel(int line, String words, String source) {
        List<Diagnostic> errors = errorsIn(source);

        assertEquals(1, errors.size(), errors::toString);
        Diagnostic error = errors.get(0);
        assertEquals(line, error.location().line(), error::toString);
        assertTrue((error.message() + error.notes()).contains(words), () -> error + " " + error.notes());
    }

    @Test
    void separateMistakesAreAllReported() {
        List<Diagnostic> errors = errorsIn("[ A x; x = ; x = 1 2; ];¶Constant 3;¶[ B; return absent; ];");

        assertEquals(
                List.of(Problem.SYNTAX, Problem.SYNTAX, Problem.SYNTAX, Problem.UNDEFINED_NAME),
                errors.stream().map(Diagnostic::problem).toList());
    }

    @Test
    void whatTheVeneerCannotDoIsReportedWhereItIsAskedFor() {
        String source = "Object lamp with p 1;\n[ Main;\n lamp.p();\n];";

        assertEquals(
                3,
                Sources.compile(source, "-v3").diagnostics().get(0).location().line());
    }

    private static List<Diagnostic> errorsIn(String source) {
        return Sources.compile(PRELUDE + source.replace('¶', '\n')).diagnostics().stream()
                .filter(each -> each.severity() != Severity.WARNING)
                .toList();
    }
}
