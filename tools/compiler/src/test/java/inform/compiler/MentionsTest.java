package inform.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.ir.Instruction;
import inform.ir.Mentions;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Text;
import inform.model.tree.Stmt;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MentionsTest {
    private final Routine routine = new Program(64).addRoutine("Main");
    private final Text text = Text.of("Hello", Text.Use.PRINTED, 0);
    private RoutineCode code;

    @BeforeEach
    void write() {
        Stmt body = new Stmt.Block(List.of(), 0);
        routine.define(new Routine.Definition(List.of("x"), body, 0, Routine.Origin.GAME, false, false, 0, 0));
        code = new RoutineCode(routine);
        code.setInstructions(List.of(
                Instruction.of(Op.CALL, null, 0, routine, Numeral.ONE, routine),
                Instruction.of(Op.COPY, Local.of(0), 0, Numeral.ZERO),
                Instruction.of(Op.PRINT_TEXT, null, 0, text)));
    }

    @Test
    void addressesAreListedInOrderWithTheirPlaces() {
        assertEquals(List.of("0 calls Main", "0 has Main", "2 has \"Hello\""), describe(code.mentions()));
        assertTrue(code.mentions().mayUse(Op.COPY));
        assertFalse(code.mentions().mayUse(Op.ASSEMBLY));
    }

    @Test
    void aChangeMadeInPlaceIsNoticed() {
        assertEquals(3, code.mentions().size());
        code.instructions().set(0, Instruction.of(Op.COPY, Local.of(0), 0, routine));
        assertEquals(List.of("0 has Main", "2 has \"Hello\""), describe(code.mentions()));
    }

    private static List<String> describe(Mentions all) {
        return IntStream.range(0, all.size())
                .mapToObj(index -> all.place(index) + (all.isCallee(index) ? " calls " : " has ") + all.value(index))
                .toList();
    }
}
