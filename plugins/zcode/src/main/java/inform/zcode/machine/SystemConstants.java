package inform.zcode.machine;

import inform.emit.Layout;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Grammar;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.model.World;
import inform.options.Options;
import inform.options.Setting;
import inform.options.Switch;
import org.jspecify.annotations.Nullable;

/** The constants that begin with {@code #}. Some are known at once, some when the program is read, most at the end. */
public final class SystemConstants {
    /** Not for programs: the {@code string} statement writes to this table. */
    public static final String ABBREVIATIONS_TABLE = "abbreviations table";

    /** {@code #largest_object} has always been this much more than the number of objects. */
    private static final int LARGEST_OBJECT_EXCESS = 255;

    private SystemConstants() {}

    public static @Nullable Value named(String name, Version version, Options options) {
        return switch (name) {
            case "version_number" -> Numeral.of(version.number());
            case "oddeven_packing" -> Numeral.of(separatesStrings(version, options));
            case "dict_par1" -> Numeral.of(version.dictionaryKeySize());
            case "dict_par2" -> Numeral.of(version.dictionaryKeySize() + 1);
            case "dict_par3" -> dictionaryFields(options) < 3 ? null : Numeral.of(version.dictionaryKeySize() + 2);
            case "lowest_attribute_number",
                    "lowest_action_number",
                    "lowest_routine_number",
                    "lowest_array_number",
                    "lowest_constant_number",
                    "lowest_class_number",
                    "routines_array",
                    "global_flags_array",
                    "array_flags_array" -> Numeral.ZERO;
            case "lowest_property_number", "lowest_object_number" -> Numeral.ONE;
            case "lowest_global_number" -> Numeral.of(Variables.FIRST_GLOBAL);
            case "identifiers_table",
                    "property_names_array",
                    "attribute_names_array",
                    "action_names_array",
                    "fake_action_names_array",
                    "array_names_offset",
                    "array_names_array",
                    "global_names_array",
                    "routine_names_array",
                    "constant_names_array" ->
                options.get(Setting.OMIT_SYMBOL_TABLE) == 0 ? new SystemConstant(name) : null;
            case "largest_object",
                    "actual_largest_object",
                    "highest_object_number",
                    "highest_class_number",
                    "highest_attribute_number",
                    "highest_property_number",
                    "highest_action_number",
                    "highest_meta_action_number",
                    "lowest_fake_action_number",
                    "highest_fake_action_number",
                    "highest_global_number",
                    "highest_array_number",
                    "highest_routine_number",
                    "highest_constant_number",
                    "routine_flags_array",
                    "classes_table",
                    "class_objects_array",
                    "globals_array",
                    "cpv__start",
                    "cpv__end",
                    "ipv__start",
                    "ipv__end",
                    "array__start",
                    "array__end",
                    "static_memory_offset",
                    "grammar_table",
                    "actions_table",
                    "preactions_table",
                    "adjectives_table",
                    "dictionary_table",
                    "readable_memory_offset",
                    "code_offset",
                    "strings_offset" -> new SystemConstant(name);
            default -> null;
        };
    }

    /** Whether {@code -B} applies: routines then have even packed addresses, and strings odd ones. */
    public static boolean separatesStrings(Version version, Options options) {
        return version.hasPackingOffsets() && options.on(Switch.BIG_MEMORY);
    }

    /** The bytes of data in a dictionary entry. */
    public static int dictionaryFields(Options options) {
        return options.get(Setting.ZCODE_LESS_DICT_DATA) == 0 ? 3 : 2;
    }

    /** Defines those that count things. Doing so before code is encoded lets it use one-byte operands for them. */
    public static void defineCounts(Program program, Layout layout) {
        World world = program.world();
        int objects = world.objects().size();
        layout.define("largest_object", objects + LARGEST_OBJECT_EXCESS);
        layout.define("actual_largest_object", objects);
        layout.define("highest_object_number", objects - 1);
        layout.define("highest_class_number", world.classes().size() - 1);
        layout.define("highest_attribute_number", world.attributeNames().size() - 1);
        layout.define(
                "highest_property_number",
                world.firstIndividualProperty() + world.individualProperties().size() - 1);

        Grammar grammar = program.grammar();
        layout.define("highest_action_number", grammar.actions().size() - 1);
        layout.define("highest_meta_action_number", grammar.metaActionCount() - 1);
        layout.define("lowest_fake_action_number", grammar.firstFakeAction());
        layout.define(
                "highest_fake_action_number",
                grammar.firstFakeAction() + grammar.fakeActions().size() - 1);

        int highestArray = -1;
        for (DataArray array : program.arrays()) {
            highestArray = Math.max(highestArray, array.number());
        }
        layout.define("highest_array_number", highestArray);
        layout.define("highest_global_number", highestDeclaredGlobal(program));
    }

    public static int highestDeclaredGlobal(Program program) {
        int highest = Variables.FIRST_GLOBAL - 1;
        for (Global global : program.globals().declared()) {
            highest = Math.max(highest, global.number());
        }
        return highest;
    }
}
