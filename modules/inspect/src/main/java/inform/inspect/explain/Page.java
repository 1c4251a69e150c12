package inform.inspect.explain;

import inform.inspect.text.Words;
import inform.model.Routine;
import inform.options.Options;
import inform.options.PathOption;
import inform.source.SourceMap;
import inform.spi.SideFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page that {@code --explain} writes: one file that needs no network. */
public record Page(Explanation explanation, Options options, SourceMap sources) implements SideFile {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    @Override
    public PathOption destination() {
        return PathOption.EXPLAIN_NAME;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Routine routine = explanation.routine();
        Panes panes = new Panes(explanation, SourceSpan.of(routine.definition(), sources), sources);
        Map<String, Object> parts = Map.of(
                "name", Markup.escape(routine.name()),
                "summary", Markup.escape(summary()),
                "style", resource("page.css"),
                "script", resource("page.js"),
                "source", panes.source(),
                "tokens", panes.tokens(),
                "tree", panes.tree(),
                "ir", panes.lowered(),
                "passes", panes.passes(),
                "assembly", panes.assembly());
        // All slots are filled in one sweep, so text that looks like a slot stays text.
        String html = SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(String.valueOf(parts.get(slot.group(1)))));
        out.write(html.getBytes(StandardCharsets.UTF_8));
    }

    private String summary() {
        int size = explanation.assembly().stream()
                .mapToInt(line -> line.bytes().length)
                .sum();
        return Words.place(explanation.routine().definition().position(), sources) + ", for " + options.target()
                + (size == 0 ? "" : ", " + size + " bytes of instructions");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
