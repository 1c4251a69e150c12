package inform.emit.debug;

import inform.model.GameObject;
import inform.model.Global;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.Operator;
import inform.model.tree.Stmt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks one routine's tree, and notes what it does with each name. Folding has already removed some names. */
final class TreeUses {
    /** What the routine does with one name. */
    static final class Tally {
        final Occurrences occurrences = new Occurrences();

        /** How often the tree has the name itself. Any further mentions in the source were folded away. */
        int spelled;
    }

    /** A message. The receiver is null unless it is a constant. */
    record Send(Entry property, @Nullable Entry receiver, int position) {}

    private static final int STATIC_MEMORY_FIELD = 0x0E;

    final Map<Entry, Tally> tallies = new LinkedHashMap<>();
    final List<Send> sends = new ArrayList<>();

    private final Catalogue catalogue;
    private final ReferenceTable tables;
    private int position;

    TreeUses(Stmt body, Catalogue catalogue, ReferenceTable tables) {
        this.catalogue = catalogue;
        this.tables = tables;
        statement(body);
    }

    private void statement(@Nullable Stmt statement) {
        if (statement == null) {
            return;
        }
        position = statement.position();
        if (statement instanceof Stmt.Evaluate evaluate) {
            effect(evaluate.expression());
        } else if (statement instanceof Stmt.Command command) {
            command(command);
        } else if (statement instanceof Stmt.Give give) {
            value(give.object());
            for (Stmt.Gift gift : give.gifts()) {
                member(gift.attribute(), Entry.Kind.ATTRIBUTE, Access.WRITE);
            }
        } else if (statement instanceof Stmt.Assembly assembly) {
            values(assembly.operands());
            for (Operand result : assembly.results()) {
                store(result);
            }
        } else {
            controls(statement);
        }
        for (Stmt inner : Trees.within(statement)) {
            statement(inner);
        }
    }

    private void controls(Stmt statement) {
        if (statement instanceof Stmt.If choice) {
            value(choice.condition());
        } else if (statement instanceof Stmt.Loop loop) {
            effect(loop.start());
            value(loop.condition());
            effect(loop.step());
        } else if (statement instanceof Stmt.DoUntil loop) {
            value(loop.condition());
        } else if (statement instanceof Stmt.ObjectLoop loop) {
            value(loop.variable());
            value(loop.subject());
            search(loop);
        } else if (statement instanceof Stmt.Switch choice) {
            value(choice.subject());
            for (Stmt.Case arm : choice.cases()) {
                position = arm.position();
                cases(arm.choices());
            }
        }
    }

    private void cases(List<Stmt.Choice> choices) {
        for (Stmt.Choice choice : choices) {
            Value upTo = choice.upTo();
            if (upTo == null) {
                compared(choice.value());
            } else {
                counted(choice.value());
                counted(upTo);
            }
        }
    }

    private void command(Stmt.Command command) {
        List<Expr> operands = command.operands();
        if (command.kind() == Stmt.Command.Kind.PERFORM) {
            member(operands.get(0), Entry.Kind.ACTION, Access.RAISE);
            operands = operands.subList(1, operands.size());
        }
        values(operands);
    }

    private void search(Stmt.ObjectLoop loop) {
        ObjectSearch search = new ObjectSearch(loop, catalogue);
        if (search.findsAll()) {
            note(tables.objects, Access.SEARCH, null);
        }
        for (Entry sought : search.sought()) {
            note(sought, Access.SEARCH, null);
        }
    }

    /** An expression whose value is thrown away. */
    private void effect(@Nullable Expr expression) {
        if (expression instanceof Expr.Unary step && step.operator().isIncrementOrDecrement()) {
            store(step.operand());
        } else if (expression instanceof Expr.Binary pair && pair.operator() == Operator.COMMA) {
            effect(pair.left());
            effect(pair.right());
        } else if (expression instanceof Expr.Binary assignment && assignment.operator() == Operator.ASSIGN) {
            stored(assignment.right(), store(assignment.left()));
        } else {
            value(expression);
        }
    }

    /** Notes a write, and returns the variable, array or property that is written, if it is a known one. */
    private @Nullable Entry store(Expr target) {
        if (target instanceof Global) {
            return member(target, Entry.Kind.GLOBAL, Access.WRITE);
        } else if (target instanceof Expr.Binary access && access.operator() == Operator.PROPERTY) {
            value(access.left());
            return member(access.right(), Entry.Kind.PROPERTY, Access.WRITE);
        } else if (target instanceof Expr.Binary access && isEntry(access)) {
            value(access.right());
            return member(access.left(), Entry.Kind.ARRAY, Access.WRITE);
        }
        value(target);
        return null;
    }

    /** A value that goes nowhere but into the holder, so that {@code n = n + 1} is no reason to keep {@code n}. */
    private void stored(Expr value, @Nullable Entry holder) {
        Entry named = catalogue.named(value);
        if (holder != null && named != null) {
            spelled(named, named == holder && named.kind == Entry.Kind.GLOBAL ? Access.WRITE : Access.VALUE, holder);
            alias(value, named);
        } else if (holder != null
                && value instanceof Expr.Binary sum
                && isSum(sum)
                && sum.left() instanceof Global
                && catalogue.named(sum.left()) == holder) {
            spelled(holder, Access.WRITE, null);
            counted(sum.right());
        } else {
            value(value);
        }
    }

    private void values(List<? extends Expr> expressions) {
        for (Expr expression : expressions) {
            value(expression);
        }
    }

    private void value(@Nullable Expr expression) {
        if (expression instanceof Operand operand) {
            leaf(operand);
        } else if (expression instanceof Expr.Binary binary) {
            binary(binary);
        } else if (expression instanceof Expr.Send send) {
            send(send);
        } else if (expression != null) {
            values(Trees.operands(expression));
        }
    }

    private void leaf(Operand operand) {
        Entry named = catalogue.named(operand);
        if (named != null) {
            spelled(named, Access.VALUE, null);
            alias(operand, named);
        } else if (operand instanceof SystemConstant constant) {
            switch (constant.name()) {
                case "actions_table" -> note(tables.actions, Access.READ, null);
                case "grammar_table", "preactions_table" -> note(tables.grammar, Access.READ, null);
                case "globals_array" -> note(tables.globals, Access.READ, null);
                default -> {}
            }
        }
    }

    /** A constant can stand for a routine. */
    private void alias(Expr name, Entry named) {
        Entry meant = named.kind == Entry.Kind.CONSTANT ? catalogue.find(((Value) name).resolve()) : null;
        if (meant != null && meant.kind == Entry.Kind.ROUTINE) {
            note(meant, Access.VALUE, null);
        }
    }

    private void binary(Expr.Binary binary) {
        Expr left = binary.left();
        Expr right = binary.right();
        switch (binary.operator()) {
            case ASSIGN -> {
                store(left);
                value(right);
            }
            case EQUAL, NOT_EQUAL -> {
                compared(left);
                for (Expr alternative : Trees.split(right, Operator.OR)) {
                    compared(alternative);
                }
            }
            case ADD, SUBTRACT, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> {
                counted(left);
                counted(right);
            }
            case HAS, HASNT -> asks(binary, Entry.Kind.ATTRIBUTE, Access.TEST);
            case PROVIDES, PROPERTY_LENGTH -> asks(binary, Entry.Kind.PROPERTY, Access.TEST);
            case PROPERTY, PROPERTY_ADDRESS, SUPERCLASS -> asks(binary, Entry.Kind.PROPERTY, Access.READ);
            default -> {
                if (findsGrammarInHeader(binary)) {
                    note(tables.grammar, Access.READ, null);
                }
                value(left);
                value(right);
            }
        }
    }

    /** In Z-code the grammar table starts static memory, and libraries find it by the header's word for that. */
    private static boolean findsGrammarInHeader(Expr.Binary access) {
        return access.operator() == Operator.WORD_ENTRY
                && Trees.constant(access.left()) instanceof Numeral base
                && Trees.constant(access.right()) instanceof Numeral index
                && base.value() + index.value() * Short.BYTES == STATIC_MEMORY_FIELD;
    }

    private void asks(Expr.Binary question, Entry.Kind kind, Access access) {
        value(question.left());
        for (Expr alternative : Trees.split(question.right(), Operator.OR)) {
            member(alternative, kind, access);
        }
    }

    private void send(Expr.Send send) {
        value(send.receiver());
        values(send.arguments());
        Entry property = member(send.property(), Entry.Kind.PROPERTY, Access.SEND);
        if (property != null) {
            Entry receiver = Trees.constant(send.receiver()) instanceof GameObject to ? catalogue.find(to) : null;
            sends.add(new Send(property, receiver, position));
        }
    }

    private void compared(Expr expression) {
        Entry named = catalogue.named(expression);
        if (named != null && named.isAction()) {
            spelled(named, Access.COMPARE, null);
        } else if (named != null && named.kind == Entry.Kind.PROPERTY) {
            spelled(named, Access.TEST, null);
        } else {
            value(expression);
        }
    }

    private void counted(Expr expression) {
        value(expression);
        Entry named = catalogue.named(expression);
        if (named != null && named.isNumbered()) {
            note(named, Access.COUNT, null);
        }
    }

    /** An expression where a thing of this kind is expected. Returns the thing, if it is given by name or number. */
    private @Nullable Entry member(Expr expression, Entry.Kind kind, Access access) {
        Entry named = catalogue.named(expression);
        if (named != null && (named.kind == kind || kind == Entry.Kind.ACTION && named.isAction())) {
            spelled(named, access, null);
            return named;
        }
        value(expression);
        Entry numbered = catalogue.numbered(kind, expression);
        if (numbered != null) {
            note(numbered, access, null);
        }
        return numbered;
    }

    private void spelled(Entry entry, Access access, @Nullable Entry into) {
        note(entry, access, into).spelled++;
    }

    private Tally note(Entry entry, Access access, @Nullable Entry into) {
        Tally tally = tallies.get(entry);
        if (tally == null) {
            tally = new Tally();
            tallies.put(entry, tally);
        }
        tally.occurrences.at(position).accesses.add(access);
        tally.occurrences.flowInto(into);
        return tally;
    }

    private static boolean isEntry(Expr.Binary access) {
        return access.operator() == Operator.BYTE_ENTRY || access.operator() == Operator.WORD_ENTRY;
    }

    private static boolean isSum(Expr.Binary binary) {
        return binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT;
    }
}
