package inform.inter.check;

import inform.inter.syntax.Node;
import inform.inter.syntax.Parser;
import inform.source.Diagnostics;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program that keeps Inter's rules.
 *
 * @param top the unindented lines
 * @param lines those of every data package, in order
 */
public record CheckedProgram(List<Node> top, List<Placed> lines) {
    /** Reads and checks a file. Returns null if it has faults, which are reported in the order of their lines. */
    public static @Nullable CheckedProgram read(SourceFile file, SourceMap sources, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        int mark = diagnostics.mark();
        List<Node> top = Parser.parse(file, diagnostics);
        if (diagnostics.errorCount() > errors) {
            return null;
        }
        Header header = new Header(top, file, sources, diagnostics);
        Binder binder = new Binder(header, diagnostics);
        binder.bind(top);
        Types types = new Types(diagnostics);
        Values values = new Values(Dialect.of(top), diagnostics);
        for (Declaration declaration : binder.declarations()) {
            if (!(values.isInform7() && declaration.isMetadata())) {
                types.assign(declaration);
            }
        }
        new DataChecker(values, types, diagnostics).check(binder.lines());
        for (Placed line : binder.lines()) {
            if (line.node().isFunction()) {
                new CodeChecker(line.scope().inside(line.node()), header, values, types, diagnostics)
                        .check(line.node());
            }
        }
        diagnostics.sortSince(mark);
        return diagnostics.errorCount() > errors ? null : new CheckedProgram(top, binder.lines());
    }
}
