package inform.driver;

import inform.options.Options;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.source.Suggestions;
import inform.spi.Plugin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives services their options: a descriptor's defaults, then a pipeline's values, then the command line's. */
final class ServiceOptions {
    private final Plugins plugins;
    private final Map<String, String> commandLine;

    ServiceOptions(Plugins plugins, Options options) {
        this.plugins = plugins;
        this.commandLine = options.pluginOptions();
    }

    /** Checks each {@code --plugin-option}, even one for a service that this compile will not use. */
    void check(Diagnostics diagnostics) {
        for (Map.Entry<String, String> given : commandLine.entrySet()) {
            String key = given.getKey();
            int dot = key.indexOf('.');
            String name = dot < 0 ? key : key.substring(0, dot);
            List<Plugin> all = plugins.services().all();
            List<Plugin> owners =
                    all.stream().filter(plugin -> plugin.name().equals(name)).toList();
            if (owners.isEmpty() || dot < 0) {
                String message = "--plugin-option " + key
                        + " has no effect: a key is SERVICE.OPTION, for a service that --list-plugins shows";
                Note[] hints = owners.isEmpty()
                        ? Suggestions.didYouMean(
                                name, all.stream().map(Plugin::name).toList())
                        : new Note[0];
                diagnostics.report(Problem.IGNORED_OPTION, SourceMap.NOWHERE, message, hints);
                continue;
            }
            List<@Nullable String> objections = new ArrayList<>();
            owners.forEach(owner -> objections.add(objectionTo(owner, key.substring(dot + 1), given.getValue())));
            if (!objections.contains(null)) {
                throw refusal(owners.get(0), objections.get(0));
            }
        }
    }

    /** Why a service's descriptor does not allow this; null if it does, or if the service has none and decides itself. */
    @Nullable
    String objectionTo(Plugin plugin, String name, String value) {
        if (plugins.externalOf(plugin) == null) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (PluginOption option : plugins.optionsOf(plugin)) {
            if (option.name().equals(name)) {
                return option.objectionTo(value);
            }
            names.add(option.name());
        }
        return "it has no option \"" + name + '"' + (names.isEmpty() ? "" : ", only " + String.join(", ", names));
    }

    <T extends Plugin> T configure(T plugin, Class<T> service, Map<String, String> fromPipeline) {
        Map<String, String> values = new LinkedHashMap<>();
        for (PluginOption option : plugins.optionsOf(plugin)) {
            if (option.defaultValue() != null) {
                values.put(option.name(), option.defaultValue());
            }
        }
        values.putAll(fromPipeline);
        for (Map.Entry<String, String> given : commandLine.entrySet()) {
            String prefix = plugin.name() + ".";
            String name = given.getKey().startsWith(prefix) ? given.getKey().substring(prefix.length()) : null;
            if (name != null && objectionTo(plugin, name, given.getValue()) == null) {
                values.put(name, given.getValue());
            }
        }
        return values.isEmpty() ? plugin : apply(plugin, service, values);
    }

    private <T extends Plugin> T apply(T plugin, Class<T> service, Map<String, String> values) {
        Plugin configured;
        try {
            configured = plugin.configured(Collections.unmodifiableMap(values));
        } catch (IllegalArgumentException refused) {
            throw refusal(plugin, refused.getMessage());
        }
        if (!service.isInstance(configured)) {
            throw refusal(plugin, "configured() did not return a " + service.getSimpleName());
        }
        return service.cast(configured);
    }

    private PluginException refusal(Plugin plugin, @Nullable String reason) {
        return new PluginException(
                Problem.BAD_OPTION,
                "Cannot configure \"" + plugin.name() + "\", " + plugins.originOf(plugin) + ": " + reason);
    }
}
