package inform.benchmarks;

import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Mean milliseconds in each stage. JMH reports each public method as a result of its own. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class StageTimes {
    private final Map<String, Long> nanos = new HashMap<>();
    private int compiles;

    public StageTimes() {}

    @Setup(Level.Iteration)
    public void reset() {
        nanos.clear();
        compiles = 0;
    }

    void add(Map<String, Long> timings) {
        timings.forEach((stage, time) -> nanos.merge(stage, time, Long::sum));
        compiles++;
    }

    private double mean(String stage) {
        return nanos.getOrDefault(stage, 0L) / 1e6 / compiles;
    }

    public double parseMillis() {
        return mean("parse");
    }

    public double linkMillis() {
        return mean("link");
    }

    public double lowerMillis() {
        return mean("lower");
    }

    public double optimiseMillis() {
        return mean("optimise");
    }

    public double emitMillis() {
        return mean("emit");
    }
}
