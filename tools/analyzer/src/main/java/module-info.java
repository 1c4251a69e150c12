import org.jspecify.annotations.NullMarked;

/** The i6-analyze command. It reads debug files and story files, and knows nothing of the compiler. */
@NullMarked
module inform.analyzer {
    requires static org.jspecify;
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.xml;
    requires info.picocli;
    requires java.xml;
    requires org.jgrapht.core;

    opens inform.analyzer.cli to
            info.picocli;
}
