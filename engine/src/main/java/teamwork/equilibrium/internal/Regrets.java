package teamwork.equilibrium.internal;

import static teamwork.game.internal.Elementary.expm1;

import java.util.Optional;
import teamwork.equilibrium.internal.Deviation.Choice;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Grade;

/**
 * The largest share of their best payoff that any player gives up, against two sets of alternatives. One search finds both.
 *
 * @param overEfforts against every effort
 * @param overArms against the learners' arms alone. It can be 0 where the other is large
 */
public record Regrets(double overEfforts, double overArms) {
    /** An arm whose log payoff is higher by no more than this is better by rounding alone. */
    private static final double ROUNDING = 1e-12;

    /** Returns the regrets of some efforts, for learners with this many arms. */
    public static Regrets of(Game game, int arms, double... efforts) {
        OnArms.checkArms(arms);
        Efforts.check(game, efforts);
        Deviation[] deviations = Deviation.all(game, efforts);
        Regrets largest = new Regrets(0, 0);
        for (int player = 0; player < efforts.length; player++) {
            largest = largest.with(deviations[player], arms, efforts[player]);
        }
        return largest;
    }

    /** Returns these regrets, raised to those of one more player. */
    private Regrets with(Deviation deviation, int arms, double effort) {
        if (effort == 0 && deviation.isPowerless()) {
            return this;
        }
        Choice own = deviation.choice(effort);
        Optional<PayoffPeak> peak =
                deviation.grade() instanceof Grade.LogConcave ? PayoffPeak.of(deviation, effort) : Optional.empty();
        if (peak.isEmpty()) {
            double bestArm = new BestArm(deviation, arms).logPayoffOr(own.logPayoff());
            return raisedTo(new BestResponse(deviation).regret(effort), lossToArm(own, bestArm));
        }
        Choice best = deviation.choice(peak.get().effort());
        // Idling is an arm too, and can beat the peak only if the payoff dips on the way there.
        Choice idle = deviation.startsWithALoss() ? deviation.choice(0) : new Choice(0, Double.NEGATIVE_INFINITY);
        if (best.effort() == 0 || idle.logPayoff() >= best.logPayoff()) {
            Choice idling = best.effort() == 0 ? best : idle;
            return raisedTo(deviation.loss(own, idling), lossToArm(own, idling.logPayoff()));
        }
        double regret = deviation.loss(own, best);
        // No arm beats the peak, so the arms of a player with less regret than another's need no look.
        if (regret <= overArms) {
            return this;
        }
        int below = Math.min((int) (best.effort() * (arms - 1)), arms - 2);
        double beside = Math.max(
                deviation.logPayoff(Efforts.ofArm(below, arms)), deviation.logPayoff(Efforts.ofArm(below + 1, arms)));
        return raisedTo(regret, lossToArm(own, Math.max(beside, idle.logPayoff())));
    }

    private static double lossToArm(Choice own, double logPayoffOfArm) {
        return logPayoffOfArm - own.logPayoff() > ROUNDING ? -expm1(own.logPayoff() - logPayoffOfArm) : 0;
    }

    private Regrets raisedTo(double ofEfforts, double ofArms) {
        return new Regrets(Math.max(overEfforts, ofEfforts), Math.max(overArms, ofArms));
    }
}
