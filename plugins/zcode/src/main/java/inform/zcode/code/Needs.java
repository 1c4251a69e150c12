package inform.zcode.code;

import inform.ir.Instruction;
import inform.ir.Mentions;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Text;
import inform.model.Value;
import inform.options.Optimisation;
import inform.options.Options;
import inform.options.Setting;
import inform.spi.Batches;
import inform.spi.CompileContext;
import inform.zcode.machine.SystemConstants;
import inform.zcode.machine.Version;
import inform.zcode.text.Abbreviations;
import inform.zcode.text.TextPool;
import java.util.BitSet;
import java.util.List;

/** One walk over the program's code and data, to find the texts and interpreter features that it needs. */
public final class Needs {
    /** Longer texts are kept out of a routine estimated at more than this, lest its jumps go out of range. */
    private static final int LARGE_ROUTINE = 24_000;

    /** The instructions of one routine that print or hold a text. */
    private record Prints(Instruction[] instructions, BitSet places, int longestInline) {}

    private static final Prints NO_PRINTS = new Prints(new Instruction[0], new BitSet(0), 0);

    private final TextPool pool;
    private final Version version;
    private final int longestInline;
    private final int dynamicStringCount;
    private final BitSet dynamicStrings = new BitSet();
    private int headerFlags;

    public Needs(TextPool pool, Version version, Options options) {
        this.pool = pool;
        this.version = version;
        boolean limited = options.isSet(Setting.ZCODE_MAX_INLINE_STRING)
                || options.optimisation() == Optimisation.NONE
                || SystemConstants.separatesStrings(version, options);
        longestInline = limited ? options.get(Setting.ZCODE_MAX_INLINE_STRING) : Integer.MAX_VALUE;
        dynamicStringCount = options.get(Setting.MAX_DYNAMIC_STRINGS);
    }

    /** Finds everything but the texts that are only printed. */
    public void countValues(ProgramCode code) {
        for (Value value : code.program().dataValues()) {
            note(value);
        }
        for (RoutineCode routine : code.routines()) {
            count(routine);
        }
        for (Routine routine : code.program().routines()) {
            if (routine.isDefined() && code.codeOf(routine) == null) {
                headerFlags |= HeaderRequests.of(routine.definition().body());
            }
        }
    }

    private void count(RoutineCode routine) {
        Mentions mentions = routine.mentions();
        for (int index = 0; index < mentions.size(); index++) {
            if (!(mentions.value(index) instanceof Routine) && !printsText(mentions.instruction(index))) {
                note(mentions.value(index));
            }
        }
        if (mentions.mayUse(Op.ASSEMBLY) || mentions.mayUse(Op.SET_STRING)) {
            for (Instruction instruction : routine.instructionArray()) {
                noteFeatures(instruction);
            }
        }
    }

    private void noteFeatures(Instruction instruction) {
        if (instruction.op() == Op.ASSEMBLY && !printsText(instruction)) {
            headerFlags |= Opcodes.headerFlagsOf(instruction.assembly().opcode());
        } else if (instruction.op() == Op.SET_STRING) {
            reserveDynamicString(instruction.operand(0));
        }
    }

    private void reserveDynamicString(Operand number) {
        if (number instanceof Numeral known && known.value() >= 0 && known.value() < Abbreviations.SLOTS) {
            dynamicStrings.set(known.value());
        } else {
            dynamicStrings.set(0, dynamicStringCount);
        }
    }

    private void note(Operand operand) {
        if (operand instanceof Text text) {
            pool.addValue(text);
        } else if (operand instanceof Displaced displaced) {
            note(displaced.base());
        }
    }

    /** Finds the texts that are only printed, and the objects' names. */
    public void countPrinting(ProgramCode code, CompileContext context) {
        for (GameObject object : code.program().world().objects()) {
            pool.addInPlace(object.shortName());
        }
        List<RoutineCode> routines = code.routines();
        Prints[] found = new Prints[routines.size()];
        new Batches(found.length) {
            @Override
            protected void run(int from, int to) {
                for (int index = from; index < to; index++) {
                    found[index] = printsOf(routines.get(index));
                }
            }
        }.runAll(context);
        for (Prints prints : found) {
            add(prints);
        }
    }

    private Prints printsOf(RoutineCode routine) {
        Mentions mentions = routine.mentions();
        if (!mentions.mayUse(Op.PRINT_TEXT) && !mentions.mayUse(Op.ASSEMBLY)) {
            return NO_PRINTS;
        }
        Printing.normalise(routine);
        Instruction[] instructions = routine.instructionArray();
        BitSet places = new BitSet(0);
        for (int index = 0; index < instructions.length; index++) {
            if (printsText(instructions[index])) {
                places.set(index);
            }
        }
        int longest = !places.isEmpty() && isLarge(instructions)
                ? Math.min(longestInline, Setting.ZCODE_MAX_INLINE_STRING.defaultFor(false))
                : longestInline;
        return new Prints(instructions, places, longest);
    }

    private void add(Prints prints) {
        for (int index = prints.places.nextSetBit(0); index >= 0; index = prints.places.nextSetBit(index + 1)) {
            Instruction instruction = prints.instructions[index];
            Text text = (Text) instruction.operand(0);
            if (instruction.op() == Op.PRINT_TEXT) {
                boolean returns = Printing.endsRoutine(prints.instructions, index);
                pool.addPrint(text, returns, text.characters().length <= prints.longestInline);
            } else {
                pool.addInPlace(text);
            }
        }
    }

    private boolean isLarge(Instruction[] instructions) {
        int size = 0;
        for (int index = 0; index < instructions.length; index++) {
            size += SizeEstimate.of(instructions[index], version);
        }
        return size > LARGE_ROUTINE;
    }

    /** Whether its operand is a text that has no address of its own. */
    private static boolean printsText(Instruction instruction) {
        return instruction.op() == Op.PRINT_TEXT
                || instruction.op() == Op.ASSEMBLY
                        && instruction.assembly().opcode().has(Opcode.Trait.INLINE_TEXT);
    }

    /** The slots of the dynamic strings that the program sets or prints. */
    public BitSet dynamicStrings() {
        BitSet slots = pool.dynamicStrings();
        slots.or(dynamicStrings);
        return slots;
    }

    /** The bits of Flags 2 that the program's assembly asks for. */
    public int headerFlags() {
        return headerFlags;
    }
}
