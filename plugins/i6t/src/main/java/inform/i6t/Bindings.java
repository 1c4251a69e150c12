package inform.i6t;

import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.SourceMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values and commands of one compile: those of its options first, then those of its plugins. */
final class Bindings implements TemplateHandler {
    static final String VALUE = "i6t.value.";
    static final String COMMAND = "i6t.command.";
    private static final String PREFIX = "i6t.";
    private static final String NUMBER = "i6t.N";
    private static final String ARGUMENT = "{argument}";

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> commands = new HashMap<>();
    private final List<? extends TemplateHandler> extensions;
    private @Nullable Integer number;

    Bindings(Map<String, String> options, List<? extends TemplateHandler> extensions, Diagnostics diagnostics) {
        this.extensions = extensions;
        for (Map.Entry<String, String> option : options.entrySet()) {
            String fault = bind(option.getKey(), option.getValue());
            if (fault != null) {
                diagnostics.report(Problem.BAD_OPTION, SourceMap.NOWHERE, fault);
            }
        }
    }

    /** Returns what is wrong with the option, if anything. */
    private @Nullable String bind(String key, String text) {
        if (key.startsWith(VALUE)) {
            values.put(Scanner.singleSpaced(key.substring(VALUE.length())), text);
        } else if (key.startsWith(COMMAND)) {
            commands.put(key.substring(COMMAND.length()), text);
        } else if (key.equals(NUMBER)) {
            if (!text.matches("[0-9]{1,9}")) {
                return NUMBER + " must be a whole number from 0 up, not \"" + text + "\"";
            }
            number = Integer.valueOf(text);
        } else if (key.startsWith(PREFIX)) {
            return "There is no option " + key + ": templates take " + NUMBER + ", " + VALUE + "EXPRESSION and "
                    + COMMAND + "NAME";
        }
        return null;
    }

    @Override
    public @Nullable Integer number() {
        Integer found = number;
        for (int index = 0; found == null && index < extensions.size(); index++) {
            found = extensions.get(index).number();
        }
        return found;
    }

    @Override
    public @Nullable String command(String name, String argument) {
        String pattern = commands.get(name);
        String found = pattern == null ? null : pattern.replace(ARGUMENT, argument);
        for (int index = 0; found == null && index < extensions.size(); index++) {
            found = extensions.get(index).command(name, argument);
        }
        return found;
    }

    @Override
    public @Nullable String expression(String expression) {
        String found = values.get(expression);
        for (int index = 0; found == null && index < extensions.size(); index++) {
            found = extensions.get(index).expression(expression);
        }
        return found;
    }
}
