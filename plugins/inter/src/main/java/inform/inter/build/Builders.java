package inform.inter.build;

import inform.inter.check.Placed;
import java.util.List;

/** The parts that build a program's data, joined up. Its functions are built with their help. */
final class Builders {
    final Site site;
    final Symbols symbols;
    final Words words;
    final Terms terms;
    final Kinds kinds;
    final Constants constants;
    final Lists lists;
    final Properties properties;
    final GameObjects objects;
    final PropertyTables tables;

    Builders(Site site, List<Placed> lines) {
        this.site = site;
        symbols = new Symbols(site, lines);
        words = new Words(site);
        terms = new Terms(site, symbols, words);
        kinds = new Kinds(site, symbols, lines);
        constants = new Constants(site, symbols, terms);
        lists = new Lists(site, symbols, terms);
        properties = new Properties(site, symbols, terms, kinds);
        objects = new GameObjects(site, symbols, terms, properties);
        tables = new PropertyTables(site, symbols, terms, kinds, properties);
    }
}
