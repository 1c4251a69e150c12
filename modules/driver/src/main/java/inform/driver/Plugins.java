package inform.driver;

import inform.driver.loading.External;
import inform.driver.loading.Failures;
import inform.driver.loading.PluginLayer;
import inform.source.Diagnostic;
import inform.source.Note;
import inform.source.Problem;
import inform.spi.Backend;
import inform.spi.FrontEnd;
import inform.spi.Pass;
import inform.spi.Plugin;
import inform.spi.SourceFilter;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The services that a compiler can use: those on the module path, and those loaded from folders. It never changes. */
public final class Plugins {
    private final Services builtIn;
    private final Services services;
    private final Map<String, PluginLayer> layersByPlace;
    private final List<External> externals;

    private Plugins(
            Services builtIn, Services services, Map<String, PluginLayer> layersByPlace, List<External> externals) {
        this.builtIn = builtIn;
        this.services = services;
        this.layersByPlace = layersByPlace;
        this.externals = externals;
    }

    /** Returns those on the module path. */
    public static Plugins installed() {
        Services builtIn = Services.builtIn();
        return new Plugins(builtIn, builtIn, Map.of(), List.of());
    }

    /**
     * Returns these together with the plugins in some folders or jars. A place that is loaded already is passed over.
     *
     * @throws PluginException if one of them cannot be used
     */
    public Plugins with(List<String> places) {
        if (places.isEmpty()) {
            return this;
        }
        Map<String, PluginLayer> layers = new LinkedHashMap<>(layersByPlace);
        List<External> added = new ArrayList<>(externals);
        try {
            for (String place : places) {
                String realName = new File(place).getCanonicalPath();
                if (!layers.containsKey(realName)) {
                    PluginLayer layer = PluginLayer.load(Path.of(place));
                    layers.put(realName, layer);
                    added.addAll(layer.services());
                }
            }
            return new Plugins(builtIn, builtIn.with(added), layers, added);
        } catch (IOException | RuntimeException | Error thrown) {
            throw new PluginException(
                    Failures.describe(thrown, List.copyOf(layers.values()), new PrintWriter(System.err, true)));
        }
    }

    /** A place that the user names and that holds no plugin is a mistake, which would otherwise go unseen. */
    void requirePluginsIn(List<String> places) {
        for (String place : places) {
            try {
                PluginLayer layer = layersByPlace.get(new File(place).getCanonicalPath());
                if (layer != null && layer.descriptors().isEmpty()) {
                    throw new PluginException(
                            Problem.BAD_PLUGIN,
                            "There is no plugin to load in " + place,
                            Note.of("--plugin-path takes a jar that has META-INF/i6-plugin.xml, or a folder of them"));
                }
            } catch (IOException e) {
                throw new PluginException(Problem.BAD_PLUGIN, "The plugin folder " + place + " cannot be read");
            }
        }
    }

    /** Returns the front ends, in the order in which they are offered a file. */
    public List<FrontEnd> frontEnds() {
        return services.frontEnds();
    }

    /** Returns the source filters, in the order in which they are applied. */
    public List<SourceFilter> filters() {
        return services.filters();
    }

    /** Returns the passes, in the order in which they run unless a pipeline file says otherwise. */
    public List<Pass> passes() {
        return services.passes();
    }

    /** Returns the back ends. */
    public List<Backend> backends() {
        return services.backends();
    }

    /** Returns where one of these services comes from, in words. */
    public String originOf(Plugin plugin) {
        External external = externalOf(plugin);
        if (external == null) {
            return "built-in " + plugin.getClass().getModule();
        }
        return "plugin " + external.descriptor() + (external.declaration().replaces() ? ", standing in" : "");
    }

    /** Returns the options that a service's descriptor declares. */
    public List<PluginOption> optionsOf(Plugin plugin) {
        External external = externalOf(plugin);
        return external == null ? List.of() : external.declaration().options();
    }

    /** Returns the error for something thrown by a service or by a side file of one, naming the plugin if it can. */
    public Diagnostic describeFailure(Throwable thrown, PrintWriter log) {
        return Failures.describe(thrown, List.copyOf(layersByPlace.values()), log);
    }

    @Nullable
    External externalOf(Plugin plugin) {
        for (External external : externals) {
            if (external.plugin() == plugin) {
                return external;
            }
        }
        return null;
    }

    boolean areAllBuiltIn() {
        return layersByPlace.isEmpty();
    }

    Services services() {
        return services;
    }

    Services builtIn() {
        return builtIn;
    }

    /** The providers of a service that one plugin defines for others. They are looked for only when it asks. */
    <T> List<T> providersOf(Class<T> service) {
        Plugins.class.getModule().addUses(service);
        List<T> providers = Services.listOf(ServiceLoader.load(service, Plugins.class.getClassLoader()));
        for (PluginLayer layer : layersByPlace.values()) {
            providers.addAll(layer.providersOf(service));
        }
        return providers;
    }
}
