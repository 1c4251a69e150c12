package inform.ir;

import inform.model.Routine;

/** The run-time support routines that compiled code may call, by name. A program's own routine wins over ours. */
public interface Veneer {
    /** The routine that reports programming errors. */
    String ERROR_ROUTINE = "RT__Err";

    /** The routine of this name, which may not have been read yet. Safe to call from several threads. */
    Routine routine(String name);
}
