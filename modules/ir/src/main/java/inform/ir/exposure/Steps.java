package inform.ir.exposure;

import inform.ir.AssemblyEffect;
import inform.ir.Exposure.Part;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.Reach;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.Global;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs instructions on {@link Origins} in place of values. A table is exposed when its address is read or written
 * through, or goes where it cannot be followed. Comparing or printing it exposes nothing.
 */
final class Steps {
    static final int NO_SLOT = -1;

    private final AddressFlow flow;
    private final Visit visit;
    private final Frame frame;
    private final Findings findings = new Findings();
    private final List<Visit> callees = new ArrayList<>(0);
    private Origins returned = Origins.NONE;
    private int position;

    Steps(AddressFlow flow, Visit visit, Frame frame) {
        this.flow = flow;
        this.visit = visit;
        this.frame = frame;
    }

    Frame frame() {
        return frame;
    }

    /** Runs one instruction, but for any branch, and returns its operands. */
    Origins[] take(Instruction instruction) {
        position = instruction.position();
        Origins[] operands = new Origins[instruction.operands().length];
        for (int index = 0; index < operands.length; index++) {
            operands[index] = read(instruction.operand(index));
        }
        if (instruction.op() == Op.ASSEMBLY) {
            assemble(instruction, operands);
        } else {
            write(instruction.result(), perform(instruction, operands));
        }
        expose(frame.lost());
        return operands;
    }

    private Origins perform(Instruction instruction, Origins[] operands) {
        Op op = instruction.op();
        int width = op == Op.LOAD_WORD || op == Op.STORE_WORD ? flow.machine.wordSize() : 1;
        return switch (op) {
            case COPY -> operands[0];
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, AND, OR ->
                Calculations.result(op, operands[0], operands[1]);
            case NOT, NEGATE -> Calculations.blur(operands[0]);
            case RANDOM ->
                operands[0].exact() > 0
                        ? new Origins(Calculations.below(operands[0].exact() + 1) & ~1, 0, 0)
                        : Calculations.blur(operands[0]);
            case LOAD_BYTE, LOAD_WORD ->
                load(operands[0], operands[1], width).or(contentOf(arrayIn(instruction.operand(0))));
            case STORE_BYTE, STORE_WORD -> {
                touch(operands[0], operands[1], width);
                yield store(arrayIn(instruction.operand(0)), operands[2]);
            }
            case GET_PROPERTY -> contentOf(propertyIn(instruction.operand(1)));
            case PUT_PROPERTY -> store(propertyIn(instruction.operand(1)), operands[2]);
            case PROPERTY_ADDRESS -> Origins.ofKinds(Origins.ARRAY);
            case PARENT, CHILD, SIBLING, NEXT_OBJECT -> Origins.ofKinds(Origins.ADDRESS);
            case PRINT_ADDRESS -> print(operands[0]);
            case CALL -> call(instruction, operands);
            case RETURN -> leave(operands[0]);
            case GLK, READ, SET_STRING, PRINT_STRING -> escape(operands, 0);
            default -> Origins.UNKNOWN;
        };
    }

    private void assemble(Instruction line, Origins[] operands) {
        Opcode opcode = line.assembly().opcode();
        Reach reach = flow.machine.reachOf(line);
        Origins result = operands.length == 0 ? Origins.UNKNOWN : Origins.NONE;
        for (Origins operand : operands) {
            result = result.or(Calculations.blur(operand));
        }
        AssemblyEffect effect = flow.machine.effectOf(opcode);
        if (reach.access() != Reach.Access.NONE && reach.base() < operands.length) {
            result = access(reach, operands);
        } else if (effect != AssemblyEffect.READS) {
            result = Origins.UNKNOWN;
        }
        // The routines that an interpreter supplies only read the addresses that it is given for them.
        if (effect != AssemblyEffect.READS && effect != AssemblyEffect.ACCELERATES) {
            escape(operands, 0);
        }
        if (opcode.has(Opcode.Trait.USES_FRAME) || opcode.has(Opcode.Trait.OPAQUE)) {
            frame.forgetStack();
        }
        if (line.endsFlow()) {
            leave(Origins.UNKNOWN);
        }
        if (opcode.has(Opcode.Trait.NAMES_VARIABLE) && operands.length > 0) {
            write(line.operand(0), operands[operands.length - 1].or(operands[0]).or(Origins.UNKNOWN));
        }
        for (Operand destination : line.assembly().results()) {
            write(destination, result);
        }
    }

    private Origins access(Reach reach, Origins[] operands) {
        Origins base = operands[reach.base()];
        boolean isIndexed = reach.index() != Reach.ONWARDS && reach.index() < operands.length;
        Origins index = isIndexed ? operands[reach.index()] : Origins.UNKNOWN;
        if (reach.access() == Reach.Access.LOAD) {
            return load(base, index, reach.width());
        } else if (reach.access() == Reach.Access.PRINT) {
            return print(base);
        }
        touch(base, index, reach.width());
        return Origins.UNKNOWN;
    }

    private Origins load(Origins base, Origins index, int width) {
        expose(base.tables() | index.tables());
        int found = tablesNamedAt(base, index, width)
                | HeaderReach.tablesIfNumber(base, index, width, flow.machine)
                | HeaderReach.tablesIfStoredNumber(base, index, width, flow.machine);
        return found == 0 ? Origins.UNKNOWN : new Origins(0, Origins.LOADED, found);
    }

    /** Writing a field of the header, or copying it, exposes its table as surely as using what it holds. */
    private void touch(Origins base, Origins index, int width) {
        expose(base.tables() | index.tables() | tablesNamedAt(base, index, width));
    }

    private int tablesNamedAt(Origins base, Origins index, int width) {
        return HeaderReach.tables(base, index, width, flow.machine);
    }

    /** Text in an array was encoded by hand, for the standard alphabet and perhaps the declared abbreviations. */
    private Origins print(Origins address) {
        expose(address.tables());
        expose(address.may(Origins.ARRAY) ? Findings.bit(Part.ALPHABET) : 0);
        expose(address.kinds() == Origins.ARRAY ? Findings.bit(Part.ABBREVIATIONS) : 0);
        return Origins.UNKNOWN;
    }

    private Origins call(Instruction call, Origins[] operands) {
        if (!(call.operand(0) instanceof Routine routine)) {
            return passToUnknownRoutine(operands, 1);
        }
        Origins content = operands.length > 2 ? useCell(routine, call, operands) : Origins.NONE;
        boolean isStacked = routine.isDefined() && routine.definition().takesStackArguments();
        List<Origins> arguments = isStacked
                ? List.of(escape(operands, 1))
                : Arrays.asList(operands).subList(1, operands.length);
        Visit callee = flow.visitOf(routine, arguments);
        if (callee == null) {
            escape(operands, 1);
            return routine.name().equals("RA__Pr") ? Origins.ofKinds(Origins.ARRAY) : Origins.UNKNOWN.or(content);
        }
        callees.add(callee);
        return flow.await(callee, visit).or(content);
    }

    /** The veneer reaches an array or a property by its address, which would lose the numbers in it. */
    private Origins useCell(Routine routine, Instruction call, Origins[] operands) {
        Origins last = operands[operands.length - 1];
        return switch (routine.name()) {
            case "RT__ChLDB", "RT__ChLDW" -> contentOf(arrayIn(call.operand(1)));
            case "RT__ChSTB", "RT__ChSTW" -> store(arrayIn(call.operand(1)), last);
            case "RV__Pr", "RT__ChPR" -> contentOf(propertyIn(call.operand(2)));
            case "WV__Pr", "RT__ChPS" -> store(propertyIn(call.operand(2)), last);
            case "CA__Pr" -> passToUnknownRoutine(operands, 3);
            default -> Origins.NONE;
        };
    }

    private Origins passToUnknownRoutine(Origins[] operands, int first) {
        for (int index = first; index < operands.length; index++) {
            store(flow.cells.ofArgument(index - first), operands[index]);
        }
        return Origins.UNKNOWN;
    }

    Origins leave(Origins value) {
        returned = returned.or(value);
        return Origins.NONE;
    }

    private Origins escape(Origins[] operands, int first) {
        for (int index = first; index < operands.length; index++) {
            expose(operands[index].tables());
        }
        return Origins.UNKNOWN;
    }

    private void expose(int parts) {
        findings.add(parts, position);
    }

    private Cells.@Nullable Cell arrayIn(Operand address) {
        Operand base = address instanceof Displaced within ? within.base() : address;
        return base instanceof DataArray array ? flow.cells.of(array) : null;
    }

    private Cells.@Nullable Cell propertyIn(Operand id) {
        return id instanceof Numeral number ? flow.cells.ofProperty(number.value()) : null;
    }

    private Origins contentOf(Cells.@Nullable Cell cell) {
        return cell == null ? Origins.UNKNOWN : cell.read(visit);
    }

    private Origins store(Cells.@Nullable Cell cell, Origins value) {
        expose(value.tables());
        if (cell != null) {
            flow.cells.write(cell, value);
        }
        return Origins.UNKNOWN;
    }

    private Origins read(Operand operand) {
        if (operand instanceof Value value) {
            return Origins.of(value);
        } else if (operand == Stack.TOP) {
            return frame.pop();
        }
        int slot = slotOf(operand);
        return slot != NO_SLOT ? frame.get(slot) : contentOf(flow.cells.of((Global) operand));
    }

    private void write(@Nullable Operand destination, Origins value) {
        if (destination == Stack.TOP) {
            frame.push(value);
        } else if (destination != null && slotOf(destination) != NO_SLOT) {
            frame.set(slotOf(destination), value);
        } else if (destination instanceof Global global) {
            store(flow.cells.of(global), value);
        }
    }

    /** Where the frame has a local or a scratch variable. */
    int slotOf(Operand operand) {
        if (operand instanceof Local local) {
            return local.index();
        }
        return operand instanceof Global global && global.isScratch()
                ? visit.body.localCount() + flow.scratch.indexOf(global)
                : NO_SLOT;
    }

    void reportTo(Visit whole) {
        whole.findings.addAll(findings);
        whole.callees.addAll(callees);
        whole.result = whole.result.or(returned);
    }
}
