package inform.options;

import inform.options.Request.Topic;
import inform.source.Problem;
import inform.source.Suggestions;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads what follows a dollar sign: a setting, a trace, a constant or a request for help. */
final class SettingParser {
    private static final char LAST_ASCII = '~';

    private final OptionSink sink;

    SettingParser(OptionSink sink) {
        this.sink = sink;
    }

    void parse(String text) {
        if (text.startsWith("#")) {
            define(Assignment.split(text.substring(1), '='));
        } else if (text.equals("!")) {
            sink.request(Topic.TRACES);
        } else if (text.startsWith("!")) {
            trace(Assignment.split(text.substring(1), '='));
        } else if (text.startsWith("?")) {
            sink.requests.add(new Request(Topic.SETTING, text.substring(1).toUpperCase(Locale.ROOT)));
        } else if (text.equalsIgnoreCase("LIST")) {
            sink.request(Topic.SETTINGS);
        } else {
            set(Assignment.split(text, '='));
        }
    }

    private void set(Assignment given) {
        String name = given.name().toUpperCase(Locale.ROOT);
        Setting setting = Setting.named(name);
        String value = given.value();
        if (setting == null) {
            if (!Setting.isObsolete(name)) {
                sink.ignore(
                        "There is no setting $" + name,
                        Suggestions.didYouMean(name, OptionLookup.of(Setting.values())));
            }
        } else if (value == null) {
            sink.ignore("$" + name + " needs a value, as in $" + name + "=1");
        } else if (setting.isText()) {
            setText(setting, value);
        } else {
            setNumber(setting, number(given, 0));
        }
    }

    private void setText(Setting setting, String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) > LAST_ASCII) {
                sink.refuse("$" + setting + " takes only ASCII: write other characters as escapes, such as @{E4}");
                return;
            }
        }
        boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
        sink.choices.texts.put(setting, quoted ? value.substring(1, value.length() - 1) : value);
    }

    private void setNumber(Setting setting, @Nullable Integer given) {
        if (given == null) {
            return;
        }
        int value = Math.max(0, Math.min(given, setting.maximum()));
        if (value != given) {
            sink.diagnostics.report(
                    Problem.ADJUSTED_OPTION,
                    sink.position,
                    "$" + setting + " runs from 0 to " + setting.maximum() + "; using " + value);
        }
        sink.choices.numbers.put(setting, value);
    }

    private void trace(Assignment given) {
        Trace trace = traceNamed(given.name().toUpperCase(Locale.ROOT));
        Integer level = number(given, 1);
        if (trace == null) {
            sink.ignore(
                    "There is no trace $!" + given.name() + " (--helptrace lists them)",
                    Suggestions.didYouMean(given.name(), OptionLookup.of(Trace.values())));
        } else if (level != null) {
            sink.choices.traces.put(trace, Math.max(0, level));
        }
    }

    /** Traces also answer to their full names, and to the singular or plural. */
    private static @Nullable Trace traceNamed(String name) {
        return switch (name) {
            case "ASSEMBLY" -> Trace.ASM;
            case "BACKPATCH" -> Trace.BPATCH;
            case "DICTIONARY" -> Trace.DICT;
            case "EXPRESSION", "EXPRESSIONS" -> Trace.EXPR;
            case "FREQUENCY", "FREQUENCIES" -> Trace.FREQ;
            case "MEMORY" -> Trace.MEM;
            case "PROPERTY", "PROPERTIES" -> Trace.PROPS;
            case "STATISTICS" -> Trace.STATS;
            default -> {
                Trace exact = OptionLookup.find(Trace.values(), name);
                yield exact != null ? exact : OptionLookup.find(Trace.values(), name + "S");
            }
        };
    }

    private void define(Assignment given) {
        if (!isIdentifier(given.name())) {
            sink.ignore("\"" + given.name() + "\" cannot be the name of a constant");
            return;
        }
        Integer value = number(given, 0);
        if (value != null) {
            Integer earlier = sink.choices.defines.put(sink.choices.definedSpelling(given.name()), value);
            if (earlier != null && !earlier.equals(value)) {
                sink.refuse("The options define " + given.name() + " as both " + earlier + " and " + value);
            }
        }
    }

    private static boolean isIdentifier(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > LAST_ASCII || !(c == '_' || Character.isLetter(c) || (i > 0 && Character.isDigit(c)))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    private @Nullable Integer number(Assignment given, int ifAbsent) {
        String value = given.value();
        try {
            return value == null ? ifAbsent : Integer.parseInt(value.strip());
        } catch (NumberFormatException e) {
            sink.ignore(given.name() + " takes a decimal number, not \"" + value + "\"");
            return null;
        }
    }
}
