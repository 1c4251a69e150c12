package inform.image;

import inform.image.layout.Formats;
import inform.image.text.DictionaryFormat;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.SymbolTable;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.options.Options;
import inform.options.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constants, variables and system constants that every Glulx program has. */
final class PredefinedNames {
    /** In order of number. */
    static final List<String> GLOBALS = List.of(
            "temp_global",
            "temp__global2",
            "temp__global3",
            "temp__global4",
            "self",
            "sender",
            "sw__var",
            "sys__glob0",
            "sys__glob1",
            "sys__glob2",
            "sys_statusline_flag");

    /** Any NaN would do for arithmetic, but programs compare with this one. */
    private static final long DOUBLE_NAN = 0x7ff8_0000_0000_0001L;

    private PredefinedNames() {}

    static void addTo(Program program, Formats formats) {
        SymbolTable symbols = program.symbols();
        symbols.predefineConstant("TARGET_GLULX", 0);
        symbols.predefineConstant("WORDSIZE", Integer.BYTES);
        symbols.predefineConstant("INDIV_PROP_START", program.world().firstIndividualProperty());
        addDictionaryFormat(symbols, formats.dictionary());
        addObjectFormat(symbols, formats.objects());
        symbols.predefineConstant("FLOAT_INFINITY", Float.floatToIntBits(Float.POSITIVE_INFINITY));
        symbols.predefineConstant("FLOAT_NINFINITY", Float.floatToIntBits(Float.NEGATIVE_INFINITY));
        symbols.predefineConstant("FLOAT_NAN", Float.floatToIntBits(Float.NaN));
        addDouble(symbols, "INFINITY", Double.doubleToLongBits(Double.POSITIVE_INFINITY));
        addDouble(symbols, "NINFINITY", Double.doubleToLongBits(Double.NEGATIVE_INFINITY));
        addDouble(symbols, "NAN", DOUBLE_NAN);
        for (int number = 0; number < GLOBALS.size(); number++) {
            program.globals().predefine(GLOBALS.get(number), number);
        }
    }

    private static void addDictionaryFormat(SymbolTable symbols, DictionaryFormat format) {
        symbols.predefineConstant("DICT_ENTRY_BYTES", format.entrySize());
        symbols.predefineConstant("DICT_WORD_SIZE", format.letters());
        symbols.predefineConstant("DICT_CHAR_SIZE", format.letterSize());
        if (format.isUnicode()) {
            symbols.predefineConstant("DICT_IS_UNICODE", 1);
        }
    }

    private static void addObjectFormat(SymbolTable symbols, ObjectFormat format) {
        symbols.predefineConstant("NUM_ATTR_BYTES", format.attributeBytes());
        for (ObjectFormat.Field field : ObjectFormat.Field.values()) {
            symbols.predefineConstant("GOBJFIELD_" + field.name(), format.wordIndex(field));
        }
        symbols.predefineConstant("GOBJ_EXT_START", format.spareStart());
        symbols.predefineConstant("GOBJ_TOTAL_LENGTH", format.size());
    }

    private static void addDouble(SymbolTable symbols, String name, long bits) {
        symbols.predefineConstant("DOUBLE_HI_" + name, (int) (bits >>> Integer.SIZE));
        symbols.predefineConstant("DOUBLE_LO_" + name, (int) bits);
    }

    static @Nullable Value systemConstant(String name, Formats formats, Options options) {
        return switch (name) {
            case "dict_par1" -> Numeral.of(formats.dictionary().fieldOffset(1));
            case "dict_par2" -> Numeral.of(formats.dictionary().fieldOffset(2));
            case "dict_par3" -> Numeral.of(formats.dictionary().fieldOffset(3));
            case "lowest_attribute_number",
                    "lowest_action_number",
                    "lowest_routine_number",
                    "lowest_array_number",
                    "lowest_constant_number",
                    "lowest_class_number" -> Numeral.ZERO;
            case "lowest_property_number", "lowest_object_number" -> Numeral.ONE;
            case "identifiers_table",
                    "array_names_offset",
                    "attribute_names_array",
                    "action_names_array",
                    "fake_action_names_array" ->
                options.get(Setting.OMIT_SYMBOL_TABLE) == 0 ? new SystemConstant(name) : null;
            case "globals_array",
                    "dynam_string_table",
                    "cpv__start",
                    "cpv__end",
                    "classes_table",
                    "grammar_table",
                    "actions_table",
                    "dictionary_table",
                    "highest_class_number",
                    "highest_object_number",
                    "highest_attribute_number",
                    "highest_action_number",
                    "lowest_fake_action_number",
                    "highest_fake_action_number",
                    "highest_meta_action_number" -> new SystemConstant(name);
            default -> null;
        };
    }
}
