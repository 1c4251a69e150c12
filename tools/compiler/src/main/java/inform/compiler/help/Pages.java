package inform.compiler.help;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The Picocli models that help is printed from. Only help loads Picocli, which takes longer than a small compile. */
final class Pages {
    private static final int WIDTH = 100;
    private static final int OPTION_COLUMN = 36;

    private Pages() {}

    static CommandSpec command(String name) {
        CommandSpec command = CommandSpec.create().name(name).interpolateVariables(false);
        command.usageMessage().width(WIDTH).longOptionsMaxWidth(OPTION_COLUMN).sortOptions(false);
        return command;
    }

    /** An option that takes a value unless its label is empty. */
    static OptionSpec option(String name, String valueLabel, String description) {
        OptionSpec.Builder option = OptionSpec.builder(name).description(description.replace("%", "%%"));
        return (valueLabel.isEmpty() ? option : option.type(String.class).paramLabel(valueLabel)).build();
    }

    static void table(String heading, Map<String, String> rows, PrintWriter out) {
        // Picocli takes descriptions as format strings.
        Map<String, String> escaped = new LinkedHashMap<>(rows);
        escaped.replaceAll((key, description) -> description.replace("%", "%%"));
        out.println();
        out.println(heading + ":");
        out.print(new CommandLine.Help(command("i6"), CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .createTextTable(escaped));
    }
}
