package inform.player.glulx;

import inform.player.machine.Chance;
import inform.player.machine.Fault;
import inform.player.machine.Halt;

/** The instructions that stories run less often. */
final class Services {
    private final GlulxMachine machine;
    private final Memory memory;
    private final CallStack stack;
    private final Heap heap;
    private final GameState state;
    private final Searches searches;
    private final FloatingPoint floatingPoint;

    Services(GlulxMachine machine, Memory memory, CallStack stack) {
        this.machine = machine;
        this.memory = memory;
        this.stack = stack;
        heap = new Heap(memory);
        state = new GameState(machine, memory, stack, heap);
        searches = new Searches(machine, memory);
        floatingPoint = new FloatingPoint(machine);
    }

    /** Runs an instruction whose first three operands have been loaded. */
    void execute(Instruction in, int a, int b, int c) {
        switch (in.op) {
            case NOP -> {}
            case COPYS -> copyNarrow(in, 2);
            case COPYB -> copyNarrow(in, 1);
            case ASTORES -> memory.set16(a + 2 * b, c);
            case ASTOREBIT -> storeBit(a + (b >> 3), 1 << (b & 7), c != 0);
            case STKSWAP -> stack.roll(2, 1);
            case STKROLL -> stack.roll(a, b);
            case STKCOPY -> stack.duplicate(a);
            case JUMPABS -> machine.pc = a;
            case TAILCALL -> tailCall(a, stack.pop(b));
            case CATCH -> catchAt(in, a);
            case THROW -> throwTo(a, b);
            case STREAMCHAR -> machine.printer.character(a & 0xFF);
            case STREAMUNICHAR -> machine.printer.character(a);
            case STREAMNUM -> machine.printer.number(a);
            case STREAMSTR -> machine.printer.string(a);
            case SETSTRINGTBL -> machine.printer.table = a;
            case SETIOSYS -> machine.printer.choose(a, b);
            case GETIOSYS -> {
                machine.store(in, machine.printer.system());
                machine.store(in.modes[1], in.values[1], machine.printer.rock());
            }
            case MZERO -> memory.zero(b, spent(a));
            case MCOPY -> memory.copy(b, c, spent(a));
            case MFREE -> heap.free(a);
            case ACCELFUNC -> machine.decoder.accelerate(b, Accelerator.offers(a) ? a : 0);
            case ACCELPARAM -> machine.accelerator.set(a, b);
            case SETRANDOM -> seed(a);
            case PROTECT -> state.protect(a, b);
            case SAVE -> state.save(in, a);
            case RESTORE -> state.restore(in, a);
            case SAVEUNDO -> state.saveUndo(in);
            case RESTOREUNDO -> state.restoreUndo(in);
            case DISCARDUNDO -> state.discardUndo();
            case RESTART -> state.restart();
            case QUIT -> throw new Halt();
            case DEBUGTRAP -> throw new Fault("the story reached @debugtrap " + a);
            default -> {
                if (FloatingPoint.handles(in.op)) {
                    floatingPoint.execute(in, operands(in, a, b, c));
                } else {
                    machine.store(in, compute(in, a, b, c));
                }
            }
        }
    }

    private int compute(Instruction in, int a, int b, int c) {
        return switch (in.op) {
            case DIV -> a / divisor(a, b);
            case MOD -> a % divisor(a, b);
            case NEG -> -a;
            case BITXOR -> a ^ b;
            case BITNOT -> ~a;
            case SHIFTL -> b >>> 5 == 0 ? a << b : 0;
            case USHIFTR -> b >>> 5 == 0 ? a >>> b : 0;
            case SSHIFTR -> a >> (b >>> 5 == 0 ? b : Integer.SIZE - 1);
            case SEXS -> (short) a;
            case SEXB -> (byte) a;
            case STKCOUNT -> stack.depth();
            case STKPEEK -> stack.peek(a);
            case GESTALT -> gestalt(a, b);
            case GETMEMSIZE -> memory.size();
            case SETMEMSIZE -> resize(a) ? 0 : 1;
            case MALLOC -> heap.allocate(a);
            case RANDOM -> random(a);
            case VERIFY -> memory.hasRightChecksum() ? 0 : 1;
            case HASUNDO -> state.hasUndo() ? 0 : 1;
            case GLK -> machine.glk.call(a, stack.pop(b));
            case GETSTRINGTBL -> machine.printer.table;
            case LINEARSEARCH -> searches.linear(operands(in, a, b, c));
            case BINARYSEARCH -> searches.binary(operands(in, a, b, c));
            case LINKEDSEARCH -> searches.linked(operands(in, a, b, c));
            default -> throw new IllegalStateException("no case for " + in.op);
        };
    }

    /** Loads the operands that follow the third. */
    private int[] operands(Instruction in, int a, int b, int c) {
        int[] all = {a, b, c, 0, 0, 0, 0};
        for (int i = 3; i < in.loads; i++) {
            all[i] = machine.load(in.modes[i], in.values[i]);
        }
        return all;
    }

    private int divisor(int dividend, int divisor) {
        if (divisor == 0) {
            throw new Fault("division by zero");
        } else if (divisor == -1 && dividend == Integer.MIN_VALUE) {
            machine.undefined("dividing the lowest number by -1 overflows, and stops some interpreters");
        }
        return divisor;
    }

    /** Counts a block's bytes as work. One too large for memory is left to fault. */
    private int spent(int length) {
        machine.spend(Math.max(0, Math.min(length, memory.size())) / Long.SIZE);
        return length;
    }

    private void copyNarrow(Instruction in, int width) {
        int from = in.values[0];
        int value = CallStack.mask(width)
                & switch (in.modes[0]) {
                    case Instruction.MEMORY -> width == 1 ? memory.u8(from) : memory.u16(from);
                    case Instruction.LOCAL -> stack.narrowLocal(from, width);
                    default -> machine.load(in.modes[0], from);
                };
        if (in.storeMode == Instruction.LOCAL) {
            stack.setNarrowLocal(in.storeAt, width, value);
        } else if (in.storeMode != Instruction.MEMORY) {
            machine.store(in, value);
        } else if (width == 1) {
            memory.set8(in.storeAt, value);
        } else {
            memory.set16(in.storeAt, value);
        }
    }

    private void storeBit(int address, int bit, boolean on) {
        memory.set8(address, on ? memory.u8(address) | bit : memory.u8(address) & ~bit);
    }

    private void tailCall(int function, int[] arguments) {
        if (machine.observer != null) {
            machine.observer.returned();
        }
        stack.top = stack.frame;
        machine.enter(function, arguments, arguments.length);
    }

    private void catchAt(Instruction in, int offset) {
        stack.pushStub(in.storeMode, in.storeAt, machine.pc);
        machine.store(in, stack.top * Integer.BYTES);
        machine.jump(offset);
    }

    private void throwTo(int value, int token) {
        int top = token / Integer.BYTES;
        if (token % Integer.BYTES != 0 || top < CallStack.STUB_WORDS || top > stack.top) {
            throw new Fault("@throw was given " + token + ", which is not the token of a @catch that still stands");
        }
        stack.top = top;
        machine.resumeElsewhere(value);
    }

    private boolean resize(int size) {
        if (heap.start() != 0) {
            throw new Fault("@setmemsize cannot be used while @malloc has blocks in use");
        } else if (size % Memory.PAGE != 0 || Integer.compareUnsigned(size, memory.leastSize) < 0) {
            throw new Fault("@setmemsize needs a multiple of 256, and no less than the size that play began with");
        }
        spent(size);
        return memory.resize(Integer.toUnsignedLong(size));
    }

    private int random(int range) {
        Chance chance = machine.surroundings.chance();
        return range == 0 ? chance.next() : range > 0 ? chance.below(range) : -chance.below(-range);
    }

    private void seed(int seed) {
        if (seed == 0) {
            machine.surroundings.chance().shuffle();
        } else {
            machine.surroundings.chance().seed(seed);
        }
    }

    private int gestalt(int selector, int argument) {
        return switch (selector) {
            case 0 -> GlulxMachine.VERSION;
            case 1 -> 0x00_01_00; // This interpreter's version.
            case 4 -> Printer.offers(argument) ? 1 : 0;
            case 8 -> heap.start();
            case 10 -> Accelerator.offers(argument) ? 1 : 0;
            // Resizing, undo, Unicode, copying, the heap, acceleration, floats, more undo and doubles.
            case 2, 3, 5, 6, 7, 9, 11, 12, 13 -> 1;
            default -> 0;
        };
    }
}
