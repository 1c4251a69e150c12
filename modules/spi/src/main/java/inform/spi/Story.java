package inform.spi;

import java.util.List;

/**
 * What a back end made.
 *
 * @param extension of the story's file name, without the dot
 */
public record Story(byte[] bytes, String extension, List<SideFile> sideFiles) {}
