package inform.emit.debug;

import inform.emit.EmittedStory;
import inform.emit.debug.Reference.Use;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.Action;
import inform.model.DataArray;
import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.GrammarLine;
import inform.model.GrammarToken;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.Verb;
import inform.source.SourceMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what each definition refers to. Routines come from the data and from the code as it was before any pass,
 * so that inlining hides no call; everything else comes from the names in the source.
 */
final class References {
    private static final String MESSAGE_DISPATCHER = "CA__Pr";
    private static final String INFIX = "INFIX";

    private final Catalogue catalogue;
    private final Program program;
    private final Owners owners;
    private final ReferenceTable table = new ReferenceTable();
    private final Map<Entry, TreeUses> trees = new LinkedHashMap<>();

    private References(Catalogue catalogue, Program program, Owners owners) {
        this.catalogue = catalogue;
        this.program = program;
        this.owners = owners;
    }

    static ReferenceTable gather(EmittedStory story, Catalogue catalogue, Owners owners, SourceMap sources) {
        ProgramCode code = story.code();
        References references = new References(catalogue, code.program(), owners);
        ReferenceTable table = references.table;
        references.addValue(Entry.table("start of play"), code.entryPoint(), Use.CALL, 0);
        Entry statusLine = Entry.table("status line");
        for (Global global : story.layout().shownByInterpreter()) {
            table.name(statusLine, Objects.requireNonNull(catalogue.find(global)), Access.VALUE);
        }
        references.addCode(code);
        references.addData();
        references.addGrammar();
        references.addAliases();
        references.addInfix();
        new Mentions(code.program(), catalogue, sources, table, references.trees).addAll(owners);
        return table;
    }

    private void addCode(ProgramCode code) {
        for (Routine routine : program.routines()) {
            Entry from = catalogue.find(routine);
            List<Instruction> lowered = code.loweredInstructions(routine);
            if (from != null && lowered != null) {
                trees.put(from, new TreeUses(routine.definition().body(), catalogue, table));
            }
            for (Instruction instruction : lowered == null ? List.<Instruction>of() : lowered) {
                addInstruction(from != null ? from : table.inlinedVeneer, instruction);
            }
            RoutineCode optimised = code.codeOf(routine);
            if (from != null && optimised != null) {
                addCallsThatPassesMade(from, optimised, code);
            }
        }
    }

    /** A pass may bring in routines of its own, or of the veneer. */
    private void addCallsThatPassesMade(Entry from, RoutineCode optimised, ProgramCode code) {
        for (Instruction instruction : optimised.instructions()) {
            for (Operand operand : instruction.operands()) {
                if (operand instanceof Routine callee
                        && (code.loweredInstructions(callee) == null
                                || callee.definition().origin() == Routine.Origin.VENEER)) {
                    addValue(from, callee, Use.CALL, 0);
                }
            }
        }
    }

    private void addInstruction(Entry from, Instruction instruction) {
        Operand[] operands = instruction.operands();
        boolean calls = instruction.op() == Op.CALL
                || instruction.op() == Op.ASSEMBLY
                        && instruction.assembly().opcode().name().contains("call");
        for (int i = 0; i < operands.length; i++) {
            addOperand(from, operands[i], calls && i == 0 ? Use.CALL : Use.ADDRESS, instruction.position());
        }
        if (calls
                && operands.length > 2
                && operands[0] instanceof Routine callee
                && callee.name().equalsIgnoreCase(MESSAGE_DISPATCHER)
                && operands[2] instanceof Numeral number) {
            Entry property = catalogue.property(number.value());
            if (property != null) {
                Entry receiver = operands[1] instanceof GameObject object ? catalogue.find(object) : null;
                table.add(from, new Reference(property, Use.MESSAGE, 0, receiver))
                        .at(instruction.position());
            }
        }
    }

    private void addOperand(Entry from, Operand operand, Use use, int position) {
        Entry to = routineIn(operand);
        if (to != null) {
            TreeUses tree = trees.get(from);
            TreeUses.Tally tally = tree == null ? null : tree.tallies.get(to);
            table.add(from, new Reference(to, use))
                    .at(position)
                    .flowInto(tally == null ? null : tally.occurrences.into());
        }
    }

    private void addData() {
        for (Global global : program.globals().all()) {
            addValues(catalogue.find(global), new Value[] {global.initial()}, 0);
        }
        for (DataArray array : program.arrays()) {
            Entry named = catalogue.find(array);
            addValues(named != null ? named : owners.at(array.position()), array.entries(), 0);
        }
        Entry defaults = Entry.table("property defaults");
        for (Property property : program.world().commonProperties()) {
            addValue(defaults, property.defaultValue(), Use.ADDRESS, property.number());
        }
        for (GameObject object : program.world().objects()) {
            Entry owner = Objects.requireNonNull(catalogue.find(object));
            for (PropertyValue value : object.features().properties()) {
                addValues(owner, value.values(), value.property().number());
                Entry property = catalogue.property(value.property().number());
                if (property != null) {
                    table.name(owner, property, Access.PROVIDE);
                }
            }
        }
    }

    private void addValues(@Nullable Entry holder, Value[] values, int property) {
        for (Value value : values) {
            addValue(holder != null ? holder : table.directives, value, Use.ADDRESS, property);
        }
    }

    private void addGrammar() {
        for (Action action : program.grammar().actions()) {
            Value handler = action.handler().resolve();
            addValue(table.actions, handler, Use.ADDRESS, 0);
            addValue(Objects.requireNonNull(catalogue.find(action)), handler, Use.ADDRESS, 0);
        }
        for (Value routine : program.grammar().routines()) {
            addValue(table.grammar, routine, Use.ADDRESS, 0);
        }
        for (Verb verb : program.grammar().verbs()) {
            for (GrammarLine line : verb.lines()) {
                for (GrammarToken token : line.tokens()) {
                    addValue(table.grammar, token.data().resolve(), Use.ADDRESS, 0);
                }
                Entry action = catalogue.find(line.action());
                if (action != null && !verb.words().isEmpty()) {
                    table.name(table.grammar, action, Access.RAISE);
                }
            }
        }
    }

    /** Infix lets the player call or read anything by its name. */
    private void addInfix() {
        if (program.symbols().find(INFIX) == null) {
            return;
        }
        Entry infix = Entry.table("Infix table");
        for (Entry entry : catalogue.entries()) {
            if (!entry.artificial) {
                table.add(infix, new Reference(entry, entry.kind == Entry.Kind.ROUTINE ? Use.ADDRESS : Use.NAME));
            }
        }
    }

    /** An alias needs its original. */
    private void addAliases() {
        for (List<String> names : program.world().attributeNames()) {
            addAliases(names);
        }
        for (Property property : program.world().commonProperties()) {
            addAliases(property.names());
        }
    }

    private void addAliases(List<String> names) {
        for (int i = 1; i < names.size(); i++) {
            Entry alias = named(names.get(i));
            Entry original = named(names.get(0));
            if (alias != null && original != null) {
                table.name(alias, original, Access.VALUE);
            }
        }
    }

    private @Nullable Entry named(String name) {
        Symbol symbol = program.symbols().find(name);
        return symbol == null ? null : catalogue.find(symbol);
    }

    /** Adds the routine, object or array that a value is, if it is one. */
    private void addValue(Entry from, Value value, Use use, int property) {
        Entry routine = routineIn(value);
        if (routine != null) {
            table.add(from, new Reference(routine, use, property, null)).flowInto(null);
            return;
        }
        Value base = value instanceof Displaced displaced ? displaced.base() : value;
        boolean isData = base instanceof DataArray || base instanceof GameObject && property != Property.CLASSES;
        Entry data = isData ? catalogue.find(base) : null;
        if (data != null) {
            table.name(from, data, Access.VALUE, property).flowInto(null);
        }
    }

    private @Nullable Entry routineIn(Operand operand) {
        Operand base = operand instanceof Displaced displaced ? displaced.base() : operand;
        return base instanceof Routine ? catalogue.find(base) : null;
    }
}
