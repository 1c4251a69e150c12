package inform.ir.lowering;

import inform.ir.CodeBuilder;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.exposure.Opacity;
import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.tree.Stmt;
import java.util.List;

/** Lowers the statements that hold no other statements. */
final class Commands {
    private final RoutineState state;
    private final CodeBuilder out;
    private final Expressions expressions;

    Commands(RoutineState state, Expressions expressions) {
        this.state = state;
        this.out = state.out;
        this.expressions = expressions;
    }

    void lower(Stmt.Command command) {
        if (command.kind() == Stmt.Command.Kind.RETURN
                && Conditions.isCondition(command.operands().get(0))) {
            expressions.conditions().branch(command.operands().get(0), true, Label.RETURN_TRUE);
            out.perform(Op.RETURN, Numeral.ZERO);
            return;
        }
        int passed =
                command.kind() == Stmt.Command.Kind.PERFORM ? command.operands().size() : 0;
        Operand[] operands = expressions.ofCall(passed, command.operands());
        switch (command.kind()) {
            case RETURN -> out.perform(Op.RETURN, operands);
            case QUIT -> out.perform(Op.QUIT);
            case MOVE -> checkedInStrictMode(Op.MOVE, "RT__ChT", operands);
            case REMOVE -> checkedInStrictMode(Op.REMOVE, "RT__ChR", operands);
            case PERFORM -> out.callVeneer("R_Process", null, operands);
            case PRINT_TEXT -> out.perform(Op.PRINT_TEXT, operands);
            case PRINT_NUMBER -> out.perform(Op.PRINT_NUMBER, operands);
            case PRINT_CHAR -> checkedInStrictMode(Op.PRINT_CHAR, "RT__ChPrintC", operands);
            case PRINT_STRING -> checkedInStrictMode(Op.PRINT_STRING, "RT__ChPrintS", operands);
            case PRINT_ADDRESS -> checkedInStrictMode(Op.PRINT_ADDRESS, "RT__ChPrintA", operands);
            case PRINT_OBJECT -> checkedInStrictMode(Op.PRINT_OBJECT, "RT__ChPrintO", operands);
            case PRINT_PROPERTY -> out.callVeneer("Print__PName", null, operands);
            case PRINT_NAME -> out.callVeneer("PrintShortName", null, operands);
            case PRINT_IN_WORDS -> out.callVeneer("EnglishNumber", null, operands);
            case PRINT_DEFINITE -> out.callVeneer("DefArt", null, operands);
            case PRINT_DEFINITE_CAPITAL -> out.callVeneer("CDefArt", null, operands);
            case PRINT_INDEFINITE -> out.callVeneer("InDefArt", null, operands);
            case PRINT_INDEFINITE_CAPITAL -> out.callVeneer("CInDefArt", null, operands);
            case NEW_LINE -> out.perform(Op.NEW_LINE);
            case SPACES -> spaces(operands[0]);
            case INVERSION -> out.perform(Op.PRINT_VERSION);
            case BOX -> out.callVeneer("Box__Routine", null, operands);
            case FONT -> out.perform(Op.FONT, operands);
            case STYLE -> out.perform(Op.STYLE, operands);
            case SET_STRING -> out.perform(Op.SET_STRING, operands);
            case READ -> read(operands);
            case RAW_BYTES -> raw(Op.RAW_BYTES, operands);
            case RAW_WORDS -> raw(Op.RAW_WORDS, operands);
            case BREAK, CONTINUE -> throw new IllegalArgumentException(command.kind() + " is outside any loop");
        }
    }

    private void checkedInStrictMode(Op op, String checkingRoutine, Operand... operands) {
        if (state.strict) {
            out.callVeneer(checkingRoutine, null, operands);
        } else {
            out.perform(op, operands);
        }
    }

    private void spaces(Operand count) {
        Global left = state.scratch(0);
        Label again = out.newLabel();
        Label done = out.newLabel();
        out.copy(count, left);
        out.branch(Op.IF_LESS, true, done, left, Numeral.ONE);
        out.mark(again);
        if (state.machine.hasOutputFilters()) {
            state.save(left);
            out.perform(Op.PRINT_CHAR, Numeral.of(' '));
            state.restore(left);
        } else {
            out.perform(Op.PRINT_CHAR, Numeral.of(' '));
        }
        out.compute(Op.SUBTRACT, left, left, Numeral.ONE);
        out.branch(Op.IF_LESS, false, again, left, Numeral.ONE);
        out.mark(done);
    }

    /** The status routine is called here, where the arrays' addresses can be kept safe from it. */
    private void read(Operand[] operands) {
        state.makeReusable(operands);
        if (operands.length > 2) {
            state.save(operands[0]);
            state.save(operands[1]);
            out.perform(Op.CALL, operands[2]);
            state.restore(operands[1]);
            state.restore(operands[0]);
        }
        out.perform(Op.READ, operands[0], operands[1]);
    }

    private void raw(Op op, Operand[] values) {
        out.code().markOpaque();
        out.perform(op, values);
    }

    void give(Stmt.Give give) {
        Operand object = expressions.operand(give.object());
        List<Stmt.Gift> gifts = give.gifts();
        for (int index = 0; index < gifts.size(); index++) {
            Stmt.Gift gift = gifts.get(index);
            boolean more = index + 1 < gifts.size();
            // A computed object waits on the stack, where evaluating an attribute cannot disturb it.
            Operand attribute = expressions.operand(gift.attribute());
            Operand receiver = object;
            if (object == Stack.TOP && (more || attribute == Stack.TOP)) {
                attribute = state.reusable(attribute, 1);
                receiver = state.reusable(object, 0);
                if (more) {
                    state.save(receiver);
                }
            }
            Op op = gift.set() ? Op.SET_ATTRIBUTE : Op.CLEAR_ATTRIBUTE;
            checkedInStrictMode(op, gift.set() ? "RT__ChG" : "RT__ChGt", receiver, attribute);
        }
        if (gifts.isEmpty()) {
            state.discard(object);
        }
    }

    void assemble(Stmt.Assembly line) {
        Operand[] operands = new Operand[line.operands().size()];
        for (int index = 0; index < operands.length; index++) {
            operands[index] = RoutineState.resolve(line.operands().get(index));
        }
        if (Opacity.hidesItsEffects(line, operands)) {
            out.code().markOpaque();
        }
        out.add(Instruction.assembly(line, operands));
    }
}
