package inform.driver.loading;

import inform.spi.Plugin;

/** A service that a plugin's jar provides, with what its descriptor says of it. */
public record External(Plugin plugin, Declaration declaration, Descriptor descriptor) {}
