package inform.inter.inform7;

import inform.inter.check.Primitive;
import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A few of the kits' functions are stand-ins, for work that only a code generator can do. This puts that work in. */
final class Hooks {
    /** Each routine takes the function's first argument, and returns whether it has printed that thing's name. */
    private static final Map<String, String> PRINTERS = Map.of(
            "DebugAction", "Inform7__PrintAction",
            "DebugAttribute", "Inform7__PrintAttribute",
            "DebugProperty", "Inform7__PrintProperty");

    private static final List<String> STARTERS = List.of("FINAL_CODE_STARTUP_R", "PLATFORM_SPECIFIC_STARTUP_R");

    private final Support support;

    Hooks(Support support) {
        this.support = support;
    }

    /** The veneer of a debugging build calls this one. */
    void supplyMissing(Contents contents, Layout layout) {
        if (contents.find("DebugAttribute") == null && contents.find("DEBUG") != null) {
            Term printer = Layout.nameOf(support.include("Inform7__PrintAttribute"));
            layout.define(Layout.Section.CONSTANTS, Construct.CONSTANT, "DebugAttribute", printer, layout.mainLine());
        }
    }

    /** What to do before a function's own code; null for most. */
    @Nullable
    Node openingOf(Node function) {
        String printer = PRINTERS.get(function.translation());
        if (printer != null
                && !function.children().isEmpty()
                && function.child(0).is(Construct.LOCAL)) {
            Node argument = Code.value(new Term.Name(function.child(0).name()), function);
            Node done =
                    Code.block(function, List.of(Code.invoke(Primitive.RETURN, function, Code.number(1, function))));
            return Code.invoke(Primitive.IF, function, support.call(printer, function, List.of(argument)), done);
        }
        return STARTERS.contains(function.translation())
                ? Code.invoke(Primitive.RETURN, function, support.call("Inform7__Accelerate", function, List.of()))
                : null;
    }
}
