package inform.inter.build;

import inform.inter.check.Declaration;
import inform.inter.check.Placed;
import inform.inter.syntax.Annotation;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Splat;
import inform.inter.syntax.Term;
import inform.model.Global;
import inform.model.Globals;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Symbol;
import inform.source.SourceFile;
import inform.spi.CompileContext;
import inform.spi.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns checked Inter into the compiler's model. A name may be used before its line, so the first sweep only gives
 * each thing its number or its place; what the things contain is filled in afterwards.
 */
public final class ProgramBuilder {
    /** Directives that Inter's own data may depend on. Other Inform 6 text waits, and so can use all of that data. */
    private static final List<String> EARLY_DIRECTIVES = List.of(
            "constant",
            "default",
            "undef",
            "global",
            "array",
            "attribute",
            "property",
            "fake_action",
            "lowstring",
            "zcharacter",
            "abbreviate",
            "replace",
            "message");

    private final Site site;
    private final Builders parts;
    private final Conditions conditions;
    private final Map<Placed, Global> variables = new LinkedHashMap<>();
    private final Map<Placed, Routine> functions = new LinkedHashMap<>();
    private final List<Placed> verbs = new ArrayList<>();
    private final List<Node> lateText = new ArrayList<>();

    private ProgramBuilder(Site site, List<Placed> lines) {
        this.site = site;
        this.parts = new Builders(site, lines);
        this.conditions = new Conditions(site);
    }

    /** Builds the lines of a checked program, of which the first is the package {@code main}. */
    public static void build(
            List<Placed> lines, SourceFile file, Program program, Target target, CompileContext context) {
        new ProgramBuilder(new Site(file, program, target, context), lines).build(lines);
    }

    /** Builds only the {@code Main} that every program must have. */
    public static void buildNothing(
            Placed main, SourceFile file, Program program, Target target, CompileContext context) {
        Site site = new Site(file, program, target, context);
        site.inform.directives(site.piece("[ Main; ];", main.node()));
    }

    private void build(List<Placed> lines) {
        for (Placed line : lines) {
            if (Splat.isConditional(line.node())) {
                parts.constants.settle();
            }
            if (conditions.admits(line.node())) {
                declare(line);
            }
        }
        conditions.checkAllClosed();
        parts.constants.settle();

        parts.lists.fill();
        parts.properties.fillCommonDefaults();
        parts.objects.finish();
        parts.tables.build();
        for (Map.Entry<Placed, Global> variable : variables.entrySet()) {
            initialise(variable.getKey(), variable.getValue());
        }
        for (Node line : lateText) {
            site.inform.directives(site.piece(line.text(), line));
        }
        parts.constants.finish();
        for (Placed line : verbs) {
            new VerbBuilder(site, parts.terms, parts.words, line).build();
        }
        for (Map.Entry<Placed, Routine> function : functions.entrySet()) {
            function.getValue().define(new FunctionBuilder(parts, function.getKey()).build());
        }
        acceptConstantAsMain();
    }

    private void declare(Placed line) {
        Node node = line.node();
        switch (node.construct()) {
            case CONSTANT -> declareConstant(line);
            case VARIABLE -> declareVariable(line);
            case PROPERTY -> parts.properties.declare(line);
            case TYPENAME, INSTANCE -> declareEnumerated(line.declaration());
            case PERMISSION, PROPERTY_VALUE, APPEND -> parts.properties.note(line);
            case DEFAULT_VALUE -> parts.properties.noteDefault(line);
            case PACKAGE -> declareFunction(line);
            case SPLAT, INSERT -> readOrPostpone(node);
            default -> {}
        }
    }

    private void declareConstant(Placed line) {
        Node node = line.node();
        Term.Form form = node.value() instanceof Term.Braced braced ? braced.form() : null;
        if (line.declaration().isMetadata() || form == Term.Form.INLINE) {
            return;
        }
        if (form == Term.Form.GRAMMAR) {
            verbs.add(line);
        } else if (node.value() instanceof Term.Extent || form != null && !form.isCalculated()) {
            parts.lists.declare(line);
        } else if (node.has(Annotation.OBJECT)) {
            parts.objects.declareObject(line.declaration());
        } else {
            conditions.promise(node.translation());
            parts.constants.declare(line);
        }
    }

    private void declareVariable(Placed line) {
        Symbol symbol = parts.symbols.of(line.declaration());
        if (symbol.meaning() instanceof Global builtIn) {
            variables.put(line, builtIn);
            return;
        }
        Globals globals = site.program.globals();
        int index = globals.declared().size();
        site.checkLimit(index + 1, site.target.limits().globals(), "global variables", line.node());
        Global global = globals.declare(symbol.name(), site.target.globalNumber(index));
        parts.symbols.define(line.declaration(), Symbol.Kind.GLOBAL, global);
        variables.put(line, global);
    }

    private void initialise(Placed line, Global global) {
        if (line.node().has(Annotation.EXPOSED)) {
            site.program.globals().expose(global);
        }
        global.setInitial(
                line.node().value() == Term.Undefined.VALUE
                        ? parts.properties.defaultFor(line.declaration().type(), line.node())
                        : parts.terms.value(line));
    }

    private void declareEnumerated(Declaration declaration) {
        if (declaration.original() != declaration) {
            return;
        }
        boolean isInstance = declaration.is(Construct.INSTANCE);
        if (parts.kinds.isOfObjects(declaration.type())) {
            if (isInstance) {
                parts.objects.declareObject(declaration);
            } else {
                parts.objects.declareClass(declaration);
            }
        } else if (isInstance) {
            parts.kinds.declareNumber(declaration);
        } else {
            parts.kinds.declareType(declaration);
        }
    }

    private void declareFunction(Placed line) {
        Node node = line.node();
        if (node.isFunction()) {
            String name = Objects.requireNonNullElse(node.annotatedText(Annotation.NAME), node.translation());
            Routine routine = site.program.addRoutine(name);
            parts.symbols.define(line.declaration(), Symbol.Kind.ROUTINE, routine);
            functions.put(line, routine);
        }
    }

    private void readOrPostpone(Node line) {
        Splat splat = new Splat(line.text());
        if (line.is(Construct.SPLAT) && EARLY_DIRECTIVES.contains(splat.directive())) {
            parts.constants.settle();
            site.inform.directives(site.piece(line.text(), line));
        } else {
            conditions.promise(splat.name());
            lateText.add(line);
        }
    }

    /** Older Inter names each function through a constant. */
    private void acceptConstantAsMain() {
        Symbol main = site.program.symbols().mention("Main");
        if (Terms.known(main) instanceof Routine routine) {
            main.define(Symbol.Kind.ROUTINE, routine, main.position());
        }
    }
}
