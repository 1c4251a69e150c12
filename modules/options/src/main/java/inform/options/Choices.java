package inform.options;

import inform.source.Encoding;
import inform.source.Problem;
import inform.source.WarningPolicy.Choice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one source of options, such as the command line, has said explicitly. It holds no defaults,
 * so that one source can be laid over another.
 */
final class Choices {
    final Map<Switch, Integer> switches = new HashMap<>();
    final Map<Trace, Integer> traces = new HashMap<>();
    final Map<Setting, Integer> numbers = new HashMap<>();
    final Map<Setting, String> texts = new HashMap<>();
    final Map<PathOption, List<String>> paths = new HashMap<>();
    final Map<String, Integer> defines = new LinkedHashMap<>();
    final Map<Problem, Choice> warnings = new HashMap<>();
    final Map<LongOption, String> longOptions = new HashMap<>();
    final Map<String, String> pluginOptions = new LinkedHashMap<>();
    final List<String> pluginPaths = new ArrayList<>();
    final List<Dump> dumps = new ArrayList<>();
    final Set<Assumption> assumptions = new HashSet<>();

    @Nullable
    Integer version;

    @Nullable
    Integer glulxVersion;

    @Nullable
    Encoding encoding;

    @Nullable
    Optimisation optimisation;

    @Nullable
    DiagnosticStyle style;

    @Nullable
    String source;

    @Nullable
    String story;

    Choices copy() {
        return new Choices().overriddenBy(this);
    }

    /** Takes on everything that the stronger source says, and returns this. */
    Choices overriddenBy(Choices stronger) {
        if (stronger.version != null) {
            // Asking for a Z-machine version overrides a weaker source's -G.
            switches.remove(Switch.GLULX);
        }
        switches.putAll(stronger.switches);
        traces.putAll(stronger.traces);
        numbers.putAll(stronger.numbers);
        texts.putAll(stronger.texts);
        warnings.putAll(stronger.warnings);
        longOptions.putAll(stronger.longOptions);
        pluginOptions.putAll(stronger.pluginOptions);
        pluginPaths.addAll(stronger.pluginPaths);
        dumps.addAll(stronger.dumps);
        assumptions.addAll(stronger.assumptions);
        for (Map.Entry<PathOption, List<String>> path : stronger.paths.entrySet()) {
            prepend(path.getKey(), path.getValue());
        }
        for (Map.Entry<String, Integer> define : stronger.defines.entrySet()) {
            defines.put(definedSpelling(define.getKey()), define.getValue());
        }
        version = either(stronger.version, version);
        glulxVersion = either(stronger.glulxVersion, glulxVersion);
        encoding = either(stronger.encoding, encoding);
        optimisation = either(stronger.optimisation, optimisation);
        style = either(stronger.style, style);
        source = either(stronger.source, source);
        story = either(stronger.story, story);
        return this;
    }

    /** Puts folders at the front of a search path, or replaces a value that is not a list. */
    void prepend(PathOption option, List<String> values) {
        List<String> joined = new ArrayList<>(values);
        if (option.isList()) {
            joined.addAll(paths.getOrDefault(option, List.of()));
        }
        paths.put(option, List.copyOf(joined));
    }

    /** Returns the key under which a name is defined, since Inform's names ignore case. */
    String definedSpelling(String name) {
        for (String defined : defines.keySet()) {
            if (defined.equalsIgnoreCase(name)) {
                return defined;
            }
        }
        return name;
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}
