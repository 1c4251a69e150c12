package inform.options;

/** The {@code --name} options. A value follows after {@code =} or as the next argument. */
public enum LongOption {
    HELP("", "print this help"),
    VERSION("", "print the version (-V)"),
    PATH("NAME=DIRS", "set a path (+NAME=DIRS)"),
    ADDPATH("NAME=DIRS", "put folders at the front of a path (++NAME=DIRS)"),
    OPT("SETTING=N", "change a setting ($SETTING=N)"),
    DEFINE("NAME[=N]", "define a constant ($#NAME=N)"),
    TRACE("NAME[=N]", "turn on a trace ($!NAME=N)"),
    CONFIG("FILE", "read options from a file, as (FILE) does"),
    LIST("", "list the settings and their values ($LIST)"),
    HELPOPT("SETTING", "explain a setting ($?SETTING)"),
    HELPTRACE("", "list the traces ($!)"),
    TARGET("NAME", "choose the back end: zcode, glulx, c, or a plugin's"),
    LEGACY("", "accept, with warnings, older programs that Inform 6.45 refuses"),
    DIAGNOSTICS("STYLE", "show messages as plain, rich (the default at a terminal) or json"),
    WARN("ID:off|on|error", "hide a warning, show it, or make it an error"),
    WATCH("", "stay running, and compile again whenever a source file changes"),
    TIMINGS("", "print the time that each stage took"),
    DUMP("STAGE[:ROUTINE]", "print a stage: tokens, tree, model, ir, passes or asm"),
    EXPLAIN("ROUTINE", "write a web page that follows a routine through every stage"),
    PLUGIN_PATH("DIR", "load the plugins in a folder"),
    PLUGIN_OPTION("KEY=VALUE", "give a value to a plugin"),
    PIPELINE("FILE.xml", "choose, order and configure the passes"),
    LIST_PLUGINS("", "list the back ends, passes, front ends and filters"),
    PRINT_MODULE_PATH("", "print the module path that holds the ToolProvider named i6"),
    ASSUME("NAME,...", "allow gains that need a promise: separate-arrays, standard-interpreter, fixed-properties"),
    PROFILE("FILE", "with -O2, spend where this profile from i6-run says that the time goes"),
    SERVER_STATUS("", "say whether the resident compiler is running"),
    STOP_SERVER("", "stop the resident compiler"),
    PREPARE_CACHE("", "make the start-up cache now, rather than in the background");

    private final String valueLabel;
    private final String description;

    LongOption(String valueLabel, String description) {
        this.valueLabel = valueLabel;
        this.description = description;
    }

    /** Returns the option as it is typed, such as {@code --plugin-path}. */
    public String spelling() {
        return "--" + OptionLookup.spell(this).replace('_', '-');
    }

    /** Returns what stands for the value in help, or "" if the option takes none. */
    public String valueLabel() {
        return valueLabel;
    }

    /** Returns one line of help. */
    public String description() {
        return description;
    }

    /** A file that someone else wrote must not be able to choose what code the compiler runs. */
    boolean isAllowedInFiles() {
        return this == WARN || this == LEGACY || this == ASSUME;
    }
}
