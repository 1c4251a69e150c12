package inform.player.zcode;

import inform.player.format.Story;
import inform.player.machine.Contents;
import inform.player.machine.Decoded;
import inform.player.machine.Fault;
import inform.player.machine.Machine;
import inform.player.machine.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Z-machine, to Standard 1.1: the main loop, variables, calls and arithmetic. */
public final class ZMachine extends Machine {
    static final int STACK_WORDS = 0xF000;
    static final int FIRST_GLOBAL = 16;
    /** What a call uses of the stack besides its locals, by the Standard's reckoning. */
    static final int FRAME_WORDS = 4;

    private static final int MOST_LOCALS = 15;

    final Memory memory;
    final Decoder decoder;
    final Text text;
    final ObjectTable objects;
    final Screen screen;
    final Output output;
    final char[] stack = new char[STACK_WORDS];
    /** The operands of the instruction being run, unsigned. */
    final int[] operands = new int[8];

    int top;
    Frame frame = Frame.first();
    /** The address of the next instruction. */
    int pc;

    private final int globals;
    private final Services services;
    private final @Nullable Strictness strictness;
    private int current;
    private int interruptResult;

    /** Throws a {@link Fault} if the story's header is unfit. */
    public ZMachine(Story story, Surroundings surroundings) {
        super(surroundings);
        memory = new Memory(story.image());
        globals = memory.u16(Memory.GLOBALS) - 2 * FIRST_GLOBAL;
        decoder = new Decoder(memory);
        text = new Text(memory);
        objects = new ObjectTable(this, memory);
        screen = new Screen(this, memory.version, surroundings.console());
        output = new Output(this, memory, text, screen);
        services = new Services(this, memory, text, screen, output);
        strictness = surroundings.strict() ? new Strictness(this, memory) : null;
    }

    @Override
    protected void run() {
        start();
        while (true) {
            runAWhile();
        }
    }

    /** Returns now and then, so that the JIT's better code for it is taken up. */
    private void runAWhile() {
        for (int i = 0; i < 1000; i++) {
            step();
        }
    }

    private void step() {
        current = pc;
        Instruction in = decoder.instruction(pc);
        countStep();
        in.runs++;
        pc = in.next;
        int[] given = in.operands;
        for (int i = 0; i < given.length; i++) {
            operands[i] = given[i] >= 0 ? given[i] : read(~given[i]);
        }
        if (strictness != null) {
            strictness.check(in, operands[0], operands[1]);
        }
        execute(in, operands[0], operands[1]);
    }

    private void execute(Instruction in, int a, int b) {
        switch (in.op) {
            case JE -> branch(in, isAmongTheRest(a, in.operands.length));
            case JZ -> branch(in, a == 0);
            case JL -> branch(in, (short) a < (short) b);
            case JG -> branch(in, (short) a > (short) b);
            case TEST -> branch(in, (a & b) == b);
            case INC_CHK -> branch(in, add(a, 1) > (short) b);
            case DEC_CHK -> branch(in, add(a, -1) < (short) b);
            case CHECK_ARG_COUNT -> branch(in, a <= frame.arguments());
            case JUMP -> pc += (short) a - 2;
            case INC -> add(a, 1);
            case DEC -> add(a, -1);
            case STORE -> replace(a, b);
            case LOAD -> write(in.store, peek(a));
            case PUSH -> write(0, a);
            case PULL -> replace(a, read(0));
            case ADD -> write(in.store, a + b);
            case SUB -> write(in.store, a - b);
            case MUL -> write(in.store, a * b);
            case AND -> write(in.store, a & b);
            case OR -> write(in.store, a | b);
            case LOADW -> write(in.store, memory.u16(observed(a + 2 * b & 0xFFFF)));
            case LOADB -> write(in.store, memory.u8(observed(a + b & 0xFFFF)));
            case STOREW -> memory.set16(a + 2 * b & 0xFFFF, operands[2]);
            case STOREB -> memory.set8(a + b & 0xFFFF, operands[2]);
            case CALL, CALL_1S, CALL_1N, CALL_2S, CALL_2N, CALL_VN, CALL_VS2, CALL_VN2 ->
                call(a, Math.max(0, in.operands.length - 1), in.store);
            case RET -> leave(a);
            case RTRUE -> leave(1);
            case RFALSE -> leave(0);
            case RET_POPPED -> leave(read(0));
            case JIN -> branch(in, objects.parent(a) == b);
            case TEST_ATTR -> branch(in, objects.has(a, b));
            case GET_PARENT -> write(in.store, objects.parent(a));
            case GET_SIBLING -> storeAndBranch(in, objects.sibling(a));
            case GET_CHILD -> storeAndBranch(in, objects.child(a));
            case GET_PROP -> write(in.store, objects.value(a, b));
            case GET_PROP_ADDR -> write(in.store, objects.address(a, b));
            case GET_PROP_LEN -> write(in.store, objects.length(a));
            default -> services.execute(in, a, b);
        }
    }

    private boolean isAmongTheRest(int value, int count) {
        for (int i = 1; i < count; i++) {
            if (operands[i] == value) {
                return true;
            }
        }
        return false;
    }

    /** An operand that the instruction may leave out. */
    int operand(Instruction in, int index, int otherwise) {
        return index < in.operands.length ? operands[index] : otherwise;
    }

    private int observed(int address) {
        if (observer != null) {
            observer.loaded(address);
        }
        return address;
    }

    /** Variable 0 is the stack, which this pops. */
    int read(int variable) {
        if (variable >= FIRST_GLOBAL) {
            return memory.u16(globals + 2 * variable);
        } else if (variable != 0) {
            return stack[frame.base() + variable - 1];
        } else if (top <= frame.base() + frame.locals()) {
            throw new Fault("the routine took more from the stack than it had put there");
        }
        return stack[--top];
    }

    void write(int variable, int value) {
        if (variable >= FIRST_GLOBAL) {
            memory.set16(globals + 2 * variable, value);
        } else if (variable > 0) {
            stack[frame.base() + variable - 1] = (char) value;
        } else if (variable == 0) {
            requireRoom(1);
            stack[top++] = (char) value;
        }
    }

    private void requireRoom(int words) {
        if (top + words + FRAME_WORDS * frame.depth() > STACK_WORDS) {
            throw new Fault("the stack of " + STACK_WORDS + " words is full");
        }
    }

    // An instruction that names the stack as a variable works on its top value in place.

    private int peek(int variable) {
        int value = read(variable);
        top += variable == 0 ? 1 : 0;
        return value;
    }

    private void replace(int variable, int value) {
        if (variable == 0) {
            read(0);
        }
        write(variable, value);
    }

    private int add(int variable, int amount) {
        int sum = (short) (read(variable) + amount);
        write(variable, sum);
        return sum;
    }

    void storeAndBranch(Instruction in, int value) {
        write(in.store, value);
        branch(in, value != 0);
    }

    /** The offsets 0 and 1 return those values. */
    void branch(Instruction in, boolean condition) {
        if (condition == in.branchesOnTrue) {
            in.branchesTaken++;
            if (in.offset >>> 1 == 0) {
                leave(in.offset);
            } else {
                pc += in.offset - 2;
            }
        }
    }

    void start() {
        memory.reset(memory.originalDynamic(), surroundings.console().columns());
        top = 0;
        frame = Frame.first();
        pc = memory.u16(Memory.START);
        if (memory.version == 6) {
            call(pc, 0, Instruction.DISCARD);
        }
        resumedElsewhere();
    }

    /** The arguments are the operands after the first. */
    private void call(int packed, int arguments, int store) {
        if (packed == 0) {
            write(store, 0);
            return;
        }
        int address = memory.routineAddress(packed);
        int locals = address < memory.size() ? memory.u8(address) : Integer.MAX_VALUE;
        if (locals > MOST_LOCALS) {
            throw new Fault("the story called " + Fault.hex(address) + ", which is not a routine");
        }
        requireRoom(locals + FRAME_WORDS);
        frame = new Frame(frame, pc, store, arguments, top, locals, frame.depth() + 1);
        boolean initialised = memory.version <= 4;
        for (int i = 0; i < locals; i++) {
            stack[top++] = (char) (i < arguments ? operands[i + 1] : initialised ? memory.u16(address + 1 + 2 * i) : 0);
        }
        pc = address + 1 + (initialised ? 2 * locals : 0);
        if (observer != null) {
            observer.entered(address);
        }
    }

    void leave(int result) {
        Frame left = frame;
        Frame caller = left.caller();
        if (caller == null || memory.version == 6 && caller.depth() == 0) {
            throw new Fault("the story returned from the routine that it began in");
        }
        frame = caller;
        top = left.base();
        pc = left.returnAddress();
        interruptResult = result;
        if (observer != null) {
            observer.returned();
        }
        write(left.store(), result);
    }

    /** Runs a routine to its end, in the middle of an instruction. */
    int interrupt(int packed) {
        int depth = frame.depth();
        call(packed, 0, Frame.INTERRUPT);
        while (frame.depth() > depth) {
            step();
        }
        return interruptResult;
    }

    /** To be called when the stack has been cut back or replaced. */
    void resumedElsewhere() {
        current = pc;
        if (observer != null) {
            observer.resumed();
        }
    }

    @Override
    protected void finish() {
        output.flush();
        surroundings.console().finish(screen.status());
    }

    @Override
    protected int instructionAddress() {
        return current;
    }

    @Override
    public List<Integer> backtrace() {
        List<Integer> addresses = new ArrayList<>(List.of(current));
        for (Frame each = frame; each != null && each.depth() > (memory.version == 6 ? 1 : 0); each = each.caller()) {
            addresses.add(each.returnAddress() - 1);
        }
        return addresses;
    }

    @Override
    public Decoded decodedAt(int address) {
        return decoder.instruction(address);
    }

    @Override
    public List<? extends Decoded> decoded() {
        return decoder.kept();
    }

    @Override
    public Contents contents(Map<String, Integer> settings) {
        return new ZContents(memory, text, objects);
    }
}
