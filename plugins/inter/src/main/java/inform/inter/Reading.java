package inform.inter;

import inform.inter.build.ProgramBuilder;
import inform.inter.check.CheckedProgram;
import inform.inter.check.Dialect;
import inform.inter.check.Placed;
import inform.inter.inform7.Conventions;
import inform.inter.inform7.ImpliedSettings;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Parser;
import inform.inter.syntax.Pragma;
import inform.inter.syntax.Term;
import inform.model.Program;
import inform.options.Options;
import inform.source.CompileAborted;
import inform.source.Encoding;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Takes one file through the stages: options, checking, Inform 7's conventions if it follows them, and building. */
final class Reading {
    private final SourceFile file;
    private final CompileContext context;
    private final List<Node> header;

    Reading(SourceFile file, CompileContext context) {
        this.file = file;
        this.context = context;
        this.header = Parser.parseHeader(file, context.sources());
    }

    void compile(Program program, Target target) {
        obeyPragmas();
        List<Placed> lines = check().lines();
        if (Dialect.of(header) == Dialect.INFORM_7) {
            lines = Conventions.spellOut(lines, header, program.symbols(), target, context.diagnostics());
        }
        ProgramBuilder.build(withDirectives(lines), file, program, target, context);
    }

    void checkOnly(Program program, Target target) {
        ProgramBuilder.buildNothing(check().lines().get(0), file, program, target, context);
    }

    private CheckedProgram check() {
        CheckedProgram checked = CheckedProgram.read(file, context.sources(), context.diagnostics());
        if (checked == null) {
            throw new CompileAborted("The Inter has errors");
        }
        return checked;
    }

    private void obeyPragmas() {
        List<Map.Entry<String, Integer>> requests = new ArrayList<>();
        if (Dialect.of(header) == Dialect.INFORM_7) {
            for (String setting : ImpliedSettings.of(header, file, context.options())) {
                requests.add(Map.entry(setting, file.base()));
            }
        }
        for (Node node : header) {
            if (Pragma.asksForOptions(node)) {
                requests.add(Map.entry(node.text(), node.position()));
                if (node.text().startsWith("-C")) {
                    // This chooses the Z-machine's accented letters. It cannot be about a file that is being read.
                    file.setEncoding(Encoding.DETECT);
                }
            }
        }
        if (!requests.isEmpty()) {
            Options changed = context.options().withRequests(requests, context.diagnostics());
            if (context.diagnostics().hasErrors()) {
                throw new CompileAborted("The pragmas cannot be obeyed");
            }
            context.changeOptions(changed);
        }
    }

    /** The lines, starting with a splat for each pragma that holds a directive. */
    private List<Placed> withDirectives(List<Placed> lines) {
        Placed main = lines.get(0);
        List<Placed> all = new ArrayList<>(List.of(main));
        for (Node node : header) {
            if (Pragma.holdsDirective(node)) {
                Node splat = new Node(Construct.SPLAT, node.position(), "").withValue(new Term.Quoted(node.text()));
                all.add(new Placed(splat, main.scope()));
            }
        }
        all.addAll(lines.subList(1, lines.size()));
        return all;
    }
}
