package inform.player.cli;

import inform.analyzer.model.CodeMap;
import inform.analyzer.model.DebugFile;
import inform.player.machine.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a stack, with the source line that each routine had reached. */
final class Backtrace {
    /** How many routines to show at each end of a deep stack. */
    private static final int AT_EACH_END = 12;

    private Backtrace() {}

    static String format(List<Integer> addresses, @Nullable DebugFile debug) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < addresses.size(); i++) {
            if (i < AT_EACH_END || i >= addresses.size() - AT_EACH_END) {
                text.append("\n    at ").append(describe(addresses.get(i), debug));
            } else if (i == AT_EACH_END) {
                text.append("\n    ... ")
                        .append(addresses.size() - 2 * AT_EACH_END)
                        .append(" more");
            }
        }
        return text.toString();
    }

    private static String describe(int address, @Nullable DebugFile debug) {
        CodeMap.Stretch stretch = debug == null ? null : debug.code().at(address);
        if (stretch == null) {
            return Fault.hex(address);
        }
        String original = stretch.original() == null ? "" : ", from " + stretch.original();
        String place = stretch.place().line() == 0 ? "veneer" : stretch.place() + original;
        String host = stretch.host() == stretch.source()
                ? ""
                : ", inlined in " + stretch.host().name();
        return stretch.source().name() + " (" + place + ")" + host;
    }
}
