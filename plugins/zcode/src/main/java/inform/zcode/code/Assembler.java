package inform.zcode.code;

import inform.emit.CodeBuffer;
import inform.emit.Layout;
import inform.ir.CodePrinter;
import inform.ir.Instruction;
import inform.ir.RoutineCode;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Value;
import inform.model.Variable;
import inform.model.tree.Stmt;
import inform.opcodes.zcode.Form;
import inform.opcodes.zcode.Mnemonic;
import inform.zcode.machine.Version;
import inform.zcode.text.TextPool;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes machine instructions, each in the shortest form that its operands allow. An instance serves one thread. */
final class Assembler {
    // The types of operand.
    private static final int LARGE = 0;
    private static final int SMALL = 1;
    private static final int VARIABLE = 2;
    private static final int OMITTED = 3;

    private static final int TYPE_BITS = 2;
    private static final int TYPES_PER_BYTE = 4;
    private static final int ONE_OPERAND_TYPE_SHIFT = 4;
    private static final int FIRST_IS_VARIABLE = 0x40;
    private static final int SECOND_IS_VARIABLE = 0x20;
    private static final int HIGHEST_SMALL = 0xff;
    private static final Operand[] NO_OPERANDS = {};

    private final CodeBuffer code;
    private final Layout layout;
    private final ConstantPool pool;
    // The operands of the instruction being written. A variable is given by its number.
    private final Value[] values = new Value[Form.VARIABLE_LONG.mostOperands];
    private final int[] types = new int[values.length];
    private boolean mayUsePool;
    private List<String> localNames = List.of();

    /** The layout need only know the constants that count things. */
    Assembler(CodeBuffer code, Layout layout, ConstantPool pool) {
        this.pool = pool;
        this.code = code;
        this.layout = layout;
    }

    void begin(RoutineCode routine, Version version) {
        code.begin(routine);
        localNames = routine.localNames();
        mayUsePool = !routine.isOpaque();
        if (code.isListing()) {
            code.describe("locals " + String.join(" ", localNames));
        }
        code.add(localNames.size());
        // Before version 5, the header gives each local a first value.
        code.addZeros(version.atLeast(5) ? 0 : localNames.size() * Short.BYTES);
    }

    void perform(Mnemonic mnemonic, Operand... operands) {
        write(mnemonic, operands, null, null, true);
    }

    void compute(Mnemonic mnemonic, Variable result, Operand... operands) {
        write(mnemonic, operands, result, null, true);
    }

    void branch(Mnemonic mnemonic, boolean sense, Label target, Operand... operands) {
        write(mnemonic, operands, null, target, sense);
    }

    /** Writes an instruction that both stores and branches, with a branch that goes nowhere if there is no target. */
    void computeAndBranch(Mnemonic mnemonic, Variable result, boolean sense, @Nullable Label target, Operand operand) {
        write(mnemonic, new Operand[] {operand}, result, target, sense);
        if (target == null) {
            code.add(BranchFields.shortField(true, BranchFields.BIAS));
        }
    }

    void print(Mnemonic mnemonic, Text text, byte[] bytes) {
        if (code.isListing()) {
            code.describe(mnemonic.spelling + " " + text);
        }
        writeOperation(mnemonic.form, mnemonic.number, NO_OPERANDS, false);
        code.add(bytes);
    }

    void jump(Label target) {
        if (target.returns()) {
            perform(target == Label.RETURN_TRUE ? Mnemonic.RTRUE : Mnemonic.RFALSE);
            return;
        }
        if (code.isListing()) {
            code.describe("jump " + target);
        }
        code.beginInstruction();
        code.addBranch(target, BranchFields.JUMP);
    }

    /** Writes a line of the program's own assembly as it stands. */
    void copy(Instruction instruction, TextPool texts) {
        Stmt.Assembly line = instruction.assembly();
        Opcode opcode = line.opcode();
        if (opcode.has(Opcode.Trait.JUMPS)) {
            jump(instruction.target());
            return;
        }
        Variable result =
                line.results().isEmpty() ? null : (Variable) line.results().get(0);
        Label target = instruction.hasTarget() ? instruction.target() : null;
        if (code.isListing()) {
            describe(opcode.name(), instruction.operands(), result, target, instruction.sense());
        }
        boolean holdsText = opcode.has(Opcode.Trait.INLINE_TEXT);
        boolean namesVariable = opcode.has(Opcode.Trait.NAMES_VARIABLE) && !line.indirect();
        Operand[] operands = holdsText ? NO_OPERANDS : instruction.operands();
        writeOperation(Opcodes.formOf(opcode), Opcodes.numberOf(opcode), operands, namesVariable);
        writeOutcome(result, target, instruction.sense());
        if (holdsText) {
            code.add(texts.entryOf((Text) instruction.operand(0)).bytes());
        }
    }

    void copyRaw(Operand[] values, int width) {
        if (code.isListing()) {
            describe(width == 1 ? "->" : "-->", values, null, null, true);
        }
        code.beginInstruction();
        for (Operand value : values) {
            code.add((Value) value, width);
        }
    }

    private void write(
            Mnemonic mnemonic, Operand[] operands, @Nullable Variable result, @Nullable Label target, boolean sense) {
        if (code.isListing()) {
            describe(mnemonic.spelling, operands, result, target, sense);
        }
        writeOperation(mnemonic.form, mnemonic.number, operands, mnemonic.letters.indexOf('I') >= 0);
        writeOutcome(result, target, sense);
    }

    private void writeOperation(Form form, int number, Operand[] operands, boolean namesVariable) {
        int count = operands.length;
        boolean isPair = form == Form.TWO && count == 2;
        classify(operands, namesVariable);
        if (mayUsePool) {
            usePool(count, isPair && (types[0] != LARGE || types[1] != LARGE));
        }
        code.beginInstruction();
        if (form == Form.ZERO) {
            code.add(form.base | number);
        } else if (form == Form.ONE) {
            code.add(form.base | types[0] << ONE_OPERAND_TYPE_SHIFT | number);
        } else if (isPair && types[0] != LARGE && types[1] != LARGE) {
            code.add((types[0] == VARIABLE ? FIRST_IS_VARIABLE : 0)
                    | (types[1] == VARIABLE ? SECOND_IS_VARIABLE : 0)
                    | number);
        } else {
            writeOpcodeAndTypes(form, number, count);
        }
        for (int i = 0; i < count; i++) {
            code.add(values[i], types[i] == LARGE ? Short.BYTES : 1);
        }
    }

    private void classify(Operand[] operands, boolean namesVariable) {
        for (int i = 0; i < operands.length; i++) {
            if (operands[i] instanceof Variable variable) {
                values[i] = Numeral.of(numberOf(variable));
                types[i] = i == 0 && namesVariable ? SMALL : VARIABLE;
            } else {
                values[i] = (Value) settle(operands[i]);
                types[i] = values[i] instanceof Numeral numeral && isSmall(numeral.value()) ? SMALL : LARGE;
            }
        }
    }

    private void usePool(int count, boolean savesTypes) {
        for (int i = 0; i < count; i++) {
            int variable = types[i] == LARGE ? pool.variableFor(values[i], savesTypes ? 2 : 1) : ConstantPool.ABSENT;
            if (variable != ConstantPool.ABSENT) {
                values[i] = Numeral.of(variable);
                types[i] = VARIABLE;
            }
        }
    }

    /** Whether a constant, however large, takes one byte. */
    boolean isPooled(Operand operand) {
        return mayUsePool && pool.holds(operand);
    }

    private void writeOpcodeAndTypes(Form form, int number, int count) {
        if (form.isExtended()) {
            code.add(form.base);
        }
        code.add(form.isExtended() ? number : form.base | number);
        int places = Math.max(form.mostOperands, TYPES_PER_BYTE);
        int packed = 0;
        for (int i = 0; i < places; i++) {
            packed = packed << TYPE_BITS | (i < count ? types[i] : OMITTED);
        }
        code.add(packed, places / TYPES_PER_BYTE);
    }

    private void writeOutcome(@Nullable Variable result, @Nullable Label target, boolean sense) {
        if (result != null) {
            code.add(numberOf(result));
        }
        if (target != null && target.returns()) {
            code.add(BranchFields.shortField(sense, target == Label.RETURN_TRUE ? 1 : 0));
        } else if (target != null) {
            code.addBranch(target, sense ? BranchFields.IF_TRUE : BranchFields.IF_FALSE);
        }
    }

    /** The number that an operand stands for, if that is known before layout; otherwise the operand. */
    Operand settle(Operand operand) {
        if (operand instanceof GameObject object) {
            return Numeral.of(object.number());
        } else if (operand instanceof SystemConstant constant && layout.knows(constant)) {
            return Numeral.of(layout.valueOf(constant));
        }
        return operand;
    }

    static boolean isSmall(int number) {
        return number >= 0 && number <= HIGHEST_SMALL;
    }

    private static int numberOf(Variable variable) {
        return variable instanceof Local local
                ? local.index() + 1
                : variable instanceof Global global ? global.number() : 0;
    }

    private void describe(
            String name, Operand[] operands, @Nullable Variable result, @Nullable Label target, boolean sense) {
        StringBuilder line = new StringBuilder(name);
        for (Operand operand : operands) {
            line.append(' ').append(CodePrinter.format(operand, localNames));
        }
        if (result != null) {
            line.append(" -> ").append(CodePrinter.format(result, localNames));
        }
        if (target != null) {
            line.append(sense ? " ?" : " ?~").append(target);
        }
        code.describe(line.toString());
    }
}
