package inform.options;

import inform.source.Diagnostic;
import inform.source.Diagnostics;
import inform.source.Encoding;
import inform.source.FileAccess;
import inform.source.FileNames;
import inform.source.SourceMap;
import inform.source.WarningPolicy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options of one compile. The value never changes, so threads and compiles may share it. */
public final class Options {
    private static final int DEFAULT_VERSION = 5;

    private final Choices choices;

    /** Takes ownership of the choices. */
    Options(Choices choices) {
        this.choices = choices;
    }

    /**
     * Returns the options that these command-line arguments give, such as {@code of("-G", "game")}.
     *
     * @throws IllegalArgumentException if an argument is unknown or malformed
     */
    public static Options of(String... arguments) {
        Invocation invocation = Invocation.parse(List.of(arguments), FileAccess.disk());
        for (Diagnostic complaint : invocation.diagnostics()) {
            throw new IllegalArgumentException(complaint.message());
        }
        return invocation.options();
    }

    /** Returns whether a switch is on, at any level. */
    public boolean on(Switch option) {
        return level(option) > 0;
    }

    /** Returns a switch's level: 0 when off, 2 for {@code -d2}. */
    public int level(Switch option) {
        if (option == Switch.INFIX && on(Switch.GLULX)) {
            return 0;
        }
        if (option == Switch.STRICT && !on(Switch.GLULX) && !MachineRules.allowsStrict(version(), isSet(option))) {
            return 0;
        }
        Trace trace = option.trace();
        return trace != null ? trace(trace) : choices.switches.getOrDefault(option, option.defaultLevel());
    }

    /** Returns whether a switch was turned on or off explicitly. */
    public boolean isSet(Switch option) {
        Trace trace = option.trace();
        return trace != null ? choices.traces.containsKey(trace) : choices.switches.containsKey(option);
    }

    /** Returns whether a setting was given explicitly. */
    public boolean isSet(Setting setting) {
        return choices.numbers.containsKey(setting) || choices.texts.containsKey(setting);
    }

    /** Returns a setting's value on the chosen machine, after defaults and rounding. */
    public int get(Setting setting) {
        return on(Switch.GLULX)
                ? MachineRules.glulxValue(setting, choices.numbers)
                : MachineRules.zcodeValue(setting, choices.numbers, version());
    }

    /** Returns a text setting as given, escapes and spaces included, or null if it was not. */
    public @Nullable String text(Setting setting) {
        return choices.texts.get(setting);
    }

    /** Returns a trace's level: 0 when off. */
    public int trace(Trace trace) {
        return choices.traces.getOrDefault(trace, 0);
    }

    /** Returns a path's alternatives in the order to try them; none when it is unset. */
    public List<String> paths(PathOption option) {
        List<String> given = choices.paths.getOrDefault(option, List.of());
        return given.isEmpty() ? option.defaults() : given;
    }

    /** Returns the value of a path option that is not a list, or "" when it is unset. */
    public String path(PathOption option) {
        List<String> values = paths(option);
        return values.isEmpty() ? "" : values.get(0);
    }

    /** Returns the constants defined with {@code $#}, in order. */
    public Map<String, Integer> defines() {
        return Collections.unmodifiableMap(choices.defines);
    }

    /** Returns the name of the back end: that given to {@code --target}, or else the machine's. */
    public String target() {
        return choices.longOptions.getOrDefault(LongOption.TARGET, machine());
    }

    /** Returns "glulx" or "zcode": the machine that the program is for, whatever the back end. */
    public String machine() {
        return on(Switch.GLULX) ? "glulx" : "zcode";
    }

    /** Returns the Z-machine version. */
    public int version() {
        return choices.version == null ? DEFAULT_VERSION : choices.version;
    }

    /** Returns whether a Z-machine version was chosen explicitly. */
    public boolean isVersionSet() {
        return choices.version != null;
    }

    /** Returns the Glulx version asked for, as the header holds it, or 0 if none was. */
    public int glulxVersion() {
        return choices.glulxVersion == null ? 0 : choices.glulxVersion;
    }

    /** Returns the encoding of source files that do not declare their own. */
    public Encoding encoding() {
        return choices.encoding == null ? Encoding.DETECT : choices.encoding;
    }

    /** Returns what the passes should aim for. */
    public Optimisation optimisation() {
        return choices.optimisation == null ? Optimisation.DEFAULT : choices.optimisation;
    }

    /** Returns whether the author has made this promise. No level of optimisation implies one. */
    public boolean assumes(Assumption assumption) {
        return choices.assumptions.contains(assumption);
    }

    /** Returns whether older programs that Inform 6.45 refuses are accepted. */
    public boolean legacy() {
        return has(LongOption.LEGACY);
    }

    /** Returns whether a long option that takes no value, such as {@code --watch}, was given. */
    public boolean has(LongOption option) {
        return choices.longOptions.containsKey(option);
    }

    /** Returns the stages to print. */
    public List<Dump> dumps() {
        return Collections.unmodifiableList(choices.dumps);
    }

    /** Returns whether a dump, an explanation or a table of the program is asked for. */
    public boolean asksForInspection() {
        for (Trace trace : choices.traces.keySet()) {
            if (trace.isTable() && trace(trace) > 0) {
                return true;
            }
        }
        return !choices.dumps.isEmpty() || explain() != null;
    }

    /** Returns the routine to explain, if any. */
    public @Nullable String explain() {
        return choices.longOptions.get(LongOption.EXPLAIN);
    }

    /** Returns the name of the pipeline file, if any. */
    public @Nullable String pipeline() {
        return choices.longOptions.get(LongOption.PIPELINE);
    }

    /** Returns the profile that guides the passes, or null. */
    public @Nullable String profile() {
        return choices.longOptions.get(LongOption.PROFILE);
    }

    /** Returns the folders from which to load plugins. */
    public List<String> pluginPaths() {
        return Collections.unmodifiableList(choices.pluginPaths);
    }

    /** Returns the values given with {@code --plugin-option}, in order. */
    public Map<String, String> pluginOptions() {
        return Collections.unmodifiableMap(choices.pluginOptions);
    }

    /** Returns how diagnostics are to be shown. */
    public DiagnosticStyle diagnosticStyle() {
        return choices.style == null ? DiagnosticStyle.AUTO : choices.style;
    }

    /** Returns what is to happen to warnings. */
    public WarningPolicy warningPolicy() {
        int level = level(Switch.WARNINGS);
        return new WarningPolicy(level == 1, level == 2, on(Switch.QUIET_OBSOLETE), choices.warnings);
    }

    /** Returns the serial number of a program that has no {@code Serial} directive: six digits. */
    public String serial() {
        return isSet(Setting.SERIAL) ? SerialNumbers.pad(get(Setting.SERIAL)) : SerialNumbers.today();
    }

    /** Returns the name of the main file as it was given, if one was. */
    public @Nullable String source() {
        return choices.source;
    }

    /** Returns where the story goes, given the back end's usual extension, such as ".z5". */
    public String storyPath(String extension) {
        if (choices.story != null) {
            return choices.story;
        }
        String stem = FileNames.stemOf(choices.source == null ? "story" : choices.source);
        return FileNames.join(path(PathOption.CODE_PATH), stem + extension);
    }

    /** Returns these options with another main file. */
    public Options withSource(String name) {
        Choices changed = choices.copy();
        changed.source = name;
        return new Options(changed);
    }

    /** Returns these options with another Z-machine version, as the {@code Version} directive asks. */
    public Options withVersion(int version) {
        Choices changed = choices.copy();
        changed.version = version;
        return new Options(changed);
    }

    /** Returns these options with a setting changed, as some constants in the source ask. */
    public Options with(Setting setting, int value) {
        Choices changed = choices.copy();
        changed.numbers.put(setting, value);
        return new Options(changed);
    }

    /** Returns these options with a switch at another level, whatever they said of it. */
    public Options with(Switch option, int level) {
        Choices changed = choices.copy();
        Trace trace = option.trace();
        if (trace != null) {
            changed.traces.put(trace, level);
        } else {
            changed.switches.put(option, level);
        }
        return new Options(changed);
    }

    /** Returns these options after a {@code Switches} directive, skipping letters that are unknown. */
    public Options withSwitches(String letters) {
        return withSwitches(letters, new Diagnostics(new SourceMap()), SourceMap.NOWHERE);
    }

    /**
     * Returns these options after a {@code Switches} directive, which {@code -i} makes them ignore.
     *
     * @throws CompileAborted if a complaint is one error too many
     */
    public Options withSwitches(String letters, Diagnostics diagnostics, int position) {
        if (on(Switch.IGNORE_SWITCHES)) {
            return this;
        }
        OptionSink sink = new OptionSink(choices.copy(), diagnostics);
        sink.position = position;
        new SwitchParser(sink, letters).parse();
        return new Options(sink.choices);
    }

    /**
     * Returns these options laid over the switches and settings that a source file asks for, as they are laid over its
     * {@code !%} header. Each request comes with its position.
     */
    public Options withRequests(List<Map.Entry<String, Integer>> requests, Diagnostics diagnostics) {
        OptionSink sink = new OptionSink(new Choices(), diagnostics);
        for (Map.Entry<String, Integer> request : requests) {
            sink.position = request.getValue();
            for (String word : IclLine.words(request.getKey())) {
                if (word.startsWith("-") && !word.startsWith("--")) {
                    new SwitchParser(sink, word.substring(1)).parse();
                } else if (word.startsWith("$")) {
                    new SettingParser(sink).parse(word.substring(1));
                } else {
                    sink.ignore("Expected a switch or a setting, starting with - or $, but found \"" + word + "\"");
                }
            }
        }
        Options changed = new Options(sink.choices.overriddenBy(choices));
        MachineRules.check(changed, diagnostics);
        return changed;
    }

    Choices choices() {
        return choices;
    }
}
