package inform.options;

import inform.source.Diagnostics;
import inform.source.Problem;
import inform.source.SourceMap;
import java.util.Map;

/** What each machine makes of the settings: the values it fixes, rounds or ties together. */
final class MachineRules {
    /** The Z-machine's abbreviation table, which abbreviations and string variables share. */
    private static final int ABBREVIATION_SLOTS = 96;

    private static final int VERSION_3_WORD_BYTES = 4;
    private static final int GLULX_PAGE = 256;
    private static final int GLULX_WORD = 4;
    private static final int LATEST_GRAMMAR = 3;

    private MachineRules() {}

    /** Strict mode is the default from version 5. Version 3 cannot pass its error routine enough arguments. */
    static boolean allowsStrict(int version, boolean askedFor) {
        return version >= (askedFor ? 4 : 5);
    }

    static int zcodeValue(Setting setting, Map<Setting, Integer> given, int version) {
        if (setting == Setting.MAX_ABBREVS) {
            return zcodeAbbreviations(given);
        }
        if (setting == Setting.MAX_DYNAMIC_STRINGS) {
            return ABBREVIATION_SLOTS - zcodeAbbreviations(given);
        }
        if (setting == Setting.DICT_WORD_SIZE && version == 3) {
            return VERSION_3_WORD_BYTES;
        }
        int standard = setting.defaultFor(false);
        boolean settable = setting.appliesTo(false) && !setting.isFixedInZcode();
        return settable ? given.getOrDefault(setting, standard) : standard;
    }

    private static int zcodeAbbreviations(Map<Setting, Integer> given) {
        Integer abbreviations = given.get(Setting.MAX_ABBREVS);
        Integer strings = given.get(Setting.MAX_DYNAMIC_STRINGS);
        int standard = Setting.MAX_ABBREVS.defaultFor(false);
        if (strings == null) {
            return abbreviations == null || abbreviations > ABBREVIATION_SLOTS ? standard : abbreviations;
        }
        int left = ABBREVIATION_SLOTS - strings;
        return left < 0 || (abbreviations != null && abbreviations != left) ? standard : left;
    }

    static int glulxValue(Setting setting, Map<Setting, Integer> given) {
        int standard = setting.defaultFor(true);
        int value = setting.appliesTo(true) ? given.getOrDefault(setting, standard) : standard;
        return switch (setting) {
            case MAX_STACK_SIZE, MEMORY_MAP_EXTENSION -> (value + GLULX_PAGE - 1) & -GLULX_PAGE;
            // With the type byte before them, the attributes fill whole words.
            case NUM_ATTR_BYTES -> value | (GLULX_WORD - 1);
            case INDIV_PROP_START -> Math.max(value, standard);
            case DICT_CHAR_SIZE -> value == 1 ? 1 : GLULX_WORD;
            case DICT_WORD_SIZE -> Math.max(value, 1);
            default -> value;
        };
    }

    /** Reports each setting that the machine cannot take as it was given. */
    static void check(Options options, Diagnostics diagnostics) {
        boolean glulx = options.on(Switch.GLULX);
        for (Setting setting : Setting.values()) {
            Integer given = options.choices().numbers.get(setting);
            if (given == null || !setting.appliesTo(glulx) || given == options.get(setting)) {
                continue;
            }
            if (!glulx && setting.isFixedInZcode()) {
                if (given != setting.defaultFor(false)) {
                    refuse(diagnostics, "$" + setting + " cannot be changed in Z-code; -G compiles for Glulx");
                }
            } else if (setting != Setting.MAX_STACK_SIZE && setting != Setting.MEMORY_MAP_EXTENSION) {
                String reason = glulx
                        ? "Glulx cannot take "
                        : "Z-code shares 96 slots between abbreviations and string variables, and cannot take ";
                diagnostics.report(
                        Problem.ADJUSTED_OPTION,
                        SourceMap.NOWHERE,
                        reason + "$" + setting + "=" + given + "; using " + options.get(setting));
            }
        }
        if (glulx && options.choices().switches.getOrDefault(Switch.INFIX, 0) > 0) {
            diagnostics.report(
                    Problem.ADJUSTED_OPTION,
                    SourceMap.NOWHERE,
                    "-X is ignored: the Infix debugger works only in Z-code");
        }
        checkGrammarVersion(options.get(Setting.GRAMMAR_VERSION), glulx, diagnostics);
        if (options.choices().switches.getOrDefault(Switch.STRICT, 0) > 0 && !options.on(Switch.STRICT)) {
            diagnostics.report(
                    Problem.ADJUSTED_OPTION,
                    SourceMap.NOWHERE,
                    "-S is ignored: version 3 cannot make the run-time checks");
        }
    }

    private static void checkGrammarVersion(int version, boolean glulx, Diagnostics diagnostics) {
        if (glulx && version != Setting.GRAMMAR_VERSION.defaultFor(true)) {
            refuse(diagnostics, "Glulx has only grammar version 2, not " + version);
        } else if (version < 1 || version > LATEST_GRAMMAR) {
            refuse(diagnostics, "Z-code has grammar versions 1 to 3, not " + version);
        }
    }

    private static void refuse(Diagnostics diagnostics, String message) {
        diagnostics.report(Problem.BAD_OPTION, SourceMap.NOWHERE, message);
    }
}
