package inform.analyzer.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import inform.analyzer.analysis.Usage;
import inform.analyzer.model.AnalysisException;
import inform.analyzer.play.Coverage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One self-contained page: the data, our scripts, and D3 for the layouts. */
public final class HtmlReport {
    private static final String D3 = "META-INF/resources/webjars/d3/7.9.0/";
    private static final List<String> SCRIPTS = List.of(
            "program.js",
            "widgets.js",
            "labels.js",
            "graphs.js",
            "treemap.js",
            "flame.js",
            "source.js",
            "plays.js",
            "pages.js",
            "main.js");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private HtmlReport() {}

    /** @param coverage null unless there are profiles */
    public static String render(Usage usage, @Nullable Coverage coverage) {
        ObjectNode data = new ReportData(usage).json();
        data.set("play", coverage == null ? null : new PlayData(coverage).json());
        ClassLoader loader = HtmlReport.class.getClassLoader();
        Map<String, String> parts = Map.of(
                "style", own("report.css"),
                // With no "<" left in it, no name can end the script element.
                "data", data.toString().replace("<", "\\u003c"),
                "d3",
                        "/*\n" + read(loader.getResourceAsStream(D3 + "LICENSE")) + "*/\n"
                                + read(loader.getResourceAsStream(D3 + "dist/d3.min.js")),
                "script", SCRIPTS.stream().map(HtmlReport::own).collect(Collectors.joining("\n")));
        return PLACEHOLDER
                .matcher(own("report.html"))
                .replaceAll(match -> Matcher.quoteReplacement(parts.getOrDefault(match.group(1), "")));
    }

    private static String own(String name) {
        return read(HtmlReport.class.getResourceAsStream(name));
    }

    private static String read(@Nullable InputStream resource) {
        if (resource == null) {
            throw new AnalysisException(
                    "this installation lacks a part of the HTML report; is the D3 jar on the module path?");
        }
        try (resource) {
            return new String(resource.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
