package inform.driver.loading;

import inform.driver.PluginException;
import inform.source.Note;
import inform.source.Problem;
import inform.spi.Plugin;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * The plugins of one folder, loaded in a module layer of their own. They see the compiler's exported packages and each
 * other, and nothing in any other folder.
 *
 * @param descriptors by module name
 */
public record PluginLayer(ModuleLayer layer, Map<String, Descriptor> descriptors) {
    /** Loads a folder, or a single jar. */
    public static PluginLayer load(Path place) {
        ModuleLayer parent = PluginLayer.class.getModule().getLayer();
        if (parent == null) {
            throw new PluginException(
                    Problem.BAD_PLUGIN, "The plugins in " + place + " need the compiler to be on the module path");
        }
        Jars jars = Jars.in(place);
        try {
            Configuration modules = resolve(jars, parent.configuration());
            ClassLoader loader = PluginLayer.class.getClassLoader();
            return new PluginLayer(parent.defineModulesWithManyLoaders(modules, loader), jars.descriptors());
        } catch (FindException | ResolutionException | LayerInstantiationException e) {
            throw new PluginException(
                    Problem.BAD_PLUGIN, "The plugins in " + place + " cannot be loaded: " + e.getMessage());
        }
    }

    /** Libraries are looked for last, so that a stray copy of the compiler's own jars does no harm. */
    private static Configuration resolve(Jars jars, Configuration parent) {
        ModuleFinder plugins = ModuleFinder.of(
                jars.descriptors().values().stream().map(Descriptor::jar).toArray(Path[]::new));
        ModuleFinder libraries = ModuleFinder.of(jars.libraries().toArray(Path[]::new));
        jars.descriptors().forEach((module, descriptor) -> {
            try {
                parent.resolve(plugins, libraries, Set.of(module));
            } catch (FindException | ResolutionException e) {
                throw descriptor.fault(String.valueOf(e.getMessage()), Note.of("put the jars that it needs beside it"));
            }
        });
        Set<String> roots = new HashSet<>(jars.descriptors().keySet());
        // A jar with no module declaration does not say what it needs.
        if (plugins.findAll().stream().anyMatch(module -> module.descriptor().isAutomatic())) {
            libraries.findAll().forEach(module -> roots.add(module.descriptor().name()));
        }
        return parent.resolve(plugins, libraries, roots);
    }

    /** Makes an instance of each service, and pairs it with its declaration. */
    public List<External> services() {
        descriptors.forEach(this::loadProviderClasses);
        List<External> services = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (Plugin plugin : providersOf(kind.service)) {
                Descriptor descriptor =
                        descriptors.get(plugin.getClass().getModule().getName());
                if (descriptor != null) {
                    services.add(new External(plugin, declarationOf(kind, plugin.name(), descriptor), descriptor));
                }
            }
        }
        for (Descriptor descriptor : descriptors.values()) {
            for (Declaration declared : descriptor.services()) {
                if (services.stream().noneMatch(service -> service.declaration() == declared)) {
                    throw descriptor.fault(
                            "it declares " + declared.kind().label(declared.name()) + " but does not provide it");
                }
            }
        }
        return services;
    }

    /** The service loader would fail on these too, but without saying whose class it was. */
    private void loadProviderClasses(String name, Descriptor descriptor) {
        Module module = layer.findModule(name).orElseThrow();
        for (ModuleDescriptor.Provides provides : module.getDescriptor().provides()) {
            for (String provider : provides.providers()) {
                try {
                    Class.forName(provider, false, module.getClassLoader()).getConstructors();
                } catch (ClassNotFoundException | LinkageError e) {
                    throw descriptor.fault("its class " + provider + " cannot be loaded: " + e);
                }
            }
        }
    }

    /** The providers that this layer adds to those of the compiler's own. */
    public <T> List<T> providersOf(Class<T> service) {
        return ServiceLoader.load(layer, service).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> provider.getClass().getModule().getLayer() == layer)
                .toList();
    }

    private static Declaration declarationOf(Kind kind, String name, Descriptor descriptor) {
        return descriptor.services().stream()
                .filter(declared -> declared.kind() == kind && declared.name().equals(name))
                .findFirst()
                .orElseThrow(() -> descriptor.fault(
                        "it provides " + kind.label(name) + ", which its descriptor does not declare"));
    }
}
