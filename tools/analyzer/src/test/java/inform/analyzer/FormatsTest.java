package inform.analyzer;

import static inform.analyzer.Build.assertContains;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import inform.testkit.Command;
import inform.testkit.Machine;
import inform.testkit.Outcome;
import inform.testkit.Toolchain;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A name full of each format's syntax must come out as the same text. */
class FormatsTest {
    private static final String ODD = "a\"b\\n</script>&amp;]-->{{d3}}$1é";

    @TempDir
    Path folder;

    private Build zoo;

    @BeforeEach
    void compile() throws IOException {
        zoo = Build.of(Toolchain.REFERENCE, "zoo.inf", Machine.GLULX, folder);
        zoo.editDebugFile("DeadAlone", ODD.replace("&", "&amp;").replace("<", "&lt;"));
        zoo.editDebugFile("DeadPing", "Dead&#155;2J&#10;Ping");
    }

    @Test
    void textHasNoControlCharacters() {
        String text = zoo.text("unused");
        assertContains(ODD, text);
        assertContains("Dead\uFFFD2J Ping", text);
    }

    @Test
    void json() {
        assertTrue(zoo.unused().contains(ODD));
    }

    @Test
    void graphMl() throws Exception {
        assertTrue(textsOf("data", zoo.text("unused", "--format=graphml")).contains(ODD));
    }

    @Test
    void svg() throws Exception {
        assertTrue(textsOf("text", zoo.text("unused", "--format=svg")).contains(ODD));
    }

    @Test
    void dotAsGraphvizReadsIt() throws Exception {
        Outcome drawn = Command.of("dot", "-Tsvg")
                .input(zoo.text("unused", "--format=dot"))
                .run();
        assertTrue(textsOf("text", drawn.succeeded().out()).contains(ODD));
    }

    @Test
    void mermaid() {
        assertContains(
                "[\"a#34;b#92;n#60;/script#62;#38;amp#59;#93;--#62;#123;#123;d3#125;#125;#36;1é\"]",
                zoo.text("unused", "--format=mermaid"));
    }

    @Test
    void html() {
        String page = zoo.text("report");
        int start = page.indexOf('>', page.indexOf("<script id=\"data\"")) + 1;
        JsonNode data = Build.parse(page.substring(start, page.indexOf("</script>", start)));
        assertTrue(Build.named(data.get("symbols"), ODD).get("unused").asBoolean());
    }

    private static List<String> textsOf(String element, String xml) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        NodeList nodes = factory.newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getElementsByTagName(element);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
