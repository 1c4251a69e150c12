package inform.spi;

/** Writes programs for one kind of machine. {@code --target} chooses it by name. */
public interface Backend extends Plugin {
    /** The machine as this compile's options configure it. Options that it cannot honour are reported as errors. */
    Target open(CompileContext context);
}
