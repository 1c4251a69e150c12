package inform.source;

/**
 * The place in some other source from which Inform code was generated, as {@code Origsource} says.
 *
 * @param file the other source's name
 * @param line its line, or 0 if not given
 * @param column its column, or 0 if not given
 */
public record Origin(String file, int line, int column) {}
