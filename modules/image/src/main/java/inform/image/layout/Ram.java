package inform.image.layout;

import inform.emit.IdentifierNames;
import inform.image.text.Repertoire;
import inform.image.text.StringPool;
import inform.ir.Exposure;
import inform.ir.Exposure.Part;
import inform.model.DataArray;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Text;
import inform.model.Value;
import inform.options.Assumption;
import inform.options.Options;
import inform.options.Setting;
import inform.source.SourceMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writable part of a story. It is laid out before the code, which can then address it from its start. */
final class Ram {
    /** A blank array this big is taken for a heap or a buffer, not for a field of a record that spans several. */
    private static final int LARGE_ARRAY = 1024;

    private final Area area = new Area();
    private final Program program;
    private final int[] globalOffsets;
    private final List<Text> identifiers = new ArrayList<>();
    private final ObjectTables objects;
    private final int storedSize;
    private int savingByGlobalOrder;

    Ram(
            Program program,
            Formats formats,
            UseCounts counts,
            Exposure exposure,
            Repertoire repertoire,
            StringPool strings,
            Options options) {
        this.program = program;
        // Fewer bytes are also quicker to load and to decode.
        boolean shrinks = options.optimisation().isThorough();
        boolean omitsBlanks = options.assumes(Assumption.SEPARATE_ARRAYS) && mayOmitBlanks(exposure, options);
        globalOffsets = new int[program.globals().all().size()];
        writeGlobals(shrinks && !isAnyGlobalExposed(exposure) ? counts : null);
        List<DataArray> blanks = writeArrays(omitsBlanks);
        writeDynamicStrings(repertoire.dynamicStrings());
        objects = new ObjectTables(area, program.world(), formats.objects());
        objects.write();
        if (options.get(Setting.OMIT_SYMBOL_TABLE) == 0) {
            IdentifierNames names =
                    new IdentifierNames(program, formats.objects().attributeCount());
            NameTables.write(names, program.world(), area);
            identifiers.addAll(names.texts());
        }
        ParserTables parserTables = new ParserTables(area);
        parserTables.writeGrammar(program.grammar());
        parserTables.writeDictionary(program.dictionary(), formats.dictionary());
        storedSize = area.here();
        for (DataArray blank : blanks) {
            area.addArray(blank);
        }
        for (Text name : identifiers) {
            strings.share(name);
        }
        for (int i = 0; i < area.bytes().relocationCount(); i++) {
            strings.addWithin(area.bytes().relocationValue(i));
        }
    }

    /** A program with extra memory may look for it where the file ends, and a restart clears what the file lacks. */
    static boolean mayOmitBlanks(Exposure exposure, Options options) {
        return options.get(Setting.MEMORY_MAP_EXTENSION) == 0 && !exposure.exposes(Part.STORED_ARRAYS);
    }

    /** The bytes of the arrays that may be left out of the file. */
    static int blankBytes(Program program) {
        int bytes = 0;
        for (DataArray array : program.arrays()) {
            bytes += !array.isReadOnly() && isLargeAndBlank(array) ? array.sizeInBytes(Integer.BYTES) : 0;
        }
        return bytes;
    }

    private boolean isAnyGlobalExposed(Exposure exposure) {
        for (Global global : program.globals().all()) {
            if (exposure.exposes(global)) {
                return true;
            }
        }
        return false;
    }

    /** In order of number, or given their uses the most used first, since only 64 have one-byte addresses. */
    private void writeGlobals(@Nullable UseCounts counts) {
        long[] order = new long[globalOffsets.length];
        Global[] byNumber = new Global[order.length];
        for (Global global : program.globals().all()) {
            byNumber[global.number()] = global;
            order[global.number()] =
                    (counts == null ? 0 : (long) -counts.usesOf(global) << Integer.SIZE) + global.number();
        }
        Arrays.sort(order);
        area.define("globals_array");
        for (long key : order) {
            Global global = byNumber[(int) key];
            int offset = area.here();
            globalOffsets[global.number()] = offset;
            area.addWord(global.initial());
            area.placeSince(offset, global);
            if (counts != null) {
                savingByGlobalOrder +=
                        counts.usesOf(global) * (widthOf(global.number() * Integer.BYTES) - widthOf(offset));
            }
        }
        area.endSection("global variables");
    }

    private static int widthOf(int offset) {
        return offset >>> Byte.SIZE == 0 ? Byte.BYTES : Short.BYTES;
    }

    /** Returns the arrays that it has left for the end. */
    private List<DataArray> writeArrays(boolean omitsBlanks) {
        List<DataArray> blanks = new ArrayList<>();
        for (DataArray array : program.arrays()) {
            if (array.isReadOnly()) {
                continue;
            }
            if (omitsBlanks && isLargeAndBlank(array)) {
                blanks.add(array);
            } else {
                area.addArray(array);
            }
        }
        area.endSection("array space");
        return blanks;
    }

    private static boolean isLargeAndBlank(DataArray array) {
        for (Value entry : array.entries()) {
            if (!Numeral.is(entry, 0)) {
                return false;
            }
        }
        return array.kind().headerSize(Integer.BYTES) == 0 && array.sizeInBytes(Integer.BYTES) >= LARGE_ARRAY;
    }

    /** There is an entry for each up to the highest that a text mentions. Until it is set, it prints three spaces. */
    private void writeDynamicStrings(int count) {
        area.define("dynam_string_table");
        area.addWord(count);
        area.addWords(Collections.nCopies(count, Text.of("   ", Text.Use.PRINTED, SourceMap.NOWHERE)));
        area.endSection("abbreviations table");
    }

    ObjectTables objects() {
        return objects;
    }

    Area area() {
        return area;
    }

    int offsetOf(Global global) {
        return globalOffsets[global.number()];
    }

    List<Text> identifiers() {
        return identifiers;
    }

    /** How much of it the file must hold. The rest is zeros, which the interpreter supplies. */
    int storedSize() {
        return storedSize;
    }

    int savingByGlobalOrder() {
        return savingByGlobalOrder;
    }
}
