package inform.ir;

import inform.model.Label;
import inform.model.Local;
import inform.model.Numeral;
import inform.model.Routine;
import inform.model.Text;
import java.util.List;

/** The code with which a traced routine announces each call: {@code [ Name(a = 1, b = 2) ]}. */
public final class CallTrace {
    private CallTrace() {}

    public static void print(Routine routine, Machine machine, CodeBuilder out) {
        List<String> names = routine.definition().localNames();
        Label done = out.newLabel();
        print("[ " + routine.name() + "(", out);
        for (int index = 0; index < names.size(); index++) {
            if (machine.supports(Op.IF_GIVEN)) {
                out.branch(Op.IF_GIVEN, false, done, Numeral.of(index + 1));
            }
            print((index == 0 ? "" : ", ") + names.get(index) + " = ", out);
            out.perform(Op.PRINT_NUMBER, Local.of(index));
        }
        out.mark(done);
        print(") ]\n", out);
    }

    private static void print(String text, CodeBuilder out) {
        out.perform(Op.PRINT_TEXT, Text.of(text, Text.Use.PRINTED, out.position()));
    }
}
