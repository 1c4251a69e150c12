package inform.player.glulx;

import inform.player.format.Story;
import inform.player.glk.Glk;
import inform.player.machine.Contents;
import inform.player.machine.Decoded;
import inform.player.machine.Fault;
import inform.player.machine.Halt;
import inform.player.machine.Machine;
import inform.player.machine.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Glulx 3.1.3: the main loop, calls, and the instructions that stories run most. {@link Services} has the others. */
public final class GlulxMachine extends Machine {
    static final int VERSION = 0x03_01_03;

    private static final int OLDEST_VERSION = 0x02_00_00;
    private static final int VERSION_FIELD = 4;
    private static final int STACK_SIZE_FIELD = 20;
    private static final int START_FIELD = 24;

    final Memory memory;
    final CallStack stack;
    final Decoder decoder;
    final Glk glk;
    final Printer printer;
    final Accelerator accelerator;
    /** The address of the next instruction. */
    int pc;

    private final Services services;
    private final int[] arguments = new int[3];
    private int current;

    /** Throws a {@link Fault} if the story's header is unfit. */
    public GlulxMachine(Story story, Surroundings surroundings) {
        super(surroundings);
        memory = new Memory(story.image());
        int version = memory.u32(VERSION_FIELD);
        if (version < OLDEST_VERSION || version > (VERSION | 0xFF)) {
            throw new Fault("the story is for Glulx " + (version >>> 16) + "." + (version >> 8 & 0xFF)
                    + ", and i6-run plays versions 2.0 to 3.1");
        }
        stack = new CallStack(memory.u32(STACK_SIZE_FIELD));
        decoder = new Decoder(memory);
        glk = new Glk(this, memory, stack, story);
        printer = new Printer(this, memory, stack, glk);
        accelerator = new Accelerator(memory, printer);
        services = new Services(this, memory, stack);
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
            current = pc;
            Instruction instruction = decoder.instruction(pc);
            countStep();
            instruction.runs++;
            pc = instruction.next;
            if (surroundings.strict()) {
                checkLocals(instruction);
            }
            execute(instruction);
        }
    }

    private void execute(Instruction in) {
        int a = load(in.modeA, in.valueA);
        int b = load(in.modeB, in.valueB);
        int c = load(in.modeC, in.valueC);
        switch (in.op) {
            case COPY -> store(in, a);
            case ADD -> store(in, a + b);
            case SUB -> store(in, a - b);
            case MUL -> store(in, a * b);
            case BITAND -> store(in, a & b);
            case BITOR -> store(in, a | b);
            case JUMP -> jump(a);
            case JZ -> branch(in, a == 0, b);
            case JNZ -> branch(in, a != 0, b);
            case JEQ -> branch(in, a == b, c);
            case JNE -> branch(in, a != b, c);
            case JLT -> branch(in, a < b, c);
            case JGE -> branch(in, a >= b, c);
            case JGT -> branch(in, a > b, c);
            case JLE -> branch(in, a <= b, c);
            case JLTU -> branch(in, Integer.compareUnsigned(a, b) < 0, c);
            case JGEU -> branch(in, Integer.compareUnsigned(a, b) >= 0, c);
            case JGTU -> branch(in, Integer.compareUnsigned(a, b) > 0, c);
            case JLEU -> branch(in, Integer.compareUnsigned(a, b) <= 0, c);
            case ALOAD -> store(in, memory.u32(a + 4 * b));
            case ALOADS -> store(in, memory.u16(observed(a + 2 * b)));
            case ALOADB -> store(in, memory.u8(observed(a + b)));
            case ALOADBIT -> store(in, memory.u8(a + (b >> 3)) >> (b & 7) & 1);
            case ASTORE -> memory.set32(a + 4 * b, c);
            case ASTOREB -> memory.set8(a + b, c);
            case CALL -> call(in.storeMode, in.storeAt, a, stack.pop(b), b);
            case CALLF, CALLFI, CALLFII, CALLFIII -> {
                arguments[0] = b;
                arguments[1] = c;
                arguments[2] = in.loads > 3 ? load(in.modes[3], in.values[3]) : 0;
                call(in.storeMode, in.storeAt, a, arguments, in.loads - 1);
            }
            case RETURN -> leave(a);
            default -> services.execute(in, a, b, c);
        }
    }

    int load(int mode, int value) {
        if (mode == Instruction.CONSTANT) {
            return value;
        } else if (mode == Instruction.LOCAL) {
            return stack.words[stack.locals + (value >> 2)];
        }
        return mode == Instruction.STACK ? stack.pop() : memory.u32(value);
    }

    void store(Instruction in, int value) {
        store(in.storeMode, in.storeAt, value);
    }

    void store(int mode, int at, int value) {
        if (mode == Instruction.STACK) {
            stack.push(value);
        } else if (mode == Instruction.LOCAL) {
            stack.words[stack.locals + (at >> 2)] = value;
        } else if (mode == Instruction.MEMORY) {
            memory.set32(at, value);
        }
    }

    private int observed(int address) {
        if (observer != null) {
            observer.loaded(address);
        }
        return address;
    }

    void branch(Instruction in, boolean taken, int offset) {
        if (taken) {
            in.branchesTaken++;
            jump(offset);
        }
    }

    /** The offsets 0 and 1 return those values. */
    void jump(int offset) {
        if (offset >>> 1 == 0) {
            leave(offset);
        } else {
            pc += offset - 2;
        }
    }

    void start() {
        stack.top = 0;
        stack.frame = 0;
        enter(memory.u32(START_FIELD), arguments, 0);
    }

    void call(int storeMode, int storeAt, int function, int[] given, int count) {
        stack.pushStub(storeMode, storeAt, pc);
        enter(function, given, count);
    }

    /** Begins a function whose call stub is already on the stack. */
    void enter(int function, int[] given, int count) {
        Header header = decoder.header(function);
        if (observer != null) {
            observer.entered(function);
        }
        if (header.accelerated == 0) {
            stack.pushFrame(header, given, count);
            pc = header.code;
        } else {
            finishCall(accelerator.call(header.accelerated, count > 0 ? given[0] : 0, count > 1 ? given[1] : 0));
        }
    }

    private void leave(int result) {
        stack.top = stack.frame;
        finishCall(result);
    }

    private void finishCall(int result) {
        if (stack.top == 0) {
            throw new Halt();
        } else if (observer != null) {
            observer.returned();
        }
        resume(result);
    }

    /** Pops a call stub, and goes on from where it says. */
    void resume(int result) {
        stack.popStub();
        int type = stack.words[stack.top];
        int address = stack.words[stack.top + 1];
        pc = stack.words[stack.top + 2];
        if (type > Instruction.STACK) {
            printer.resume(type, address, pc);
        } else {
            store(type, address, result);
        }
    }

    /** As {@link #resume}, in a stack that has been cut back or replaced. */
    void resumeElsewhere(int result) {
        resume(result);
        current = pc - 1;
        if (observer != null) {
            observer.resumed();
        }
    }

    private void checkLocals(Instruction in) {
        int alignment =
                switch (in.op) {
                    case COPYB -> 0;
                    case COPYS -> 1;
                    default -> 3;
                };
        for (int i = 0; i < in.modes.length; i++) {
            int offset = in.values[i];
            if (in.modes[i] != Instruction.LOCAL) {
                continue;
            } else if (offset >>> 2 >= stack.values - stack.locals || (offset & alignment) != 0) {
                undefined("the function has no local at offset " + offset);
            } else if (alignment != 3) {
                undefined("@" + in.op.spelling() + " on a local is deprecated, and interpreters differ on it");
            }
        }
    }

    @Override
    protected void finish() {
        glk.finish();
    }

    @Override
    protected int instructionAddress() {
        return current;
    }

    @Override
    public List<Integer> backtrace() {
        List<Integer> addresses = new ArrayList<>(List.of(current));
        stack.returnAddresses().forEach(address -> addresses.add(address - 1));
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
        return new GlulxContents(memory, settings);
    }
}
