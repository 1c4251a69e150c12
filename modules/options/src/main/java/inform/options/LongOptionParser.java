package inform.options;

import inform.options.Request.Topic;
import inform.source.Problem;
import inform.source.Severity;
import inform.source.SourceMap;
import inform.source.Suggestions;
import inform.source.WarningPolicy.Choice;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the options that start with two dashes. Those with an ICL form are handed on in it. */
final class LongOptionParser {
    private final OptionSink sink;
    private final CommandParser commands;

    LongOptionParser(OptionSink sink, CommandParser commands) {
        this.sink = sink;
        this.commands = commands;
    }

    void parse(String word, Iterator<String> rest) {
        Assignment given = Assignment.split(word, '=');
        LongOption option =
                OptionLookup.find(LongOption.values(), given.name().substring(2).replace('-', '_'));
        if (option == null) {
            unknown(given.name());
            return;
        }
        boolean takesValue = !option.valueLabel().isEmpty();
        String value = given.value() == null && takesValue && rest.hasNext() ? rest.next() : given.value();
        if (sink.position != SourceMap.NOWHERE && !option.isAllowedInFiles()) {
            sink.refuse(option.spelling() + " can be given only on the command line");
        } else if (takesValue && (value == null || value.isEmpty())) {
            sink.refuse(option.spelling() + " must be followed by " + option.valueLabel());
        } else if (!takesValue && value != null) {
            sink.refuse(option.spelling() + " takes no value");
        } else {
            apply(option, value == null ? "" : value);
        }
    }

    private void unknown(String name) {
        List<String> known = new ArrayList<>();
        for (LongOption option : LongOption.values()) {
            known.add(option.spelling());
        }
        sink.ignore("There is no option " + name + " (--help lists them)", Suggestions.didYouMean(name, known));
    }

    private void apply(LongOption option, String value) {
        switch (option) {
            case HELP -> sink.request(Topic.USAGE);
            case VERSION -> sink.request(Topic.VERSION);
            case LIST -> sink.request(Topic.SETTINGS);
            case HELPTRACE -> sink.request(Topic.TRACES);
            case LIST_PLUGINS -> sink.request(Topic.PLUGINS);
            case PRINT_MODULE_PATH -> sink.request(Topic.MODULE_PATH);
            case PATH -> commands.parseIcl("+" + value);
            case ADDPATH -> commands.parseIcl("++" + value);
            case OPT -> commands.parseIcl("$" + value);
            case DEFINE -> commands.parseIcl("$#" + value);
            case TRACE -> commands.parseIcl("$!" + value);
            case HELPOPT -> commands.parseIcl("$?" + value);
            case CONFIG -> commands.parseIcl("(" + value + ")");
            case TARGET -> target(value);
            case DIAGNOSTICS -> sink.choices.style = oneOf(DiagnosticStyle.values(), value, option);
            case WARN -> warn(value);
            case ASSUME -> assume(value);
            case DUMP -> dump(Assignment.split(value, ':'));
            case PLUGIN_PATH -> sink.choices.pluginPaths.add(value);
            case PLUGIN_OPTION -> pluginOption(Assignment.split(value, '='));
            default -> sink.choices.longOptions.put(option, value);
        }
    }

    /** The two machines' own back ends are chosen as -G and -~G choose them, so that the last wins. */
    private void target(String name) {
        if (name.equals("glulx") || name.equals("zcode")) {
            sink.choices.switches.put(Switch.GLULX, name.equals("glulx") ? 1 : 0);
            sink.choices.longOptions.remove(LongOption.TARGET);
        } else {
            sink.choices.longOptions.put(LongOption.TARGET, name);
        }
    }

    private void assume(String list) {
        List<String> known = new ArrayList<>();
        for (Assumption assumption : Assumption.values()) {
            known.add(assumption.spelling());
        }
        for (String name : list.split(",", -1)) {
            Assumption assumption = OptionLookup.find(Assumption.values(), name.replace('-', '_'));
            if (assumption == null) {
                sink.refuse(
                        "--assume takes any of " + String.join(", ", known) + ", not \"" + name + "\"",
                        Suggestions.didYouMean(name, known));
            } else {
                sink.choices.assumptions.add(assumption);
            }
        }
    }

    private void warn(String list) {
        for (String item : list.split(",", -1)) {
            Assignment given = Assignment.split(item, ':');
            Problem problem = Problem.withId(given.name());
            String value = given.value();
            Choice choice = value == null ? Choice.ON : oneOf(Choice.values(), value, LongOption.WARN);
            if (problem == null) {
                sink.refuse(
                        "There is no warning called \"" + given.name() + "\"",
                        Suggestions.didYouMean(given.name(), warningIds()));
            } else if (problem.severity() != Severity.WARNING) {
                sink.refuse("\"" + problem.id() + "\" is an error, which --warn cannot change");
            } else if (choice != null) {
                sink.choices.warnings.put(problem, choice);
            }
        }
    }

    private static List<String> warningIds() {
        List<String> ids = new ArrayList<>();
        for (Problem problem : Problem.values()) {
            if (problem.severity() == Severity.WARNING) {
                ids.add(problem.id());
            }
        }
        return ids;
    }

    private void dump(Assignment given) {
        for (String name : given.name().split(",", -1)) {
            Dump.Stage stage = oneOf(Dump.Stage.values(), name, LongOption.DUMP);
            if (stage != null) {
                sink.choices.dumps.add(new Dump(stage, given.value()));
            }
        }
    }

    private void pluginOption(Assignment given) {
        String value = given.value();
        if (value == null || given.name().isEmpty()) {
            sink.refuse("--plugin-option must be followed by KEY=VALUE");
        } else {
            sink.choices.pluginOptions.put(given.name(), value);
        }
    }

    private <E extends Enum<E>> @Nullable E oneOf(E[] table, String name, LongOption option) {
        E found = OptionLookup.find(table, name);
        if (found == null) {
            sink.refuse(option.spelling() + " takes one of " + String.join(", ", OptionLookup.of(table)) + ", not \""
                    + name + "\"");
        }
        return found;
    }
}
