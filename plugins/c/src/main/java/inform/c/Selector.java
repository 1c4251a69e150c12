package inform.c;

import inform.c.Memory.Term;
import inform.image.ObjectFormat.Field;
import inform.image.Printing;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Text;
import java.util.Arrays;
import java.util.List;

/** Chooses the C for each IR instruction. */
final class Selector {
    private final Operands operands;
    private final Memory memory;
    private final Control control;
    private final InlineAssembly assembly;
    private final Lines out;

    Selector(Unit unit, Frame frame, Operands operands, Lines out) {
        this.operands = operands;
        this.out = out;
        memory = new Memory(unit.image(), unit.objects());
        control = new Control(unit.graph(), frame, operands, out);
        assembly = new InlineAssembly(frame, operands, control, out);
    }

    void tailCall(Instruction call) {
        control.call(call, operands.read(call), true);
    }

    void select(Instruction instruction, boolean isBusy) {
        if (instruction.op() == Op.PRINT_TEXT) {
            printText(instruction, (Text) instruction.operand(0));
            return;
        }
        List<String> values = operands.read(instruction);
        Term[] terms = new Term[values.size()];
        Arrays.setAll(terms, index -> new Term(values.get(index), operands.constant(instruction.operand(index))));
        memory.setBusy(isBusy);
        switch (instruction.op()) {
            case LABEL -> control.mark(instruction.target());
            case JUMP -> control.jump(instruction.target());
            case RETURN -> out.add(control.returning(values.get(0)));
            case CALL -> control.call(instruction, values, false);
            case QUIT -> out.add("op_quit();");
            case DISCARD -> {}
            case STORE_WORD -> out.add(memory.storeWord(terms[0], terms[1], terms[2]));
            case STORE_BYTE -> out.add(memory.storeByte(terms[0], terms[1], terms[2]));
            case SET_ATTRIBUTE -> out.add(memory.give(terms[0], terms[1], true));
            case CLEAR_ATTRIBUTE -> out.add(memory.give(terms[0], terms[1], false));
            case PRINT_STRING -> print(instruction, "op_streamstr", values.get(0));
            case PRINT_OBJECT -> print(instruction, "op_streamstr", memory.field(terms[0], Field.NAME));
            case PRINT_NUMBER -> print(instruction, "op_streamnum", values.get(0));
            case PRINT_CHAR -> print(instruction, "op_streamunichar", values.get(0));
            case NEW_LINE -> print(instruction, "op_streamunichar", Literals.word('\n'));
            case ASSEMBLY -> assembly.write(instruction, values);
            case IF_ZERO, IF_EQUAL, IF_LESS, IF_GREATER, IF_IN, IF_HAS, IF_OBJECT ->
                control.branch(instruction, condition(instruction.op(), terms));
            default -> operands.write(instruction.result(), value(instruction.op(), terms));
        }
    }

    private String value(Op op, Term[] terms) {
        String first = terms[0].text();
        return switch (op) {
            case COPY -> first;
            case ADD -> first + " + " + terms[1].text();
            case SUBTRACT -> first + " - " + terms[1].text();
            case MULTIPLY -> first + " * " + terms[1].text();
            case AND -> first + " & " + terms[1].text();
            case OR -> first + " | " + terms[1].text();
            case NOT -> "~" + first;
            case NEGATE -> "0 - " + first;
            case DIVIDE -> divide(first, terms[1], " / ", "op_div");
            case REMAINDER -> divide(first, terms[1], " % ", "op_mod");
            case LOAD_WORD -> memory.loadWord(terms[0], terms[1]);
            case LOAD_BYTE -> memory.loadByte(terms[0], terms[1]);
            case PARENT -> memory.field(terms[0], Field.PARENT);
            case CHILD -> memory.field(terms[0], Field.CHILD);
            case SIBLING -> memory.field(terms[0], Field.SIBLING);
            case NEXT_OBJECT -> memory.field(terms[0], Field.CHAIN);
            case RANDOM -> "random_up_to(" + first + ")";
            default -> throw new IllegalArgumentException("There is no C for " + op);
        };
    }

    private static String divide(String dividend, Term divisor, String operator, String function) {
        Integer known = divisor.value();
        return known != null && known > 0
                ? "(word)(SIGNED(" + dividend + ")" + operator + known + ")"
                : Control.invocation(function, List.of(dividend, divisor.text()));
    }

    private String condition(Op op, Term[] terms) {
        return switch (op) {
            case IF_ZERO -> terms[0].text() + " == 0";
            case IF_EQUAL -> terms[0].text() + " == " + terms[1].text();
            case IF_LESS -> signed(terms[0]) + " < " + signed(terms[1]);
            case IF_GREATER -> signed(terms[0]) + " > " + signed(terms[1]);
            case IF_IN -> memory.field(terms[0], Field.PARENT) + " == " + terms[1].text();
            case IF_HAS -> memory.has(terms[0], terms[1]);
            default -> memory.isObject(terms[0]);
        };
    }

    private static String signed(Term term) {
        Integer known = term.value();
        return known != null && known != Integer.MIN_VALUE ? known.toString() : "SIGNED(" + term.text() + ")";
    }

    private void printText(Instruction instruction, Text text) {
        if (Printing.needsString(text)) {
            print(instruction, "op_streamstr", operands.read(instruction).get(0));
        } else if (text.characters().length == 1) {
            print(instruction, "op_streamunichar", Literals.word(text.characters()[0] & Text.CODE_MASK));
        }
    }

    private void print(Instruction instruction, String function, String argument) {
        control.perform(instruction, function + "(" + argument + ")");
    }
}
