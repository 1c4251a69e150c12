package inform.emit.debug;

import inform.emit.Layout;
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
import inform.model.Outline;
import inform.model.Program;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Value;
import inform.model.Verb;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    private final Map<Entry, Set<Reference>> byReferrer = new LinkedHashMap<>();
    /** Stands for whatever has no record: directives such as {@code Ifdef} and {@code Verb}. */
    private final Entry directives = Entry.table("directives");

    private References(Catalogue catalogue, Program program) {
        this.catalogue = catalogue;
        this.program = program;
    }

    static Map<Entry, Set<Reference>> gather(ProgramCode code, Layout layout, Catalogue catalogue, Owners owners) {
        References references = new References(catalogue, code.program());
        references.addRoutine(Entry.table("start of play"), code.entryPoint(), Use.CALL, 0);
        Entry statusLine = Entry.table("status line");
        for (Global global : layout.shownByInterpreter()) {
            references.add(statusLine, new Reference(Objects.requireNonNull(catalogue.find(global)), Use.NAME));
        }
        references.addCode(code);
        references.addData();
        references.addGrammar();
        references.addAliases();
        references.addInfix();
        references.addMentions(owners);
        return references.byReferrer;
    }

    private void addCode(ProgramCode code) {
        Entry veneer = Entry.table("inlined veneer");
        for (Routine routine : program.routines()) {
            Entry from = catalogue.find(routine);
            List<Instruction> lowered = code.loweredInstructions(routine);
            for (Instruction instruction : lowered == null ? List.<Instruction>of() : lowered) {
                addInstruction(from != null ? from : veneer, instruction);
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
                    addRoutine(from, callee, Use.CALL, 0);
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
            addRoutine(from, operands[i], calls && i == 0 ? Use.CALL : Use.ADDRESS, 0);
        }
        if (calls
                && operands.length > 2
                && operands[0] instanceof Routine callee
                && callee.name().equalsIgnoreCase(MESSAGE_DISPATCHER)
                && operands[2] instanceof Numeral number) {
            Entry property = catalogue.property(number.value());
            if (property != null) {
                add(
                        from,
                        new Reference(
                                property,
                                Use.MESSAGE,
                                0,
                                operands[1] instanceof GameObject receiver ? catalogue.find(receiver) : null));
            }
        }
    }

    private void addData() {
        for (Global global : program.globals().all()) {
            addValues(catalogue.find(global), new Value[] {global.initial()}, 0);
        }
        for (DataArray array : program.arrays()) {
            addValues(catalogue.find(array), array.entries(), 0);
        }
        Entry defaults = Entry.table("property defaults");
        for (Property property : program.world().commonProperties()) {
            addRoutine(defaults, property.defaultValue(), Use.ADDRESS, property.number());
        }
        for (GameObject object : program.world().objects()) {
            Entry owner = Objects.requireNonNull(catalogue.find(object));
            for (PropertyValue value : object.features().properties()) {
                addValues(owner, value.values(), value.property().number());
                Entry property = catalogue.property(value.property().number());
                if (property != null) {
                    add(owner, new Reference(property, Use.NAME));
                }
            }
        }
    }

    private void addValues(@Nullable Entry holder, Value[] values, int property) {
        for (Value value : values) {
            addRoutine(holder != null ? holder : directives, value, Use.ADDRESS, property);
        }
    }

    private void addGrammar() {
        Entry actions = Entry.table("actions table");
        for (Action action : program.grammar().actions()) {
            addRoutine(actions, action.handler().resolve(), Use.ADDRESS, 0);
        }
        Entry grammar = Entry.table("grammar table");
        for (Value routine : program.grammar().routines()) {
            addRoutine(grammar, routine, Use.ADDRESS, 0);
        }
        for (Verb verb : program.grammar().verbs()) {
            for (GrammarLine line : verb.lines()) {
                for (GrammarToken token : line.tokens()) {
                    addRoutine(grammar, token.data().resolve(), Use.ADDRESS, 0);
                }
            }
        }
    }

    /** Infix lets the player call or read anything by its name. */
    private void addInfix() {
        if (program.symbols().find(INFIX) == null) {
            return;
        }
        Entry table = Entry.table("Infix table");
        for (Entry entry : catalogue.entries()) {
            if (!entry.artificial) {
                add(table, new Reference(entry, entry.kind == Entry.Kind.ROUTINE ? Use.ADDRESS : Use.NAME));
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
                add(alias, new Reference(original, Use.NAME));
            }
        }
    }

    private @Nullable Entry named(String name) {
        Symbol symbol = program.symbols().find(name);
        return symbol == null ? null : catalogue.find(symbol);
    }

    private void addMentions(Owners owners) {
        for (Outline.Mention mention : program.outline().mentions()) {
            // The compiler's name for a global, such as sys__glob0, uses the program's.
            Symbol symbol = mention.symbol();
            Entry to = catalogue.find(symbol.meaning() instanceof Global global ? global : symbol);
            Entry from = to == null ? null : owners.at(mention.position());
            if (to != null && to.kind == Entry.Kind.CONSTANT && to.position == mention.position()) {
                // Its own definition uses it, so it is a setting that the compiler reads.
                add(directives, new Reference(to, Use.NAME));
            } else if (to != null && isNews(from, to)) {
                add(from != null ? from : directives, new Reference(to, Use.NAME));
            }
        }
    }

    /** Whether a mention says anything that the other references and the object's own element do not. */
    private boolean isNews(@Nullable Entry from, Entry to) {
        if (from == null) {
            // Ifdef, Replace and Stub name a routine without using it, and the grammar has been seen to.
            return to.kind != Entry.Kind.ROUTINE;
        }
        if (from.isObject()
                && from.meaning instanceof GameObject object
                && to.isObject()
                && to.meaning instanceof GameObject other) {
            return object != other
                    && object.parent() != other
                    && !object.declaredClasses().contains(other);
        }
        Set<Reference> known = byReferrer.getOrDefault(from, Set.of());
        boolean heldInProperty = from.isObject() && to.kind == Entry.Kind.ROUTINE;
        return from != to
                && !heldInProperty
                && !known.contains(new Reference(to, Use.CALL))
                && !known.contains(new Reference(to, Use.ADDRESS));
    }

    private void addRoutine(Entry from, Operand operand, Use use, int property) {
        Operand base = operand instanceof Displaced displaced ? displaced.base() : operand;
        Entry to = base instanceof Routine ? catalogue.find(base) : null;
        if (to != null) {
            add(from, new Reference(to, use, property, null));
        }
    }

    private void add(Entry from, Reference reference) {
        Set<Reference> references = byReferrer.get(from);
        if (references == null) {
            references = new LinkedHashSet<>();
            byReferrer.put(from, references);
        }
        references.add(reference);
    }
}
