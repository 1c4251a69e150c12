package inform.compiler;

import java.lang.module.ModuleDescriptor;

/** What the compiler knows about itself. */
final class Installation {
    private Installation() {}

    /** Editors read the language version from the start of this line. */
    static String banner() {
        ModuleDescriptor module = Installation.class.getModule().getDescriptor();
        String version = module == null ? "" : module.rawVersion().orElse("");
        return "Inform 6.45 (i6" + (version.isEmpty() ? "" : " " + version) + ")";
    }

    static String modulePath() {
        return System.getProperty("jdk.module.path", System.getProperty("java.class.path", ""));
    }
}
