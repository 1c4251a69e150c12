package inform.c;

import inform.image.MemoryImage;
import inform.image.ObjectFormat;
import inform.source.SourceMap;

/** What the writers of all the routines share. */
record Unit(MemoryImage image, ObjectFormat objects, CallGraph graph, SourceMap sources) {}
