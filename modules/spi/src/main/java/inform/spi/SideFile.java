package inform.spi;

import inform.options.PathOption;
import java.io.IOException;
import java.io.OutputStream;

/** A file that goes with a story, such as the debug file. It is written on demand, since it may be large. */
public interface SideFile {
    /** The option that names the file. */
    PathOption destination();

    void writeTo(OutputStream out) throws IOException;
}
