package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Pragma;
import java.util.List;

/** Who wrote a file. Inform 7 bends the rules of Inter's manual, and leaves much to be understood. */
public enum Dialect {
    PLAIN,
    INFORM_7;

    /**
     * Inform 7 declares the package type {@code _linkage} and the standard primitives, as nobody else needs to. Its
     * tool adds those to any file that it rewrites, but keeps the pragmas by which one of ours is known.
     */
    public static Dialect of(List<Node> header) {
        boolean declaresAll = declares(header, Construct.PACKAGE_TYPE, "_linkage")
                && declares(header, Construct.PRIMITIVE, "!enableprinting");
        return declaresAll && !declares(header, Construct.PRAGMA, Pragma.DIRECTIVE) ? INFORM_7 : PLAIN;
    }

    public static boolean declares(List<Node> header, Construct construct, String name) {
        for (Node node : header) {
            if (node.is(construct) && node.name().equals(name)) {
                return true;
            }
        }
        return false;
    }
}
