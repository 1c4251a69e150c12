package inform.player.record;

import inform.analyzer.model.DebugFile;
import inform.player.format.Story;
import inform.player.machine.Contents;
import inform.player.machine.Decoded;
import inform.player.machine.Incident;
import inform.player.machine.Machine;
import inform.player.machine.Observer;
import inform.profile.Profile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Counts what happens in the plays of one story, by address. {@link Profiler} turns the addresses into names. */
public final class Recorder {
    /** How often an instruction ran, and branched. */
    record Count(long runs, long branchesTaken) {
        static final Count NEVER = new Count(0, 0);
    }

    final CallTree tree = new CallTree();
    final Map<Integer, Count> instructions = new HashMap<>();
    final Map<Integer, Long> texts = new HashMap<>();
    final List<Profile.Command> commands = new ArrayList<>();
    final @Nullable Source source;
    int plays;

    /** The machine is one that has not been played, and never will be. */
    public Recorder(@Nullable DebugFile debug, Machine unplayed) {
        source = debug == null ? null : Source.of(debug, unplayed);
    }

    /** Plays, as {@link Machine#play} does. */
    public Optional<Incident> record(Machine machine) {
        Play play = new Play(machine);
        machine.observer = play;
        Optional<Incident> crash = machine.play();
        play.charge();
        play.typed("");
        for (Decoded each : machine.decoded()) {
            Count sum = instructions.getOrDefault(each.address, Count.NEVER);
            instructions.put(each.address, new Count(sum.runs + each.runs, sum.branchesTaken + each.branchesTaken));
        }
        plays++;
        return crash;
    }

    public Profile profile(Story story, String name) {
        return new Profiler(this)
                .profile(new Profile.Build(Base64.getEncoder().encodeToString(story.prefix()), name, plays));
    }

    private final class Play implements Observer {
        private final Machine machine;
        private final Contents memory;
        private final Deque<CallTree.Node> callers = new ArrayDeque<>();
        private CallTree.Node running = tree.root;
        private long charged;
        private String command = Profile.Command.START;
        private long commandStart;

        Play(Machine machine) {
            this.machine = machine;
            memory = machine.contents(Map.of());
            if (source != null) {
                source.rooms().begin();
            }
        }

        void charge() {
            running.instructions += machine.steps - charged;
            charged = machine.steps;
        }

        private void descend(int routine) {
            callers.push(running);
            running = tree.callee(running, routine);
        }

        @Override
        public void entered(int routine) {
            charge();
            descend(routine);
            running.calls++;
            if (source != null) {
                source.rooms().look(memory);
                source.grammar().entered(routine, memory);
            }
        }

        @Override
        public void returned() {
            charge();
            running = callers.isEmpty() ? tree.root : callers.pop();
        }

        @Override
        public void resumed() {
            charge();
            boolean starting = running == tree.root;
            callers.clear();
            running = tree.root;
            List<Integer> backtrace = machine.backtrace();
            for (int i = backtrace.size() - 1; i >= 0; i--) {
                descend(routineAround(backtrace.get(i)));
            }
            // Z-code begins without a call.
            running.calls += starting ? 1 : 0;
        }

        /** A stack does not say which routines are on it. With no debug file, take the nearest that has been called. */
        private int routineAround(int address) {
            OptionalInt known = source == null
                    ? tree.nodes.stream()
                            .mapToInt(node -> node.routine)
                            .filter(start -> start <= address)
                            .max()
                    : source.routineAround(address);
            return known.orElse(address);
        }

        @Override
        public void printed(int textAddress) {
            texts.merge(textAddress, 1L, Long::sum);
        }

        @Override
        public void loaded(int address) {
            if (source != null) {
                source.grammar().loaded(address);
            }
        }

        @Override
        public void typed(String text) {
            commands.add(new Profile.Command(command, machine.steps - commandStart));
            command = text;
            commandStart = machine.steps;
            if (source != null) {
                source.rooms().look(memory);
            }
        }
    }
}
