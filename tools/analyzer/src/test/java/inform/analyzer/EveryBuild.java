package inform.analyzer;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.provider.CsvSource;

/** Supplies a compiler and a machine: each compiler, for each layout of story. */
@Retention(RetentionPolicy.RUNTIME)
@CsvSource({"REFERENCE,Z3", "REFERENCE,Z5", "REFERENCE,GLULX", "I6,Z3", "I6,GLULX"})
@interface EveryBuild {}
