package inform.options;

/**
 * Something that the command line asks to have printed.
 *
 * @param topic what to print
 * @param subject the setting to explain, or ""
 */
public record Request(Topic topic, String subject) {
    /** What can be asked for. */
    public enum Topic {
        USAGE,
        FILE_NAMES,
        SWITCHES,
        SETTINGS,
        SETTING,
        TRACES,
        VERSION,
        PLUGINS,
        MODULE_PATH
    }
}
