package inform.compiler;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.util.List;

/** What the compiler knows about itself. */
final class Installation {
    private Installation() {}

    /** Editors read the language version from the start of this line. */
    static String banner() {
        ModuleDescriptor module = Installation.class.getModule().getDescriptor();
        String version = module == null ? "" : module.rawVersion().orElse("");
        return "Inform 6.45 (i6" + (version.isEmpty() ? "" : " " + version) + ")";
    }

    /** The installation's plugins folder, if there is a jar in it. */
    static List<String> pluginFolders() {
        String home = System.getProperty("i6.home");
        File folder = new File(home, "plugins");
        String[] names = home == null ? null : folder.list();
        for (String name : names == null ? new String[0] : names) {
            if (name.endsWith(".jar")) {
                return List.of(folder.getPath());
            }
        }
        return List.of();
    }

    static String modulePath() {
        return System.getProperty("jdk.module.path", System.getProperty("java.class.path", ""));
    }
}
