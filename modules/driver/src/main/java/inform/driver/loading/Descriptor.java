package inform.driver.loading;

import inform.driver.PluginException;
import inform.driver.PluginOption;
import inform.driver.xml.Document;
import inform.driver.xml.Element;
import inform.source.Note;
import inform.source.Problem;
import inform.spi.Plugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code META-INF/i6-plugin.xml} of a jar, as {@code docs/schemas/plugin-1.xsd} describes it. */
public record Descriptor(String name, String version, Path jar, List<Declaration> services) {
    static final String ENTRY = "META-INF/i6-plugin.xml";

    private static final int FORMAT = 1;
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

    static Descriptor read(Path jar, byte[] bytes) {
        Element root =
                new Document(jar + "!/" + ENTRY, bytes, "Plugin " + jar, Problem.BAD_PLUGIN).read("plugin", FORMAT);
        root.checkVersion("interface", Plugin.INTERFACE_VERSION);
        List<String> kinds = Stream.of(Kind.values()).map(kind -> kind.element).toList();
        root.allow(List.of("format", "interface", "name", "version"), kinds);
        List<Declaration> services = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (Element child : root.children()) {
            Declaration service = declaration(Kind.values()[kinds.indexOf(child.name())], child);
            if (!labels.add(service.kind().label(service.name()))) {
                throw child.fault(service.kind().label(service.name()) + " is declared twice");
            }
            services.add(service);
        }
        return new Descriptor(nameOf(root), root.required("version"), jar, List.copyOf(services));
    }

    private static Declaration declaration(Kind kind, Element element) {
        element.allow(
                kind == Kind.BACKEND ? List.of("name", "replaces") : List.of("name", "replaces", "before", "after"),
                List.of("option"));
        String replaces = element.attributes().getOrDefault("replaces", "false");
        if (!replaces.matches("true|false")) {
            throw element.fault("\"replaces\" must be true or false, not \"" + replaces + '"');
        }
        Map<String, PluginOption> options = new LinkedHashMap<>();
        for (Element child : element.children()) {
            if (options.put(nameOf(child), option(child)) != null) {
                throw child.fault("option \"" + nameOf(child) + "\" is declared twice");
            }
        }
        return new Declaration(
                kind,
                nameOf(element),
                Boolean.parseBoolean(replaces),
                element.words("before"),
                element.words("after"),
                List.copyOf(options.values()));
    }

    private static PluginOption option(Element element) {
        Map<String, String> attributes = element.allow(List.of("name", "type", "default", "description"), List.of())
                .attributes();
        String type = attributes.getOrDefault("type", "text");
        if (!type.matches("text|integer|boolean")) {
            throw element.fault("an option's type is text, integer or boolean, not \"" + type + '"');
        }
        String defaultValue = attributes.get("default");
        PluginOption option = new PluginOption(
                nameOf(element),
                PluginOption.Type.valueOf(type.toUpperCase(Locale.ROOT)),
                defaultValue,
                attributes.getOrDefault("description", ""));
        String objection = defaultValue == null ? null : option.objectionTo(defaultValue);
        if (objection != null) {
            throw element.fault(objection);
        }
        return option;
    }

    private static String nameOf(Element element) {
        String name = element.required("name");
        if (!NAME.matcher(name).matches()) {
            throw element.fault("\"" + name + "\" is not a name: use lower-case letters, digits and hyphens");
        }
        return name;
    }

    /** An error that names this plugin. */
    PluginException fault(String message, Note... notes) {
        return new PluginException(Problem.BAD_PLUGIN, "Plugin " + this + ": " + message, notes);
    }

    @Override
    public String toString() {
        return name + " " + version + " (" + jar + ")";
    }
}
