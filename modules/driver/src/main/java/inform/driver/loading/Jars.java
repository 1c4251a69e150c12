package inform.driver.loading;

import inform.driver.PluginException;
import inform.source.Problem;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The jars of one plugin folder. Those with a descriptor are plugins, and the rest are libraries for them.
 *
 * @param descriptors by module name
 */
record Jars(Map<String, Descriptor> descriptors, List<Path> libraries) {
    private static final int LARGEST_DESCRIPTOR = 1 << 20;

    /** Reads a folder, or a single jar. */
    static Jars in(Path place) {
        Jars jars = new Jars(new LinkedHashMap<>(), new ArrayList<>());
        list(place).forEach(jars::add);
        return jars;
    }

    private static List<Path> list(Path place) {
        if (Files.isRegularFile(place)) {
            return List.of(place);
        }
        String[] names = place.toFile().list();
        if (names == null) {
            throw new PluginException(
                    Problem.BAD_PLUGIN, "The plugin folder " + place + " does not exist or cannot be read");
        }
        return Stream.of(names)
                .filter(name -> name.endsWith(".jar"))
                .sorted()
                .map(place::resolve)
                .toList();
    }

    private void add(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            ModuleDescriptor module =
                    ModuleFinder.of(jar).findAll().iterator().next().descriptor();
            JarEntry entry = file.getJarEntry(Descriptor.ENTRY);
            if (entry != null) {
                Descriptor descriptor =
                        Descriptor.read(jar, file.getInputStream(entry).readNBytes(LARGEST_DESCRIPTOR));
                Descriptor earlier = descriptors.put(module.name(), descriptor);
                if (earlier != null) {
                    throw descriptor.fault("its module, " + module.name() + ", is also that of plugin " + earlier);
                }
            } else if (providesService(module)) {
                throw new PluginException(Problem.BAD_PLUGIN, "Plugin " + jar + ": it has no " + Descriptor.ENTRY);
            } else {
                libraries.add(jar);
            }
        } catch (IOException | FindException | SecurityException e) {
            String reason = Failures.rootCauseOf(e).getMessage();
            throw new PluginException(Problem.BAD_PLUGIN, "Plugin " + jar + ": it cannot be read as a jar: " + reason);
        }
    }

    private static boolean providesService(ModuleDescriptor module) {
        return module.provides().stream()
                .anyMatch(provides -> Stream.of(Kind.values())
                        .anyMatch(kind -> kind.service.getName().equals(provides.service())));
    }
}
