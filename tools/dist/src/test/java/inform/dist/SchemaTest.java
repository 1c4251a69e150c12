package inform.dist;

import static org.junit.jupiter.api.Assertions.assertThrows;

import inform.testkit.Checkout;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;

/** The published schemas agree with the files that the compiler is known to read. */
class SchemaTest {
    @ParameterizedTest
    @CsvSource({
        "plugin, tools/compiler/src/test/resources/version-1/i6-plugin.xml",
        "pipeline, tools/compiler/src/test/resources/version-1/pipeline.xml",
        "plugin, docs/examples/plugin/src/main/resources/META-INF/i6-plugin.xml",
        "pipeline, docs/examples/plugin/pipeline.xml"
    })
    void aFileIsValidUntilItLosesAName(String format, String file) throws IOException, SAXException {
        String text = Files.readString(Checkout.root().resolve(file));
        validate(format, text);
        assertThrows(SAXException.class, () -> validate(format, text.replaceFirst("<pass name=\"[a-z-]+\"", "<pass")));
    }

    private static void validate(String format, String text) throws IOException, SAXException {
        File schema =
                Checkout.root().resolve("docs/schemas/" + format + "-1.xsd").toFile();
        SchemaFactory.newDefaultInstance()
                .newSchema(schema)
                .newValidator()
                .validate(new StreamSource(new StringReader(text)));
    }
}
