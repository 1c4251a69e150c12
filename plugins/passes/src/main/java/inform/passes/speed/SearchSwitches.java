package inform.passes.speed;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Operand;
import inform.model.Stack;
import inform.model.Variable;
import inform.passes.Stage;
import inform.passes.code.Insertions;
import inform.passes.code.Instructions;
import inform.passes.code.Sizes;
import inform.passes.flow.FlowGraph;
import inform.passes.values.Tidying;
import inform.passes.whole.AnalysingPass;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** Where a long chain of tests compares one variable with numbers, finds the right one by halving instead. */
public final class SearchSwitches extends AnalysingPass {
    private static final double SHARE_OF_CODE = 0.02;

    /** Up to this many tests are as quick in a row. */
    private static final int SHORT_CHAIN = 5;

    private static final int EARLY_CASES = 3;
    private static final double MOSTLY = 0.8;

    public SearchSwitches() {
        super(Stage.SEARCH_SWITCHES, Levels.SPEED, "Finds the case of a long switch by binary search");
    }

    /** The numbers that a chain tests for, with where each leads, and where any other does. */
    private record Chain(Instruction first, TreeMap<Integer, Label> cases, Label otherwise) {}

    @Override
    protected void run(ProgramAnalysis analysis) {
        Budget budget = new Budget(analysis, SHARE_OF_CODE);
        for (RoutineCode code : new Heat(analysis).busiestFirst(analysis)) {
            List<Instruction> original = code.instructions();
            int before = Sizes.of(code, analysis.machine());
            if (rewrite(code, analysis)) {
                Tidying.simplify(code, analysis.machine());
                if (!budget.spend(Sizes.of(code, analysis.machine()) - before)) {
                    code.setInstructions(original);
                }
            }
        }
    }

    private static boolean rewrite(RoutineCode code, ProgramAnalysis analysis) {
        Insertions insertions = new Insertions(code);
        int[] places = Instructions.labelPlaces(code);
        BitSet seen = new BitSet();
        for (int index = 0; index < code.instructions().size(); index++) {
            List<Integer> tests = seen.get(index) ? List.of() : chainFrom(index, code.instructions(), places);
            tests.forEach(seen::set);
            if (tests.size() > SHORT_CHAIN && !endsEarly(tests, code, analysis)) {
                Chain chain = describe(tests, code.instructions(), insertions);
                List<Instruction> search = new ArrayList<>();
                search(chain, List.copyOf(chain.cases().keySet()), code, search);
                insertions.replace(index, search);
            }
        }
        return insertions.apply();
    }

    /** Whether a profile shows the first few cases to be taken so often that a search would be slower. */
    private static boolean endsEarly(List<Integer> tests, RoutineCode code, ProgramAnalysis analysis) {
        if (analysis.code().counts() == null) {
            return false;
        }
        FlowGraph graph = new FlowGraph(code);
        Weights weights = new Weights(graph, analysis);
        double entered = 0;
        double matchedEarly = 0;
        for (int block = 0; block < graph.size(); block++) {
            int place = tests.indexOf(graph.end(block) - 1);
            int matched = graph.last(block).sense() ? graph.taken(block) : graph.next(block);
            entered += place == 0 ? weights.of(block) : 0;
            matchedEarly += place >= 0 && place < EARLY_CASES && matched != FlowGraph.NONE ? weights.of(matched) : 0;
        }
        return matchedEarly > MOSTLY * entered;
    }

    /** The indexes of the tests that follow each other when each fails. */
    private static List<Integer> chainFrom(int start, List<Instruction> instructions, int[] places) {
        List<Integer> tests = new ArrayList<>();
        int index = start;
        while (comparesWithNumbers(instructions.get(index))
                && instructions.get(index).operand(0) == instructions.get(start).operand(0)) {
            Instruction test = instructions.get(index);
            tests.add(index);
            if (!test.sense()
                    && (test.target().returns() || places[test.target().id()] < index)) {
                break;
            }
            index = test.sense() ? index + 1 : places[test.target().id()];
            while (instructions.get(index).op() == Op.LABEL) {
                index++;
            }
        }
        return tests;
    }

    private static boolean comparesWithNumbers(Instruction test) {
        return (test.op() == Op.IF_EQUAL || test.op() == Op.IF_ZERO)
                && test.operand(0) instanceof Variable
                && test.operand(0) != Stack.TOP
                && Arrays.stream(test.operands()).skip(1).allMatch(Numeral.class::isInstance);
    }

    private static Chain describe(List<Integer> tests, List<Instruction> instructions, Insertions insertions) {
        TreeMap<Integer, Label> cases = new TreeMap<>();
        for (int index : tests) {
            Instruction test = instructions.get(index);
            Label matched = test.sense() ? test.target() : insertions.labelAt(index + 1);
            List<Operand> numbers = test.op() == Op.IF_ZERO
                    ? List.of(Numeral.ZERO)
                    : List.of(test.operands()).subList(1, test.operands().length);
            numbers.forEach(number -> cases.putIfAbsent(((Numeral) number).value(), matched));
        }
        int lastIndex = tests.get(tests.size() - 1);
        Instruction last = instructions.get(lastIndex);
        return new Chain(
                instructions.get(tests.get(0)),
                cases,
                last.sense() ? insertions.labelAt(lastIndex + 1) : last.target());
    }

    private static void search(Chain chain, List<Integer> numbers, RoutineCode code, List<Instruction> out) {
        Operand subject = chain.first().operand(0);
        int position = chain.first().position();
        if (numbers.size() < SHORT_CHAIN) {
            for (int number : numbers) {
                out.add(Instruction.branch(
                        Op.IF_EQUAL,
                        true,
                        Objects.requireNonNull(chain.cases().get(number)),
                        position,
                        subject,
                        Numeral.of(number)));
            }
            out.add(Instructions.goTo(chain.otherwise(), position));
            return;
        }
        int middle = numbers.size() / 2;
        Label upper = code.newLabel();
        out.add(Instruction.branch(Op.IF_LESS, false, upper, position, subject, Numeral.of(numbers.get(middle))));
        search(chain, numbers.subList(0, middle), code, out);
        out.add(Instruction.label(upper, position));
        search(chain, numbers.subList(middle, numbers.size()), code, out);
    }
}
