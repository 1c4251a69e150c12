package inform.passes.share;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.model.Label;
import inform.model.Operand;
import inform.model.Stack;
import inform.passes.code.Instructions;
import inform.passes.code.Sizes;
import inform.passes.flow.Effects;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Many routines' code as one sequence of numbers, in which stretches that differ only in their locals and labels read
 * alike. An instruction is a token for its kind, then one for each operand, result and target.
 */
final class Tokens {
    /** No repeat may include this token. */
    static final int BARRIER = Integer.MIN_VALUE;

    /**
     * @param value a number for a kind or constant; for a local or label, minus the distance to its last use
     * @param operand which of its instruction's operands it is, if an argument could stand for it; otherwise -1
     * @param size the bytes of the instruction that this token ends, or 0
     */
    record Token(int value, Host host, int instruction, int operand, int size) {}

    private static final int FAR = 1 << 30;

    private final List<Token> tokens = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private final Map<Host, Integer> firstTokens = new HashMap<>();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final Map<Object, Integer> lastUses = new HashMap<>();

    // The search looks at each token many times, and is several times quicker on arrays.
    private final int[] values;
    private final int[] sizes;
    private final int[] places;
    private final int[] indexes;
    private final Host[] owners;
    private final boolean[] mayVary;

    Tokens(List<Host> hosts, ProgramAnalysis analysis) {
        for (Host host : hosts) {
            lastUses.clear();
            firstTokens.put(host, tokens.size());
            // A recursive routine may go deep, so its calls get no extra frame.
            boolean recursive = analysis.calls().isRecursive(host.code.routine());
            for (int index = 0; index < host.instructions.size(); index++) {
                Instruction instruction = host.instructions.get(index);
                if (Effects.usesFrame(instruction)
                        || recursive && Instructions.callee(instruction) == host.code.routine()) {
                    tokens.add(new Token(BARRIER, host, index, -1, 0));
                } else {
                    add(host, index, analysis);
                }
            }
            tokens.add(new Token(BARRIER, host, 0, -1, 0));
        }
        values = new int[tokens.size()];
        sizes = new int[values.length];
        places = new int[values.length];
        indexes = new int[values.length];
        owners = new Host[values.length];
        mayVary = new boolean[values.length];
        for (int place = 0; place < values.length; place++) {
            Token token = tokens.get(place);
            values[place] = token.value();
            sizes[place] = token.size();
            places[place] = firstInstructionOf(token.host()) + token.instruction();
            indexes[place] = token.instruction();
            owners[place] = token.host();
            mayVary[place] = token.operand() >= 0;
        }
    }

    private void add(Host host, int index, ProgramAnalysis analysis) {
        Instruction instruction = host.instructions.get(index);
        if (instruction.op() != Op.LABEL && !instruction.endsFlow()) {
            starts.add(tokens.size());
        }
        tokens.add(new Token(number(Likeness.kind(instruction)), host, index, -1, 0));
        for (int place = 0; place < instruction.operands().length; place++) {
            Operand operand = instruction.operand(place);
            int value = host.isPrivate(operand) ? distance(operand) : number(Likeness.operand(instruction, operand));
            boolean variable = operand != Stack.TOP
                    && mayVary(instruction, place)
                    && analysis.effects().isPlain(instruction);
            tokens.add(new Token(value, host, index, variable ? place : -1, 0));
        }
        for (Operand result : Likeness.results(instruction)) {
            tokens.add(new Token(host.isPrivate(result) ? distance(result) : number(result), host, index, -1, 0));
        }
        if (instruction.hasTarget()) {
            Label target = instruction.target();
            tokens.add(new Token(target.returns() ? number(target) : distance(target), host, index, -1, 0));
        }
        Token last = tokens.remove(tokens.size() - 1);
        tokens.add(
                new Token(last.value(), host, index, last.operand(), Sizes.ofRepeat(instruction, analysis.machine())));
    }

    /** Calls stay direct, so that what is known of a routine's callers stays true. */
    private static boolean mayVary(Instruction instruction, int place) {
        return switch (instruction.op()) {
            case PRINT_TEXT, FONT, STYLE, SET_STRING, PRINT_CHAR -> false;
            case CALL -> place > 0;
            default -> true;
        };
    }

    private int number(Object thing) {
        Integer known = numbers.putIfAbsent(thing, numbers.size() + 1);
        return known == null ? numbers.size() : known;
    }

    private int distance(Object thing) {
        Integer last = lastUses.put(thing, tokens.size());
        return last == null ? -FAR : last - tokens.size();
    }

    /** The places where a repeat may begin. */
    int[] starts() {
        return starts.stream().mapToInt(Integer::intValue).toArray();
    }

    Token get(int place) {
        return tokens.get(place);
    }

    Host hostAt(int place) {
        return owners[place];
    }

    /** The index of a token's instruction in its routine. */
    int indexAt(int place) {
        return indexes[place];
    }

    int sizeAt(int place) {
        return sizes[place];
    }

    boolean mayVaryAt(int place) {
        return mayVary[place];
    }

    /** A number for a token's instruction. These rise through a routine, and no two routines share one. */
    int instructionAt(int place) {
        return places[place];
    }

    int firstInstructionOf(Host host) {
        return Objects.requireNonNull(firstTokens.get(host));
    }

    /** A token as a stretch from {@code start} sees it: a local or label last used before the stretch is new to it. */
    int valueAt(int start, int offset) {
        int value = values[start + offset];
        return value != BARRIER && value < -offset ? 0 : value;
    }
}
