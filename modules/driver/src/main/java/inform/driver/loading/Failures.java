package inform.driver.loading;

import inform.driver.PluginException;
import inform.source.Crashes;
import inform.source.Diagnostic;
import inform.source.Note;
import inform.source.Problem;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the plugin behind an exception. The stack trace tells, whichever thread ran it and whatever was called. */
public final class Failures {
    private Failures() {}

    /** The error to report for what was thrown while these plugins were loaded. */
    public static Diagnostic describe(Throwable thrown, List<PluginLayer> layers, PrintWriter log) {
        if (thrown instanceof PluginException explained) {
            return explained.diagnostic();
        }
        Diagnostic general = Crashes.describe(thrown, log);
        Throwable cause = rootCauseOf(thrown);
        StackTraceElement[] frames = Stream.of(cause, thrown)
                .flatMap(each -> Stream.of(each.getStackTrace()))
                .toArray(StackTraceElement[]::new);
        List<Descriptor> loaded = new ArrayList<>();
        layers.forEach(layer -> loaded.addAll(layer.descriptors().values()));
        for (StackTraceElement frame : frames) {
            for (PluginLayer layer : layers) {
                Descriptor culprit = layer.descriptors().get(frame.getModuleName());
                if (culprit != null) {
                    String place = frame.getClassName() + ", line " + frame.getLineNumber();
                    return Diagnostic.of(
                            Problem.PLUGIN_FAILED, "Plugin " + culprit + " failed in " + place + ": " + cause);
                }
            }
        }
        // A plugin may have left the program in a state that the compiler tripped over later.
        Note[] suspects = loaded.stream()
                .map(each -> Note.of("plugin " + each + " is loaded, and may be the cause"))
                .toArray(Note[]::new);
        return new PluginException(general.problem(), general.message(), suspects).diagnostic();
    }

    static Throwable rootCauseOf(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }
}
