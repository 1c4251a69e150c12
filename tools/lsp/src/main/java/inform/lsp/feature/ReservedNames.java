package inform.lsp.feature;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inform.lsp.names.Name;
import inform.lsp.project.Reading;
import inform.lsp.text.Document;
import inform.lsp.text.Sketch;
import inform.lsp.text.Vocabulary;
import inform.model.Symbol;
import inform.source.SourceMap;
import inform.spi.Target;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The names that mean something to the compiler or its veneer, whether or not the program defines them. */
final class ReservedNames {
    static final String STACK_ARGUMENTS = "_vararg_count";

    /** Those that the compiler or one machine's veneer looks for, or that only some options define. */
    private static final Set<String> SOUGHT = Set.of(
            "main",
            "debug",
            "infix",
            "informlibrary",
            "print_char",
            "print_addr",
            "print_paddr",
            "strict_mode",
            "target_zcode",
            "target_glulx",
            "grammar__version",
            "grammar_meta__value",
            "grammar_meta_flag",
            "omit_symbol_table",
            "sys_statusline_flag");

    private ReservedNames() {}

    static boolean holds(Reading reading, Name name) {
        String key = name.key();
        if (!name.is(Name.Space.GLOBAL)) {
            return name.is(Name.Space.LOCAL) && key.equals(STACK_ARGUMENTS);
        }
        Symbol symbol = reading.symbol(key);
        return SOUGHT.contains(key)
                || key.matches("vn_\\d{4}")
                || Vocabulary.FUNCTIONS.containsKey(key)
                || symbol != null && symbol.position() == SourceMap.NOWHERE
                || isInVeneer(reading, key);
    }

    /** The front end alone never reads the veneer, which uses such names as {@code short_name} if they exist. */
    private static boolean isInVeneer(Reading reading, String key) {
        Target target = reading.target();
        return target != null
                && target.veneerRoutines().stream()
                        .map(target::veneerSource)
                        .filter(source -> new String(source, ISO_8859_1)
                                .toLowerCase(Locale.ROOT)
                                .contains(key))
                        .anyMatch(source -> names(
                                Document.saved(Path.of("veneer"), "", source).sketch(), key));
    }

    private static boolean names(Sketch sketch, String key) {
        return IntStream.range(0, sketch.tokens().count())
                .anyMatch(token -> sketch.role(token).isGlobal()
                        && sketch.tokens().word(token).equalsIgnoreCase(key));
    }
}
