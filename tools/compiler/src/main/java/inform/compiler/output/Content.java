package inform.compiler.output;

import java.io.IOException;
import java.io.OutputStream;

/** What goes into an output file. */
public interface Content {
    /** Writes it all, leaving the stream open. */
    void writeTo(OutputStream out) throws IOException;
}
