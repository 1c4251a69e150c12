package inform.compiler.output;

import java.io.File;
import java.io.IOException;

/** Where outputs go, and on whose terms. The defaults are those of this process. */
public interface Destinations {
    /** Returns the file that a path in the options stands for. */
    default File locate(String path) {
        return new File(path);
    }

    /** Is given each new file before anything is written in it. */
    default void created(File file) throws IOException {}

    /** Is asked at the last moment whether the outputs are to take their real names. */
    default boolean wantsOutputs() {
        return true;
    }
}
