package inform.player.zcode;

import inform.opcodes.zcode.Mnemonic;
import inform.player.io.Folder;
import inform.player.machine.UndoStates;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saving, restoring and undo. */
final class GameState {
    private static final int RESTORED = 2;
    private static final String USUAL_NAME = "story.qzl";

    private final ZMachine machine;
    private final Memory memory;
    private final UndoStates<Snapshot> undo = new UndoStates<>();

    GameState(ZMachine machine, Memory memory) {
        this.machine = machine;
        this.memory = memory;
    }

    void saveUndo(Instruction in) {
        undo.push(snapshot(in), memory.staticStart);
        report(in, 1);
    }

    void restoreUndo(Instruction in) {
        goBackTo(undo.pop(), in);
    }

    /** With operands, these two work on a table and not on the whole game. */
    void save(Instruction in) {
        byte[] file = in.operands.length == 0 ? snapshot(in).encode(memory) : table();
        report(
                in,
                fileName(in)
                                .filter(name -> machine.surroundings.folder().write(name, file))
                                .isPresent()
                        ? 1
                        : 0);
    }

    void restore(Instruction in) {
        byte[] file = fileName(in).flatMap(machine.surroundings.folder()::read).orElse(new byte[0]);
        if (in.operands.length == 0) {
            goBackTo(Snapshot.decode(file, memory), in);
            return;
        }
        int length = Math.min(file.length, machine.operands[1]);
        for (int i = 0; i < length; i++) {
            memory.set8(machine.operands[0] + i, file[i]);
        }
        report(in, length);
    }

    private byte[] table() {
        byte[] bytes = new byte[machine.operands[1]];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) memory.u8(machine.operands[0] + i);
        }
        return bytes;
    }

    private Optional<String> fileName(Instruction in) {
        int suggested = machine.operand(in, 2, 0);
        if (suggested == 0) {
            return machine.output.askForFile(in.operands.length == 0 ? USUAL_NAME : "story.aux");
        }
        StringBuilder letters = new StringBuilder();
        for (int i = 1; i <= memory.u8(suggested); i++) {
            letters.append((char) memory.u8(suggested + i));
        }
        String name = Folder.tidy(letters.toString(), ".aux");
        return machine.operand(in, 3, 0) != 0 ? machine.output.askForFile(name) : Optional.of(name);
    }

    private Snapshot snapshot(Instruction in) {
        machine.spend(memory.staticStart / Long.SIZE);
        for (Frame frame = machine.frame; frame != null; frame = frame.caller()) {
            if (frame.store() == Frame.INTERRUPT) {
                machine.undefined("the story may not be saved from an interrupt routine");
            }
        }
        return new Snapshot(memory.dynamic(), Arrays.copyOf(machine.stack, machine.top), machine.frame, in.tail);
    }

    private void goBackTo(@Nullable Snapshot snapshot, Instruction in) {
        if (snapshot == null) {
            report(in, 0);
            return;
        }
        machine.spend(memory.staticStart / Long.SIZE);
        // A restoring instruction ends as the saving one does: with a branch in version 3, and otherwise a store.
        Instruction saving = machine.decoder.withTail(snapshot.tail(), in.op, new int[0], snapshot.tail());
        memory.reset(snapshot.dynamic(), machine.surroundings.console().columns());
        System.arraycopy(snapshot.stack(), 0, machine.stack, 0, snapshot.stack().length);
        machine.top = snapshot.stack().length;
        machine.frame = snapshot.frame();
        machine.pc = saving.next;
        report(saving, RESTORED);
        machine.resumedElsewhere();
    }

    private void report(Instruction in, int result) {
        if (in.op == Mnemonic.SAVE_V3 || in.op == Mnemonic.RESTORE_V3) {
            machine.branch(in, result != 0);
        } else {
            machine.write(in.store, result);
        }
    }
}
