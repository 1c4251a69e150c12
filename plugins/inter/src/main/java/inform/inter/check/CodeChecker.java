package inform.inter.check;

import inform.inter.syntax.Construct;
import inform.inter.syntax.Node;
import inform.inter.syntax.Splat;
import inform.inter.syntax.Term;
import inform.source.Diagnostics;
import inform.source.Problem;
import org.jspecify.annotations.Nullable;

/** Checks one function: that each line suits its context, and that each invocation matches its signature. */
final class CodeChecker {
    private final Scope scope;
    private final Header header;
    private final Values values;
    private final Types types;
    private final Diagnostics diagnostics;
    private int loops;
    private int switches;

    /** Inform 7 may leave a case of a switch inside the code of the one before. */
    private boolean mayBeginCase;

    CodeChecker(Scope scope, Header header, Values values, Types types, Diagnostics diagnostics) {
        this.scope = scope;
        this.header = header;
        this.values = values;
        this.types = types;
        this.diagnostics = diagnostics;
    }

    void check(Node function) {
        boolean hasCode = false;
        for (Node node : function.children()) {
            if (node.is(Construct.CODE)) {
                if (hasCode) {
                    fault(node, "A function has only one outermost \"code\"");
                }
                hasCode = true;
                check(node, Category.CODE);
            } else if (node.is(Construct.SPLAT) || isCode(node) && !node.is(Construct.LOCAL)) {
                fault(node, "This line belongs under \"code\"");
            }
        }
    }

    /** The binder has reported lines of other sorts. */
    private static boolean isCode(Node node) {
        return node.construct().place() == Construct.Place.CODE;
    }

    /** Checks a line that stands where {@code wanted} is expected; {@code VOID} means among statements. */
    private void check(Node node, Category wanted) {
        Category actual =
                switch (node.construct()) {
                    case CODE -> all(node, Category.VOID, Category.CODE);
                    case INV -> invocation(node);
                    case VAL -> value(node);
                    case REF -> variable(node);
                    case LAB -> label(node);
                    case CAST -> cast(node);
                    case EVALUATION -> evaluation(node);
                    case REFERENCE -> reference(node);
                    case LABEL, PROVENANCE, SYMBOL -> Category.VOID;
                    case SPLAT -> wanted == Category.VAL ? wanted : Category.VOID;
                    case LOCAL -> misplaced(node, wanted, "A local variable is declared outside \"code\"");
                    case ASSEMBLY -> misplaced(node, wanted, "An assembly marker belongs under an opcode");
                    default -> wanted;
                };
        boolean isStatement = actual == Category.VAL || actual == Category.CODE;
        if (actual != null && actual != wanted && !(wanted == Category.VOID && isStatement)) {
            String expected = wanted == Category.VOID ? "a statement" : wanted.toString();
            fault(node, "Expected " + expected + " here, but " + describe(node) + " is " + actual);
        }
    }

    private static String describe(Node node) {
        return node.is(Construct.INV) ? node.name() : "this";
    }

    private Category misplaced(Node node, Category wanted, String message) {
        fault(node, message);
        return wanted;
    }

    private Category all(Node node, Category ofChildren, Category result) {
        for (Node child : node.children()) {
            check(child, ofChildren);
        }
        return result;
    }

    private Category value(Node node) {
        values.check(node.value(), types.ofMarker(node.type(), node, scope), node, scope);
        return Category.VAL;
    }

    private Category variable(Node node) {
        value(node);
        if (!namesVariable(node)) {
            fault(node, "Only a variable can follow \"ref\"");
        }
        return Category.REF;
    }

    /** A name that does not exist passes, since it has been reported. */
    private boolean namesVariable(Node node) {
        if (!(node.value() instanceof Term.Name name)) {
            return node.value() instanceof Term.Glob;
        }
        Declaration symbol = scope.find(name.path());
        return symbol == null
                || symbol.is(Construct.LOCAL)
                || symbol.is(Construct.VARIABLE)
                || symbol.is(Construct.PLUG)
                || values.isInform7() && symbol.name().equals("self");
    }

    private Category label(Node node) {
        if (scope.find(node.name()) == null) {
            diagnostics.report(
                    Problem.UNDEFINED_NAME, node.position(), "There is no label " + node.name() + " in this function");
        }
        return Category.LAB;
    }

    private Category cast(Node node) {
        types.ofMarker(node.type(), node, scope);
        types.ofMarker(node.name(), node, scope);
        if (node.children().size() != 1) {
            fault(node, "\"cast\" takes one value");
        }
        return all(node, Category.VAL, Category.VAL);
    }

    private Category evaluation(Node node) {
        if (node.children().isEmpty()) {
            fault(node, "\"evaluation\" takes at least one value");
        }
        return all(node, Category.VAL, Category.VAL);
    }

    private Category reference(Node node) {
        if (node.children().size() != 1 || !isStorage(node.child(0))) {
            fault(node, "\"reference\" takes one variable, !lookup, !lookupbyte or !propertyvalue");
        }
        boolean isRepeated = node.children().size() == 1 && isReference(node.child(0));
        return all(node, isRepeated ? Category.REF : Category.VAL, Category.REF);
    }

    private static boolean isReference(Node node) {
        return node.is(Construct.REF) || node.is(Construct.REFERENCE);
    }

    private boolean isStorage(Node node) {
        Primitive primitive = Primitive.of(node);
        return isReference(node)
                || node.is(Construct.VAL) && namesVariable(node)
                || primitive == Primitive.LOOKUP
                || primitive == Primitive.LOOKUP_BYTE
                || primitive == Primitive.PROPERTY_VALUE;
    }

    /** Null if it is not known what the invocation yields. */
    private @Nullable Category invocation(Node node) {
        if (node.name().startsWith("@")) {
            return opcode(node);
        }
        if (!node.name().startsWith("!")) {
            values.check(new Term.Name(node.name()), Type.UNCHECKED, node, scope);
            Declaration callee = scope.find(node.name());
            if (callee != null && (callee.canOwnProperties() || callee.is(Construct.PROPERTY))) {
                fault(node, "\"" + node.name() + "\" is not a function");
            }
            return all(node, Category.VAL, Category.VAL);
        }
        Primitive primitive = Primitive.of(node);
        String complaint = primitive == null ? null : complaintAboutPlace(primitive);
        if (complaint != null) {
            fault(node, node.name() + " belongs " + complaint);
        }
        return primitive(node);
    }

    private @Nullable String complaintAboutPlace(Primitive primitive) {
        return switch (primitive) {
            case CASE, DEFAULT -> mayBeginCase ? null : "directly in the code of a !switch";
            case ALTERNATIVE -> "on the right of a comparison";
            case ALTERNATIVE_CASE, CASE_RANGE -> "in the value of a !case";
            case WITHOUT -> "among the attributes of a !give";
            case BREAK -> loops + switches == 0 ? "in a loop or a !switch" : null;
            case CONTINUE -> loops == 0 ? "in a loop" : null;
            default -> null;
        };
    }

    private @Nullable Category primitive(Node node) {
        int count = node.children().size();
        Signature signature = header.signatureOf(node.name(), count);
        if (signature == null) {
            diagnostics.report(
                    Problem.UNDEFINED_NAME, node.position(), node.name() + " is neither standard nor declared");
            return null;
        }
        if (count != signature.operands().size()) {
            fault(
                    node,
                    node.name() + " takes " + signature.operands().size() + " operand(s), but has " + count
                            + ": its signature is " + signature);
            return signature.result();
        }
        Primitive primitive = Primitive.of(node);
        int loop = primitive != null && primitive.isLoop() ? 1 : 0;
        loops += loop;
        boolean outerMayBeginCase = mayBeginCase;
        mayBeginCase = values.isInform7() && (primitive == Primitive.CASE || primitive == Primitive.DEFAULT);
        for (int index = 0; index < count; index++) {
            Node operand = node.child(index);
            if (primitive == Primitive.SWITCH && index == 1 && operand.is(Construct.CODE)) {
                cases(operand);
            } else if (primitive != null && isListPart(Primitive.of(operand), primitive, index == count - 1)) {
                listPart(operand, primitive);
            } else {
                check(operand, signature.operands().get(index));
            }
        }
        mayBeginCase = outerMayBeginCase;
        loops -= loop;
        return signature.result();
    }

    /** Whether {@code part} is one of the primitives that join or qualify the values in an operand of {@code user}. */
    private static boolean isListPart(@Nullable Primitive part, Primitive user, boolean isLastOperand) {
        if (user == Primitive.CASE) {
            return !isLastOperand && (part == Primitive.ALTERNATIVE_CASE || part == Primitive.CASE_RANGE);
        }
        return isLastOperand
                && (part == Primitive.ALTERNATIVE && user.takesAlternatives()
                        || part == Primitive.WITHOUT && user == Primitive.GIVE);
    }

    private void listPart(Node node, Primitive user) {
        Primitive part = Primitive.of(node);
        if (!isListPart(part, user, user != Primitive.CASE)) {
            check(node, Category.VAL);
        } else if ((part == Primitive.ALTERNATIVE || part == Primitive.ALTERNATIVE_CASE)
                && node.children().size() == 2) {
            listPart(node.child(0), user);
            listPart(node.child(1), user);
        } else {
            primitive(node);
        }
    }

    private void cases(Node code) {
        switches++;
        boolean afterDefault = false;
        for (Node node : code.children()) {
            Primitive primitive = Primitive.of(node);
            if (primitive == Primitive.CASE || primitive == Primitive.DEFAULT) {
                if (afterDefault) {
                    fault(node, "Nothing can follow the !default of a !switch");
                }
                afterDefault = primitive == Primitive.DEFAULT;
                primitive(node);
            } else if (Splat.isConditional(node)) {
                afterDefault = false;
            } else if (!node.is(Construct.PROVENANCE)) {
                fault(node, "The code of a !switch holds only !case and !default");
            }
        }
        switches--;
    }

    /** Inter knows nothing of opcodes, so their operands are checked only when a machine is chosen. */
    private Category opcode(Node node) {
        for (Node operand : node.children()) {
            if (operand.is(Construct.VAL)) {
                value(operand);
            } else if (operand.is(Construct.LAB)) {
                label(operand);
            } else if (!operand.is(Construct.ASSEMBLY)) {
                fault(operand, "An opcode's operands are \"val\", \"lab\" and \"assembly\"");
            }
        }
        return Category.VOID;
    }

    private void fault(Node node, String message) {
        diagnostics.report(Problem.INTER_CONTEXT, node.position(), message);
    }
}
