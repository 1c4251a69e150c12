package inform.driver.loading;

import inform.driver.PluginOption;
import java.util.List;

/**
 * What a descriptor says of one service.
 *
 * @param replaces whether it may stand in for a built-in one of the same name
 * @param before the services of its kind that it must precede
 * @param after those that it must follow
 */
public record Declaration(
        Kind kind,
        String name,
        boolean replaces,
        List<String> before,
        List<String> after,
        List<PluginOption> options) {}
