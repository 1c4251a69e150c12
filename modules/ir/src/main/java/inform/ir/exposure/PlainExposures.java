package inform.ir.exposure;

import inform.ir.Exposure.Part;
import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Routine;
import inform.model.SystemConstant;
import inform.model.Text;
import inform.model.Value;
import inform.model.Variable;
import inform.source.SourceMap;

/** What an instruction exposes by being what it is, wherever its operands come from. */
final class PlainExposures {
    private static final int EVERYTHING = (1 << Part.values().length) - 1;

    private PlainExposures() {}

    static void find(Body body, Machine machine, Findings findings) {
        boolean isVeneer = body.routine.isOurs();
        for (Instruction instruction : body.instructions) {
            int parts = instruction.op() == Op.ASSEMBLY ? ofAssembly(instruction, machine) : 0;
            if (isVeneer) {
                // It moves objects only on the program's behalf, or between a class and the world.
                parts &= ~Findings.bit(Part.CLASS_TREE);
            } else {
                parts |= ofProgram(instruction, machine);
            }
            findings.add(parts, instruction.position());
        }
    }

    static void findInData(Program program, Findings findings) {
        for (Value value : program.storedValues()) {
            findings.add(ofValue(value), SourceMap.NOWHERE);
        }
    }

    /** A program that has the table of dynamic strings may put a routine in it. */
    private static int ofValue(Operand operand) {
        if (operand instanceof Displaced displaced) {
            return ofValue(displaced.base());
        }
        return operand instanceof SystemConstant constant && constant.name().equals("dynam_string_table")
                ? Findings.bit(Part.CODE_IN_PRINTING)
                : 0;
    }

    private static int ofAssembly(Instruction line, Machine machine) {
        boolean namesUnknownVariable = line.assembly().opcode().has(Opcode.Trait.NAMES_VARIABLE)
                && line.operands().length > 0
                && (line.assembly().indirect() || !(line.operand(0) instanceof Variable));
        return Findings.bits(machine.reachOf(line).parts()) | (namesUnknownVariable ? Findings.bit(Part.GLOBALS) : 0);
    }

    private static int ofProgram(Instruction instruction, Machine machine) {
        int parts = machine.findsGlobals(instruction) ? Findings.bit(Part.GLOBALS) : 0;
        for (Operand operand : instruction.operands()) {
            parts |= ofValue(operand);
        }
        return parts
                | switch (instruction.op()) {
                    case RAW_BYTES, RAW_WORDS -> EVERYTHING;
                    case MOVE, REMOVE -> ofMove(instruction, 0);
                    case CALL -> ofCall(instruction);
                    default -> 0;
                };
    }

    private static int ofCall(Instruction call) {
        return switch (call.operand(0) instanceof Routine routine ? routine.name() : "") {
            case "OB__Move", "OB__Remove" -> ofMove(call, 1);
            case "Dynam__String" ->
                call.operand(call.operands().length - 1) instanceof Text ? 0 : Findings.bit(Part.CODE_IN_PRINTING);
            default -> 0;
        };
    }

    /** Strict mode refuses to move a class, or into {@code Class}. A move that it does not check might do either. */
    private static int ofMove(Instruction move, int first) {
        for (int index = first; index < move.operands().length; index++) {
            if (!(move.operand(index) instanceof GameObject object) || object.isClass() || object.startsInClass()) {
                return Findings.bit(Part.CLASS_TREE);
            }
        }
        return 0;
    }
}
