package inform.compiler.help;

import inform.options.LongOption;
import inform.options.Options;
import inform.options.PathOption;
import inform.options.Setting;
import inform.options.Switch;
import inform.options.Trace;
import inform.source.Suggestions;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;

/** The help pages, made from the tables that drive the option parser and laid out by Picocli. */
public final class Help {
    private final PrintWriter out;
    private final Options options;

    /** Prepares pages that show the values in these options. */
    public Help(PrintWriter out, Options options) {
        this.out = out;
        this.options = options;
    }

    /** Prints the page for {@code -h}. */
    public void usage() {
        CommandSpec command = Pages.command("i6");
        command.usageMessage()
                .customSynopsis("i6 [OPTION...] SOURCE [STORY]")
                .description(
                        "%nCompiles an Inform 6 program for the Z-machine, or with -G for Glulx.",
                        "Options can also go in an option file, or on lines starting \"!%%\" at the top of SOURCE.")
                .optionListHeading("%nLong options:%n");
        for (LongOption option : LongOption.values()) {
            command.addOption(Pages.option(option.spelling(), option.valueLabel(), option.description()));
        }
        new CommandLine(command).usage(out, Ansi.OFF);
        Map<String, String> forms = new LinkedHashMap<>();
        forms.put("-LETTERS", "switches, such as -v3 -D (-h2 lists them)");
        forms.put("-O0, -O1, -O2, -Os", "no optimisation; the default; the fastest story; the smallest");
        forms.put("+DIRS, +NAME=DIRS", "set the include path, or another (-h1 lists them); ++ adds to it");
        forms.put("$SETTING=N", "change a setting (--list lists them)");
        forms.put("$#NAME=N", "define a constant");
        forms.put("$!TRACE=N", "turn on a trace (--helptrace lists them)");
        forms.put("(FILE)", "read options from FILE.icl");
        table("Inform's options", forms);
    }

    /** Prints the page for {@code -h1}. */
    public void fileNames() {
        out.println("""

                A source without an extension gets .inf, and an included file gets .h; a final dot asks for none.
                Include ">name" looks beside the file that says so. If no name matches exactly, letter case is ignored.
                The story is named after the source, with .z3 to .z8 or .ulx, unless STORY names it.""");
        Map<String, String> rows = new LinkedHashMap<>();
        for (PathOption option : PathOption.values()) {
            String name = option.name().toLowerCase(Locale.ROOT);
            rows.put("+" + name + "=" + String.join(",", options.paths(option)), option.description());
        }
        table("Paths, with their present values (commas separate alternatives)", rows);
    }

    /** Prints the page for {@code -h2}. */
    public void switches() {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Switch option : Switch.values()) {
            rows.put("-" + option.letter(), option.description());
        }
        rows.put("-v3 to -v8", "Z-machine version (default 5)");
        rows.put("-vX.Y.Z", "Glulx version to declare (default: the oldest that will do)");
        rows.put("-Cu", "read sources as UTF-8 (default: UTF-8 where valid, otherwise Latin-1)");
        rows.put("-C0 to -C9", "read sources as ASCII, or as a part of ISO 8859");
        rows.put("-O0 to -Os", "optimisation: 0 none, 1 default, 2 speed, s size");
        rows.put("-Wn", "give the header extension table at least n words");
        rows.put("-h, -h1, -h2", "help: general, on file names, on switches");
        rows.put("-V", "print the version");
        table("Switches, which can be run together (~ before a letter turns it off)", rows);
    }

    /** Prints the page for {@code $LIST}. */
    public void settings() {
        boolean glulx = options.on(Switch.GLULX);
        Map<String, String> rows = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            if (setting.appliesTo(glulx)) {
                rows.put(withValue(setting), setting.description());
            }
        }
        table("Settings for " + (glulx ? "Glulx" : "Z-code"), rows);
    }

    /** Prints the page for {@code $?NAME}. */
    public void setting(String name) {
        Setting setting = Setting.named(name);
        if (setting != null) {
            String machine =
                    !setting.appliesTo(true) ? " (Z-code only)" : !setting.appliesTo(false) ? " (Glulx only)" : "";
            out.println(withValue(setting) + ": " + setting.description() + machine);
        } else if (Setting.isObsolete(name)) {
            out.println("$" + name + " is no longer needed: it is accepted, and has no effect");
        } else {
            String near = Suggestions.closest(
                    name, Arrays.stream(Setting.values()).map(Setting::name).toList());
            out.println("There is no setting $" + name + (near == null ? "" : "; did you mean $" + near + "?"));
        }
    }

    /** Prints the page for {@code $!}. */
    public void traces() {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Trace trace : Trace.values()) {
            rows.put("$!" + trace, trace.description());
        }
        table("Traces ($!NAME=2 and up show more)", rows);
    }

    private String withValue(Setting setting) {
        if (setting.isText()) {
            return "$" + setting + (options.isSet(setting) ? " (set)" : " (not set)");
        }
        return "$" + setting + " = " + (setting == Setting.SERIAL ? options.serial() : options.get(setting));
    }

    private void table(String heading, Map<String, String> rows) {
        Pages.table(heading, rows, out);
    }
}
