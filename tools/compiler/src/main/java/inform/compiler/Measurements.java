package inform.compiler;

import inform.driver.Result;
import inform.options.LongOption;
import inform.options.Options;
import inform.options.Switch;
import inform.options.Trace;
import inform.source.SourceFile;
import inform.source.SourceMap;
import java.io.PrintWriter;
import java.util.Map;

/** Prints what the options ask to know about the work of a compile: its files, time and memory. */
final class Measurements {
    private static final int LINES_PER_MARK = 100;
    private static final int ROW_WIDTH = 24;
    private static final long BYTES_PER_KILOBYTE = 1024;

    private final PrintWriter out;
    private final Result result;

    Measurements(PrintWriter out, Result result) {
        this.out = out;
        this.result = result;
    }

    void print(long writingNanos, long totalNanos) {
        Options options = result.options();
        if (options.on(Switch.HASH_MARKS)) {
            printHashMarks();
        }
        if (options.trace(Trace.FILES) > 0) {
            printFiles();
        }
        if (options.trace(Trace.MEM) > 0) {
            Runtime runtime = Runtime.getRuntime();
            out.println("Memory:");
            printRow("in use", (runtime.totalMemory() - runtime.freeMemory()) / BYTES_PER_KILOBYTE + " kB");
            printRow("allowed", runtime.maxMemory() / BYTES_PER_KILOBYTE + " kB");
        }
        if (options.has(LongOption.TIMINGS)) {
            out.println("Timings:");
            for (Map.Entry<String, Long> stage : result.timings().entrySet()) {
                printRow(stage.getKey(), Durations.millis(stage.getValue()));
            }
            printRow("write", Durations.millis(writingNanos));
            printRow("total", Durations.millis(totalNanos));
        }
    }

    private void printHashMarks() {
        int lines = 0;
        for (SourceFile file : result.sources().files()) {
            lines += file.isVeneer() ? 0 : file.lineCount();
        }
        out.println("#".repeat(lines / LINES_PER_MARK));
    }

    private void printFiles() {
        SourceMap sources = result.sources();
        for (SourceFile file : sources.files()) {
            if (!file.isVeneer()) {
                int from = file.includedAt();
                String includer = from == SourceMap.NOWHERE ? "" : ", included at " + sources.locate(from);
                out.println("Read \"" + file.name() + "\" (" + file.length() + " bytes)" + includer);
            }
        }
    }

    private void printRow(String label, String value) {
        out.println("  " + label + " ".repeat(Math.max(1, ROW_WIDTH - label.length() - value.length())) + value);
    }
}
