package inform.spi;

import inform.model.DictionaryWord;
import inform.model.GameObject;
import inform.model.Value;
import inform.model.tree.Expr;
import inform.model.tree.Stmt;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.util.List;

/**
 * Reads pieces of Inform 6 that a file in another language holds, into the same program. Faults are reported as usual,
 * and the result is then a harmless stand-in. {@link SourceMap#replace} makes a file of a piece.
 */
public interface InlineInform {
    /** Statements, and how many labels they have. Their labels cannot be reached from outside them. */
    record Statements(Stmt body, int labelCount) {}

    void directives(SourceFile text);

    Value constant(SourceFile text);

    /** An expression within a routine that has these local variables. */
    Expr expression(SourceFile text, List<String> locals);

    /** Statements within a routine that has these local variables, and has used the label ids below this one. */
    Statements statements(SourceFile text, List<String> locals, int firstLabel);

    /** Completes an object or class: it takes the features of its classes, and these segments ({@code has light;}). */
    void segments(SourceFile text, GameObject object, List<GameObject> classes);

    /** Enters a word as it would be written between single quotes, with flags as the settings adjust them. */
    DictionaryWord word(String source, int flags, int position);
}
