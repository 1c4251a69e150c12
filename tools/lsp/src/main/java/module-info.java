import org.jspecify.annotations.NullMarked;

/** The i6-lsp command: a language server that stands on the compiler's front end. */
@NullMarked
module inform.lsp {
    requires inform.driver;
    requires inform.lexer;
    requires com.google.gson;
    requires java.logging;
    requires java.xml;
    requires jdk.unsupported; // Gson needs it for those of LSP4J's classes that have no empty constructor.
    requires org.eclipse.lsp4j;
    requires org.eclipse.lsp4j.jsonrpc;
    requires static org.jspecify;
}
