package inform.spi;

import inform.ir.ProgramCode;
import inform.options.Options;

/** Writes programs for one kind of machine. {@code --target} chooses it by name. */
public interface Backend extends Plugin {
    /**
     * The options that a compile for this back end really has, such as those given with {@code -G} added. It is asked
     * before they are checked.
     */
    default Options adapt(Options given) {
        return given;
    }

    /** The machine as this compile's options configure it. Options that it cannot honour are reported as errors. */
    Target open(CompileContext context);

    /** Whether the passes should run. A back end that writes out the program as it was read has no use for them. */
    default boolean wantsPasses() {
        return true;
    }

    /** Writes the output. A back end that opened another's machine overrides this, to write something else for it. */
    default Story emit(ProgramCode code, Target target, CompileContext context) {
        return target.emit(code);
    }
}
