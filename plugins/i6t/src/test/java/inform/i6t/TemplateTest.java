package inform.i6t;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inform.source.Diagnostics;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
    private static final TemplateHandler HANDLER = new TemplateHandler() {
        @Override
        public String command(String name, String argument) {
            return name.equals("echo") ? "<" + argument + ">" : null;
        }

        @Override
        public String expression(String expression) {
            return expression.equals("a + b") ? "sum" : null;
        }
    };

    private final SourceMap sources = new SourceMap();
    private final Diagnostics diagnostics = new Diagnostics(sources);

    private Template template(String text) {
        return new Template(sources.add("test.i6t", text.getBytes(StandardCharsets.ISO_8859_1)), diagnostics);
    }

    private String expand(String text, TemplateHandler handler) {
        SourceFile code = sources.replace(template(text).expand(handler));
        return code.decode(0, code.length());
    }

    private List<String> errorPlaces() {
        return diagnostics.all().stream()
                .map(each -> each.location().line() + ":" + each.location().column())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ x; } (y) {{ ((",
                "{N}",
                "{Nx",
                "if (++x) ",
                "{",
                "(",
                "é",
                "Constant A\n=\n5;\n@ -> 1;",
                "Object o\nwith a 1;\n[ F; ! Go.\n@ push 1;"
            })
    void leavesOtherTextAlone(String text) {
        assertEquals(text, expand(text, HANDLER));
        assertEquals(List.of(), errorPlaces());
    }

    @Test
    void replacesEscapes() {
        assertEquals(
                "<a:b><> {<c> (sum)",
                expand("{-echo:a:b}{-echo}{-! gone: all\nof it} {{-echo:c} ((+ a +\n b+))", HANDLER));
    }

    @Test
    void doesNotExpandWhatItInserts() {
        assertEquals("<(+ x +)>", expand("{-echo:(+ x +)}", HANDLER));
    }

    @Test
    void optionsComeBeforeExtensions() {
        Map<String, String> options = Map.of("i6t.N", "0", "i6t.command.echo", "[{argument}]");
        assertEquals(
                "0[x]sum", expand("{N}{-echo:x}(+ a + b +)", new Bindings(options, List.of(HANDLER), diagnostics)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{-unknown}", "(+ unbound +)", "{-echo", "(+ a + b", "{-! never closed"})
    void reportsAFaultAtItsPlace(String escape) {
        expand("first\r\n é " + escape, HANDLER);
        assertEquals(List.of("2:4"), errorPlaces());
    }

    @Test
    void skipsTheCommentaryOfAKitSection() {
        String section = """
                Title.

                What it is for {-not:this}.

                @h First.
                = (text as Inform 6)
                    example;
                =
                ```
                =
                ```
                =
                one;
                @push x;
                @ More talk.
                = (early code)
                two;
                @p An older heading.
                @c
                three;
                """;
        assertEquals("\none;\n@push x;\n\ntwo;\n\nthree;\n", expand(section, HANDLER));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Character Set\n\nTo sort; and so on;\n\n@h Storage.\nTalk.\n\n=\ncode;",
                "Veneer\n\nWhat it is for\n\n@ Talk.\n``` Inform6\nexample;\n```\n=\ncode;",
                "Sort\n\nTo sort arrays.\n\n=\ncode;"
            })
    void aTitleNeedsNoFullStop(String section) {
        assertEquals("\ncode;", expand(section, HANDLER));
    }

    @Test
    void readsLineByLine() {
        List<String> seen = new ArrayList<>();
        template("! comment\n\n\t new base {-x} \r  ! another\rlast")
                .readLines((text, position) -> seen.add(sources.locate(position) + " " + text));
        assertEquals(List.of("test.i6t:3:3 new base {-x}", "test.i6t:5:1 last"), seen);
    }

    @Test
    void readsAnIndex() {
        List<String> seen = new ArrayList<>();
        IndexHandler handler = new IndexHandler() {
            @Override
            public void file(String fileName, String title, String explanation) {
                seen.add(String.join("|", fileName, title, explanation));
            }

            @Override
            public void page(String name, String colour, String title, String explanation) {
                seen.add(String.join("|", name, colour, title, explanation));
            }

            @Override
            public void element(String abbreviation, String title, String explanation) {
                seen.add(String.join("|", abbreviation, title, explanation));
            }

            @Override
            public void complete() {
                seen.add("complete");
            }
        };
        template("""
                        Ignored {-index:World Map=All of it} {-index-page:red=Kinds Index=a=b}
                        {-index-element:Ch Chart of kinds=Every kind}{-! note}{-index-complete}
                        {-index-page:short}
                        {-other}
                        """).readIndex(handler);
        assertEquals(
                List.of(
                        "World.html|World Map|All of it",
                        "Kinds|red|Kinds Index|a=b",
                        "Ch|Chart of kinds|Every kind",
                        "complete"),
                seen);
        assertEquals(List.of("3:1", "4:1"), errorPlaces());
    }
}
