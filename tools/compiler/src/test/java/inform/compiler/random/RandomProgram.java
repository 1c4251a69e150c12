package inform.compiler.random;

import java.util.ArrayList;
import java.util.List;

/** A valid program that prints only what any two compilers must agree on. The seed decides it. */
record RandomProgram(List<Topic> topics, String text) {
    private static final int ROUTINES = 24;

    /**
     * Most programs have one topic, and some have nothing else: whatever a program exposes turns optimisations off,
     * which would hide a failure to notice the next thing.
     */
    static RandomProgram of(Plan plan) {
        Source source = new Source(plan);
        List<Topic> topics = chooseTopics(plan, source.dice);
        source.declareEarly(Source.resource("basics.inf"));
        if (topics.isEmpty() || !source.dice.oneIn(3)) {
            new RandomCode(source).write(topics.isEmpty() ? ROUTINES : source.dice.between(2, ROUTINES / 2));
        }
        for (Topic topic : topics) {
            source.beginStrand();
            topic.write(source);
        }
        source.beginStrand();
        Ballast.write(source);
        return new RandomProgram(topics, source.text());
    }

    /** The promises that its author could make. */
    String assumptions() {
        boolean readsAlphabet = topics.contains(Topic.ALPHABET) || topics.contains(Topic.OTHER_TABLES);
        return "--assume=fixed-properties" + (topics.contains(Topic.ARRAY_SPANS) ? "" : ",separate-arrays")
                + (readsAlphabet ? "" : ",standard-interpreter");
    }

    /** Successive seeds go through every topic, and then have none. */
    private static List<Topic> chooseTopics(Plan plan, Dice dice) {
        List<Topic> others = new ArrayList<>(List.of(Topic.values()));
        int turn = (int) (plan.seed() % (others.size() + 1));
        if (turn == others.size()) {
            return List.of();
        }
        List<Topic> topics = new ArrayList<>(List.of(others.remove(turn)));
        topics.addAll(dice.oneIn(3) ? dice.some(1, 3, others) : List.of());
        return topics;
    }
}
