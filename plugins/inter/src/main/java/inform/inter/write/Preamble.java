package inform.inter.write;

import inform.inter.syntax.Pragma;
import inform.inter.syntax.Spelling;
import inform.model.Identity;
import inform.model.Program;
import inform.model.Text;
import inform.options.Options;
import inform.options.Setting;
import inform.options.Switch;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;

/** Writes what a story depends on besides its code and data: the options, the character set and the header's fields. */
final class Preamble {
    private static final List<Switch> STORY_SWITCHES = List.of(
            Switch.STRICT,
            Switch.DEBUG,
            Switch.INFIX,
            Switch.ECONOMY,
            Switch.TRACE_CALLS,
            Switch.BIG_MEMORY,
            Switch.HUFFMAN);
    private static final List<Setting> REPORT_SETTINGS =
            List.of(Setting.TRANSCRIPT_FORMAT, Setting.WARN_UNUSED_ROUTINES);
    private static final int BYTE_MASK = 0xff;

    private Preamble() {}

    static List<String> pragmas(Program program, Target target, Options options) {
        List<String> lines = new ArrayList<>();
        requests(options).forEach(request -> lines.add(pragma(Pragma.OPTIONS, request)));
        directives(program, target, options).forEach(directive -> lines.add(pragma(Pragma.DIRECTIVE, directive)));
        return lines;
    }

    private static String pragma(String tool, String advice) {
        return "pragma " + tool + " " + Spelling.quoted(advice);
    }

    /** The options that shape the story, so that compiling the Inter needs none. */
    private static List<String> requests(Options options) {
        List<String> requests = new ArrayList<>();
        requests.add(options.on(Switch.GLULX) ? "-G" : "-v" + options.version());
        int glulx = options.glulxVersion();
        if (options.on(Switch.GLULX) && glulx != 0) {
            requests.add(
                    "-Gv" + (glulx >> Short.SIZE) + "." + (glulx >> Byte.SIZE & BYTE_MASK) + "." + (glulx & BYTE_MASK));
        }
        for (Switch option : STORY_SWITCHES) {
            int level = options.level(option);
            if (options.isSet(option)) {
                requests.add((level == 0 ? "-~" : "-") + option.letter() + (level > 1 ? level : ""));
            }
        }
        // The Inter is UTF-8, but the encoding also chooses the Z-machine's accented letters.
        if (options.encoding().isoPart() > 1) {
            requests.add("-C" + options.encoding().isoPart());
        }
        for (Setting setting : Setting.values()) {
            if (options.isSet(setting) && !REPORT_SETTINGS.contains(setting)) {
                // Quotes keep the spaces in a text setting, so one that is part of it must be spelled as a code.
                String text = options.text(setting);
                String value = text != null ? '"' + text.replace("\"", "@{22}") + '"' : "" + options.get(setting);
                requests.add("$" + setting + "=" + value);
            }
        }
        options.defines().forEach((name, value) -> requests.add("$#" + name + "=" + value));
        return requests;
    }

    /** Inter has no instructions for these, so they stay Inform 6 directives. */
    private static List<String> directives(Program program, Target target, Options options) {
        List<String> directives = new ArrayList<>(target.characterSet().directives());
        for (Text abbreviation : program.abbreviations()) {
            directives.add("Abbreviate " + Literals.informText(abbreviation) + ";");
        }
        Identity identity = program.identity();
        directives.add("Release " + identity.release() + ";");
        if (!identity.serial().equals(options.serial())) {
            directives.add("Serial \"" + identity.serial() + "\";");
        }
        if (identity.statusLineShowsTime()) {
            directives.add("Statusline time;");
        }
        return directives;
    }
}
