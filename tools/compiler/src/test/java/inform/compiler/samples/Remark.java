package inform.compiler.samples;

import inform.ir.ProgramCode;
import inform.spi.CompileContext;
import inform.spi.Pass;
import inform.spi.Target;
import java.util.Map;
import java.util.TreeMap;

/** Prints the options that reached it. */
public final class Remark extends Sample implements Pass {
    private Map<String, String> options = Map.of();

    @Override
    public Pass configured(Map<String, String> given) {
        if ("".equals(given.get("text"))) {
            throw new IllegalArgumentException("there is nothing to say");
        }
        Remark configured = new Remark();
        configured.options = new TreeMap<>(given);
        return configured;
    }

    @Override
    public void run(ProgramCode code, Target target, CompileContext context) {
        context.out().println("remark " + options);
    }
}
