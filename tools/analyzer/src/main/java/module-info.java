import org.jspecify.annotations.NullMarked;

/** The i6-analyze command. It reads debug files, stories and profiles, and shares only opcodes with the compiler. */
@NullMarked
module inform.analyzer {
    requires static org.jspecify;
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.xml;
    // ELK uses Guava, but has no descriptor in which to say so.
    requires com.google.common;
    requires info.picocli;
    requires inform.opcodes;
    requires inform.profile;
    requires java.xml;
    requires org.eclipse.elk.alg.layered;
    requires org.eclipse.elk.core;
    requires org.eclipse.elk.graph;
    requires org.eclipse.emf.common;
    requires org.eclipse.emf.ecore;
    requires org.jgrapht.core;

    exports inform.analyzer.debug to
            inform.player;
    exports inform.analyzer.model to
            inform.player;

    opens inform.analyzer.cli to
            info.picocli;
}
