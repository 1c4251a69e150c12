package inform.benchmarks;

import inform.driver.Compiler;
import inform.driver.Result;
import inform.lexer.Lexer;
import inform.lexer.TokenKind;
import inform.lexer.WordTable;
import inform.options.Options;
import inform.source.Diagnostics;
import inform.source.FileAccess;
import inform.source.SourceMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of the stages, on about 1.5 MB of {@link Shape#RULES}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 1, time = 8)
public class StageBenchmarks {
    private static final String NAME = "rules.inf";

    private final byte[] source = Shape.RULES.source(1);
    private final FileAccess files = FileAccess.inMemory(Map.of(NAME, source));
    private final Compiler compiler = new Compiler();

    public StageBenchmarks() {}

    @Benchmark
    public int lex() {
        SourceMap sources = new SourceMap();
        Lexer lexer = new Lexer(sources.add(NAME, source), new WordTable(), new Diagnostics(sources));
        int count = 0;
        while (!lexer.next().is(TokenKind.END)) {
            count++;
        }
        return count;
    }

    /** A stage consumes what the one before it made, so they are timed within whole compiles. */
    @Benchmark
    public Result compile(StageTimes times) {
        Result result = compiler.compile(Options.of("-G", "-w", NAME), files);
        times.add(result.timings());
        return result;
    }
}
