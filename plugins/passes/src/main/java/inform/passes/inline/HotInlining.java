package inform.passes.inline;

import inform.ir.Instruction;
import inform.ir.Machine;
import inform.ir.Mentions;
import inform.ir.RoutineCode;
import inform.model.Local;
import inform.passes.code.Sizes;
import inform.passes.speed.Budget;
import inform.passes.speed.Heat;
import inform.passes.speed.Weights;
import inform.passes.values.Tidying;
import inform.passes.whole.ProgramAnalysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Inlines the calls that save the most steps for the bytes that they add, as far as a budget goes. */
final class HotInlining {
    /** Setting up a call takes about this many steps, which inlining saves. */
    private static final int SAVED_BY_ANY = 2;

    /** Offers code to stand in place of a call. Several threads may ask at once. */
    interface Source {
        @Nullable
        Offer offer(Instruction call, RoutineCode caller);
    }

    /** A body to inline, and the steps that it saves besides those of the call itself. */
    record Offer(RoutineCode body, double stepsSaved) {}

    private record Site(int index, RoutineCode body, int growth, double worth) {}

    private final ProgramAnalysis analysis;
    private final Machine machine;
    private final Inlining inlining;
    private final Source source;
    private final Heat heat;
    private final Budget budget;

    HotInlining(ProgramAnalysis analysis, Inlining inlining, Source source, double share) {
        this.analysis = analysis;
        this.machine = analysis.machine();
        this.inlining = inlining;
        this.source = source;
        this.heat = new Heat(analysis);
        this.budget = new Budget(analysis, share);
    }

    /** Callees come first, so that what is copied has been improved already. */
    void run() {
        double least = leastWorth();
        for (RoutineCode caller : analysis.calls().calleesFirst()) {
            List<Site> sites = new ArrayList<>(sitesIn(caller));
            sites.removeIf(site -> site.worth() < least);
            // If locals run short, the calls that need few may still fit.
            sites.sort(Comparator.comparingInt(site -> site.body().localNames().size()));
            while (!sites.isEmpty() && !inline(caller, sites)) {
                int most = sites.get(sites.size() - 1).body().localNames().size();
                sites.removeIf(site -> site.body().localNames().size() == most);
            }
        }
    }

    /** The worth of the site at which the budget runs out, if the best are taken first. */
    private double leastWorth() {
        List<Site> all = new ArrayList<>();
        analysis.map(analysis.code().routines(), this::sitesIn).forEach(all::addAll);
        all.sort(Comparator.comparingDouble(site -> -site.worth()));
        int left = budget.left();
        for (Site site : all) {
            left -= site.growth();
            if (left < 0 && site.growth() > 0) {
                return Math.max(budget.leastWorth(), Math.nextUp(site.worth()));
            }
        }
        return budget.leastWorth();
    }

    private List<Site> sitesIn(RoutineCode caller) {
        if (caller.isOpaque() || !analysis.mayChangeFrames() || !Tidying.isThoroughOn(caller)) {
            return List.of();
        }
        List<Site> sites = new ArrayList<>();
        Weights weights = heat.weightsOf(caller);
        Mentions mentions = caller.mentions();
        for (int index = 0; index < mentions.size(); index++) {
            double weight = mentions.isCallee(index) ? weights.at(mentions.place(index)) : 0;
            Instruction call = mentions.instruction(index);
            Offer offer = weight > 0 ? source.offer(call, caller) : null;
            if (offer != null
                    && caller.localNames().size() + offer.body().localNames().size() < Local.LIMIT) {
                int growth = Math.max(0, Sizes.of(offer.body().instructions(), machine) - machine.sizeOf(call));
                double saved = heat.of(caller) * weight * (SAVED_BY_ANY + offer.stepsSaved());
                double worth = growth == 0 ? Double.MAX_VALUE : saved / growth;
                sites.add(new Site(mentions.place(index), offer.body(), growth, worth));
            }
        }
        return sites;
    }

    private boolean inline(RoutineCode caller, List<Site> sites) {
        int before = Sizes.of(caller, machine);
        Map<Integer, RoutineCode> bodies = new HashMap<>();
        sites.forEach(site -> bodies.put(site.index(), site.body()));
        return inlining.attempt(
                caller, () -> Splice.all(caller, bodies), result -> budget.spend(Sizes.of(result, machine) - before));
    }
}
