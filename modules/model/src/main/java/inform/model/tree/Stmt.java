package inform.model.tree;

import inform.model.Label;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Value;
import inform.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Stmt {
    int position();

    /** Statements in order. */
    record Block(List<Stmt> statements, int position) implements Stmt {}

    /** An expression evaluated for its effects. */
    record Evaluate(Expr expression, int position) implements Stmt {}

    /** {@code if}, with or without {@code else}. */
    record If(Expr condition, Stmt then, @Nullable Stmt otherwise, int position) implements Stmt {}

    /** {@code for}, and {@code while}, which has only the condition. */
    record Loop(
            @Nullable Expr start,
            @Nullable Expr condition,
            @Nullable Expr step,
            Stmt body,
            int position,
            Parts parts) implements Stmt {
        /** The positions of the three expressions, at each of which a debugger stops. */
        public record Parts(int start, int condition, int step) {}

        public Loop(@Nullable Expr start, @Nullable Expr condition, @Nullable Expr step, Stmt body, int position) {
            this(start, condition, step, body, position, new Parts(position, position, position));
        }
    }

    /** {@code do ... until}. */
    record DoUntil(Stmt body, Expr condition, int position, int conditionPosition) implements Stmt {}

    /** {@code objectloop}. The subject is the condition, if any, for {@code ALL}, and otherwise an object. */
    record ObjectLoop(
            Variable variable, Range range, @Nullable Expr subject, Stmt body, int position) implements Stmt {
        /** Which objects the loop visits. */
        public enum Range {
            ALL,
            IN,
            NEAR,
            FROM
        }
    }

    /** {@code switch}, or the action cases at the top level of a routine, which {@code break} cannot leave. */
    record Switch(Expr subject, List<Case> cases, boolean breakable, int position) implements Stmt {}

    /** One arm of a switch. The default has no choices. */
    record Case(List<Choice> choices, Block body, int position) {}

    /** A value that selects a case, or the range from it to {@code upTo}. */
    record Choice(Value value, @Nullable Value upTo) {}

    /** {@code .label;}. */
    record Mark(Label label, int position) implements Stmt {}

    /** {@code jump}; also {@code save} and {@code restore}, which jump if they succeed. */
    record Jump(Kind kind, Label label, int position) implements Stmt {
        /** What is tried before jumping. */
        public enum Kind {
            ALWAYS,
            SAVE,
            RESTORE
        }
    }

    /** A statement that is a keyword and its operands. Printing is one of these for each item. */
    record Command(Kind kind, List<Expr> operands, int position) implements Stmt {
        /** The commands, with their operands. */
        public enum Kind {
            BREAK,
            CONTINUE,
            QUIT,
            /** The value. */
            RETURN,
            /** Object, destination. */
            MOVE,
            REMOVE,
            /** Action, then up to three of noun, second and actor. */
            PERFORM,
            /** A string literal. */
            PRINT_TEXT,
            PRINT_NUMBER,
            PRINT_CHAR,
            PRINT_STRING,
            PRINT_ADDRESS,
            PRINT_OBJECT,
            PRINT_PROPERTY,
            PRINT_NAME,
            PRINT_IN_WORDS,
            PRINT_DEFINITE,
            PRINT_DEFINITE_CAPITAL,
            PRINT_INDEFINITE,
            PRINT_INDEFINITE_CAPITAL,
            NEW_LINE,
            SPACES,
            INVERSION,
            /** The width of the longest line, and a table of the lines. */
            BOX,
            /** 1 for {@code on}, 0 for {@code off}. */
            FONT,
            /** 0 roman, 1 reverse, 2 bold, 4 underline, 8 fixed. */
            STYLE,
            /** Text array, parse array, and perhaps a routine that draws the status line. */
            READ,
            /** The dynamic string's number, and its new text. */
            SET_STRING,
            /** {@code @ -> ...}. */
            RAW_BYTES,
            /** {@code @ --> ...}. */
            RAW_WORDS
        }
    }

    /** {@code give}. */
    record Give(Expr object, List<Gift> gifts, int position) implements Stmt {
        /**
         * The statement as it reads once every name is known. While {@code pan} is undeclared, {@code give pan (hot)}
         * looks like a call; but an object cannot be called, so the parentheses begin the first attribute.
         */
        public Give settled() {
            return Gifts.withoutCallOfObject(this);
        }
    }

    /** An attribute to set, or to clear. */
    record Gift(Expr attribute, boolean set) {}

    /**
     * One line of inline assembly.
     *
     * @param results variables, or the number 0 where the opcode may discard
     * @param sense whether the branch is taken when the condition holds
     * @param indirect whether the first operand was in square brackets, and so holds a variable's number
     */
    record Assembly(
            Opcode opcode,
            List<Operand> operands,
            List<Operand> results,
            @Nullable Label target,
            boolean sense,
            boolean indirect,
            int position)
            implements Stmt {}
}
