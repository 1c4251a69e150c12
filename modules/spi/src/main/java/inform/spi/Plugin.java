package inform.spi;

import java.util.Map;

/** Anything that the compiler finds through {@link java.util.ServiceLoader}. One instance serves many compiles at once. */
public interface Plugin {
    /** The version of these interfaces, which a plugin's descriptor names. Plugins for earlier versions still load. */
    int INTERFACE_VERSION = 1;

    /** What users call it, on the command line and in pipelines. */
    String name();

    /** One line on what it does. */
    String description();

    /**
     * Returns a plugin of the same kind that has these options, leaving this one as it is. It is called before use, if
     * there are any options: the descriptor's defaults, overridden by a pipeline's and then by the command line's.
     *
     * @throws IllegalArgumentException to refuse them, with a reason for the user
     */
    default Plugin configured(Map<String, String> options) {
        throw new IllegalArgumentException("it takes no options");
    }
}
