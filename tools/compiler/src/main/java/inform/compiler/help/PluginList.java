package inform.compiler.help;

import inform.driver.PluginException;
import inform.driver.PluginOption;
import inform.driver.Plugins;
import inform.source.Diagnostic;
import inform.spi.Plugin;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The page for {@code --list-plugins}: each service, where it comes from, and its options. */
public record PluginList(PrintWriter out, Plugins plugins) {
    /** Prints the page. */
    public void print() {
        try {
            section("Back ends", plugins.backends());
            section("Passes", plugins.passes());
            section("Front ends", plugins.frontEnds());
            section("Source filters", plugins.filters());
        } catch (RuntimeException | LinkageError thrown) {
            Diagnostic failure = plugins.describeFailure(thrown, out);
            throw new PluginException(failure.problem(), failure.message());
        }
    }

    /** Origins are headings rather than a column, where a long path would be broken across lines. */
    private void section(String heading, List<? extends Plugin> services) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (int index = 0; index < services.size(); index++) {
            Plugin service = services.get(index);
            rows.put(service.name(), service.description());
            plugins.optionsOf(service).forEach(option -> rows.put(usageOf(service, option), describe(option)));
            String origin = plugins.originOf(service);
            if (index + 1 == services.size() || !origin.equals(plugins.originOf(services.get(index + 1)))) {
                Pages.table(heading + ", from " + origin, rows, out);
                rows.clear();
            }
        }
    }

    private static String usageOf(Plugin service, PluginOption option) {
        return "  " + service.name() + "." + option.name() + "=" + option.type();
    }

    private static String describe(PluginOption option) {
        return option.description()
                + (option.defaultValue() == null ? "" : " (default: " + option.defaultValue() + ")");
    }
}
