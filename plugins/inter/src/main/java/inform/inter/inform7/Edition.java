package inform.inter.inform7;

import inform.inter.check.Dialect;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import java.util.List;

/** The releases of Inform 7 whose conventions differ. */
enum Edition {
    V10_1,
    V10_2;

    static Edition of(List<Node> header) {
        return Dialect.declares(header, Construct.PRIMITIVE, "!indirect6") ? V10_2 : V10_1;
    }
}
