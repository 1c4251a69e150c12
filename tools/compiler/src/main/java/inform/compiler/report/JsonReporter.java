package inform.compiler.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import inform.source.Diagnostic;
import inform.source.Diagnostic.Remark;
import inform.source.Location;
import inform.source.Origin;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Diagnostics for editors: one JSON object, on one line, for each compile. */
final class JsonReporter implements Reporter {
    private static final int FORMAT_VERSION = 1;

    private final PrintWriter out;

    JsonReporter(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void show(Report report) {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.writeStartObject();
            json.writeNumberField("version", FORMAT_VERSION);
            json.writeNumberField("errors", report.errors());
            json.writeNumberField("warnings", report.warnings());
            json.writeNumberField("suppressed", report.suppressed());
            json.writeArrayFieldStart("diagnostics");
            for (Diagnostic diagnostic : report.diagnostics()) {
                write(json, diagnostic);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    @Override
    public void showWithoutSummary(Report report) {
        show(report);
    }

    private static void write(JsonGenerator json, Diagnostic diagnostic) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", diagnostic.problem().id());
        json.writeStringField("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
        json.writeStringField("message", diagnostic.message());
        writePlace(json, diagnostic.location());
        Origin origin = diagnostic.origin();
        if (origin != null) {
            json.writeObjectFieldStart("origin");
            writePlace(json, origin.file(), origin.line(), origin.column());
            json.writeEndObject();
        }
        json.writeArrayFieldStart("notes");
        for (Remark note : diagnostic.notes()) {
            json.writeStartObject();
            json.writeStringField("message", note.text());
            writePlace(json, note.location());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writePlace(JsonGenerator json, @Nullable Location location) throws IOException {
        if (location != null) {
            writePlace(json, location.file().name(), location.line(), location.column());
        }
    }

    private static void writePlace(JsonGenerator json, String file, int line, int column) throws IOException {
        json.writeStringField("file", file);
        json.writeNumberField("line", line);
        json.writeNumberField("column", column);
    }
}
