package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Mentions;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.GameObject;
import inform.model.Program;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import inform.model.Verb;
import inform.passes.code.Sizes;
import inform.passes.whole.ProgramAnalysis;
import java.util.HashSet;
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

    /** A routine's bytes as passes estimate them, and the most that it may come to with its texts. */
    private record Share(int usual, long most) {}

    private final Machine machine;
    private long size = FIXED;
    private int codeSize;

    StorySize(ProgramAnalysis analysis) {
        machine = analysis.machine();
        for (Share share : analysis.map(analysis.code().routines(), this::shareOf)) {
            codeSize += share.usual();
            size += share.most();
        }
        addData(analysis.code().program());
        addNames(analysis.code().program());
    }

    long atMost() {
        return size;
    }

    /** The likely size of the code alone. */
    int ofCode() {
        return codeSize;
    }

    private Share shareOf(RoutineCode routine) {
        int usual = Sizes.of(routine, machine);
        int withoutTexts = usual;
        long texts = 0;
        Mentions mentions = routine.mentions();
        for (int index = 0; index < mentions.size(); index++) {
            if (mentions.value(index) instanceof Text text) {
                Instruction instruction = mentions.instruction(index);
                withoutTexts -= instruction.op() == Op.PRINT_TEXT ? machine.sizeOf(instruction) : 0;
                texts += sizeOf(text);
            }
        }
        return new Share(usual, withoutTexts + withoutTexts / CODE_MARGIN + texts);
    }

    private void addData(Program program) {
        Set<Text> texts = new HashSet<>();
        for (Value value : program.dataValues()) {
            if (value instanceof Text text && texts.add(text)) {
                size += sizeOf(text);
            }
        }
        program.arrays().forEach(array -> size += array.sizeInBytes(machine.wordSize()));
        for (GameObject object : program.world().objects()) {
            size += OBJECT;
            size += sizeOf(object.shortName());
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

    private long sizeOf(Text text) {
        long thirds = 0;
        for (int character : text.characters()) {
            thirds += thirdsFor(character);
        }
        return thirds / THIRDS + machine.wordSize() + machine.routineAlignment() / 2;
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
