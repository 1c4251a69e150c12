package inform.i6t;

import inform.spi.Plugin;

/** The service by which a plugin adds commands and values to every template that the compiler reads. */
public interface TemplateExtension extends Plugin, TemplateHandler {}
