package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.GameObject;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import inform.model.Verb;
import inform.passes.code.Sizes;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** A generous estimate of a story's size, made before it is laid out. */
final class StorySize {
    /** The header, and the tables that every story has. */
    private static final int FIXED = 2048;

    /** Branches that turn out to be long, and the like, as a fraction of the code. */
    private static final int CODE_MARGIN = 6;

    private static final int OBJECT = 20;
    private static final int PROPERTY = 3;
    private static final int WORD = 9;
    private static final int TOKEN = 4;
    // The size of a character, in thirds of a byte.
    private static final int SMALL_LETTER = 2;
    private static final int SHIFTED = 4;
    private static final int ESCAPED = 8;
    private static final int THIRDS = 3;

    private final Machine machine;
    private long size = FIXED;

    private StorySize(Machine machine) {
        this.machine = machine;
    }

    static long atMost(ProgramCode code, Machine machine) {
        StorySize story = new StorySize(machine);
        code.routines().forEach(story::addRoutine);
        story.addData(code.program());
        story.addNames(code.program());
        return story.size;
    }

    private void addRoutine(RoutineCode routine) {
        int bytes = Sizes.overhead(routine.localNames().size(), machine);
        for (Instruction instruction : routine.instructions()) {
            bytes += instruction.op() == Op.PRINT_TEXT ? 0 : machine.sizeOf(instruction);
            Arrays.stream(instruction.operands()).forEach(this::addText);
        }
        size += bytes + bytes / CODE_MARGIN;
    }

    private void addData(Program program) {
        Set<Value> values = Collections.newSetFromMap(new IdentityHashMap<>());
        values.addAll(program.dataValues());
        values.forEach(this::addText);
        program.arrays().forEach(array -> size += array.sizeInBytes(machine.wordSize()));
        for (GameObject object : program.world().objects()) {
            size += OBJECT;
            addText(object.shortName());
            object.features()
                    .properties()
                    .forEach(value -> size += PROPERTY + value.values().length * machine.wordSize());
        }
        size += (long) WORD * program.dictionary().size();
        for (Verb verb : program.grammar().verbs()) {
            verb.lines().forEach(line -> size += TOKEN * (2L + line.tokens().size()));
        }
    }

    /** Error messages can print the names of most things that are not routines or constants. */
    private void addNames(Program program) {
        for (Symbol symbol : program.symbols().all()) {
            Symbol.Kind kind = symbol.kind();
            if (kind == Symbol.Kind.ARRAY
                    || kind == Symbol.Kind.ATTRIBUTE
                    || kind == Symbol.Kind.PROPERTY
                    || kind == Symbol.Kind.INDIVIDUAL_PROPERTY) {
                addName(symbol.name());
            }
        }
        program.grammar().actions().forEach(action -> addName(action.name()));
    }

    private void addName(String name) {
        size += 2L * name.length() + machine.routineAlignment();
    }

    private void addText(Operand operand) {
        if (operand instanceof Text text) {
            long thirds = 0;
            for (int character : text.characters()) {
                thirds += thirdsFor(character);
            }
            size += thirds / THIRDS + machine.wordSize() + machine.routineAlignment() / 2;
        }
    }

    private static int thirdsFor(int character) {
        if (character == ' ' || character >= 'a' && character <= 'z') {
            return SMALL_LETTER;
        }
        return character >= 'A' && character <= 'Z' || "0123456789.,!?'\"-\n".indexOf(character) >= 0
                ? SHIFTED
                : ESCAPED;
    }
}
