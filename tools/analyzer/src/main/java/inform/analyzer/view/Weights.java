package inform.analyzer.view;

import inform.analyzer.analysis.Groups;
import inform.analyzer.format.Diagram;
import inform.analyzer.format.Text;
import inform.analyzer.model.Program;
import inform.analyzer.model.Symbol;

/** Weighs symbols for a picture, by the bytes that each accounts for. */
final class Weights {
    private final Program program;
    private final Groups groups;

    Weights(Program program) {
        this.program = program;
        this.groups = new Groups(program);
    }

    Diagram.Weight of(Symbol symbol) {
        long bytes = program.bytes(symbol);
        String detail = symbol.isTable() ? "" : symbol.place() + (bytes == 0 ? "" : ", " + Text.count(bytes, "byte"));
        return new Diagram.Weight(bytes, detail, groups.coarsely(symbol));
    }
}
