package inform.spi;

/** Anything that the compiler finds through {@link java.util.ServiceLoader}. One instance serves many compiles at once. */
public interface Plugin {
    /** What users call it, on the command line and in pipelines. */
    String name();

    /** One line on what it does. */
    String description();
}
