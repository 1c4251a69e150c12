package inform.zcode.code;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Value;
import inform.model.Variable;
import inform.options.Optimisation;
import inform.options.Options;
import inform.options.Setting;
import inform.zcode.machine.SystemConstants;
import inform.zcode.machine.Version;
import inform.zcode.text.Abbreviations;
import inform.zcode.text.TextPool;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** One walk over the program's code and data, to find the texts, tables and interpreter features that it needs. */
public final class Census {
    /** Longer texts are kept out of a routine estimated at more than this, lest its jumps go out of range. */
    private static final int LARGE_ROUTINE = 24_000;

    private final TextPool pool;
    private final Version version;
    private final int longestInline;
    private final int dynamicStringCount;
    private final Set<String> systemConstants = new HashSet<>();
    private final BitSet dynamicStrings = new BitSet();
    private int headerFlags;
    private boolean mayHoldEncodedText;
    private boolean namesVariableByNumber;

    public Census(TextPool pool, Version version, Options options) {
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
            for (Instruction instruction : routine.instructionArray()) {
                count(instruction);
            }
        }
        for (Routine routine : code.program().routines()) {
            if (routine.isDefined() && code.codeOf(routine) == null) {
                headerFlags |= HeaderRequests.of(routine.definition().body());
            }
        }
    }

    private void count(Instruction instruction) {
        Op op = instruction.op();
        if (op == Op.PRINT_TEXT || holdsText(instruction)) {
            return;
        }
        for (Operand operand : instruction.operands()) {
            note(operand);
        }
        if (op == Op.ASSEMBLY) {
            Opcode opcode = instruction.assembly().opcode();
            headerFlags |= Opcodes.headerFlagsOf(opcode);
            namesVariableByNumber |= opcode.has(Opcode.Trait.NAMES_VARIABLE)
                    && (instruction.assembly().indirect() || !(instruction.operand(0) instanceof Variable));
            mayHoldEncodedText |= usesOwnEncoding(opcode, instruction.operands());
        } else if (op == Op.SET_STRING) {
            reserveDynamicString(instruction.operand(0));
        } else {
            boolean printsArray = op == Op.PRINT_ADDRESS && instruction.operand(0) instanceof DataArray;
            mayHoldEncodedText |= printsArray || op == Op.RAW_BYTES || op == Op.RAW_WORDS;
        }
    }

    private static boolean usesOwnEncoding(Opcode opcode, Operand[] operands) {
        boolean hasOwnDictionary =
                opcode.name().equals("tokenise") && operands.length > 2 && !Numeral.is(operands[2], 0);
        boolean printsArray = opcode.name().equals("print_addr") && operands[0] instanceof DataArray;
        return hasOwnDictionary || printsArray || opcode.name().equals("encode_text");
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
        } else if (operand instanceof SystemConstant constant) {
            systemConstants.add(constant.name());
        } else if (operand instanceof Displaced displaced) {
            note(displaced.base());
        }
    }

    /** Finds the texts that are only printed, and the objects' names. */
    public void countPrinting(ProgramCode code) {
        for (GameObject object : code.program().world().objects()) {
            pool.addInPlace(object.shortName());
        }
        for (RoutineCode routine : code.routines()) {
            Printing.normalise(routine);
            Instruction[] instructions = routine.instructionArray();
            int longest = isLarge(instructions)
                    ? Math.min(longestInline, Setting.ZCODE_MAX_INLINE_STRING.defaultFor(false))
                    : longestInline;
            for (int index = 0; index < instructions.length; index++) {
                Instruction instruction = instructions[index];
                if (instruction.op() == Op.PRINT_TEXT) {
                    Text text = (Text) instruction.operand(0);
                    pool.addPrint(text, Printing.endsRoutine(instructions, index), text.characters().length <= longest);
                } else if (holdsText(instruction)) {
                    pool.addInPlace((Text) instruction.operand(0));
                }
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

    private static boolean holdsText(Instruction instruction) {
        return instruction.op() == Op.ASSEMBLY
                && instruction.assembly().opcode().has(Opcode.Trait.INLINE_TEXT);
    }

    /** Whether the program refers to {@code #name}. */
    public boolean uses(String name) {
        return systemConstants.contains(name);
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

    /** Whether the program may read or write a global variable that it has not declared. */
    public boolean reachesVariablesByNumber() {
        return namesVariableByNumber || uses("globals_array");
    }

    /** Whether the program shows signs of encoding text for itself, which ties it to its alphabet. */
    public boolean mayHoldEncodedText() {
        return mayHoldEncodedText;
    }
}
