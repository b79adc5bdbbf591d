package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.log;

import java.util.Optional;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Logs;
import teamwork.game.internal.Outcome;
import teamwork.game.internal.Step;

/**
 * Newton's method for the top of the hill of welfare that a profile is already on. Players who idle or work their whole turn
 * stay so, except that with alpha below 1 the last moment of free time is always worth keeping. Each of the others gives up as much for a little more outcome as the team gains by it:
 *
 * <pre>
 * alpha · value · a / (1 - a) = E · share · Σ value
 * </pre>
 *
 * <p>Here a is the effort, {@code value} is {@code freeTime^alpha}, the worth of all the player's free time, and E is the grade's
 * {@linkplain Grade elasticity}. So they all have one <em>price</em>, {@code log(alpha · value · a / (1 - a) / share)}, and that is
 * {@code log(E · Σ value)}. Under a step grade the price is instead whatever keeps G on its mark. The unknowns are the price and the
 * log odds t of each effort.
 */
final class WelfarePeak {
    private static final int MOST_STEPS = 20;

    /** A step squares the error, so after one this small only rounding is left. */
    private static final double CONVERGED = 1e-8;

    /** Far from the top the tangents mislead, so a log odds moves by no more than this in a step, plus its distance from 0. */
    private static final double MOST_MOVE = 2;

    /** A player who starts to keep some free time starts with these log odds. */
    private static final double NEARLY_FULL = 20;

    private final TeamWelfare welfare;
    private final Game game;
    private final double[] efforts;

    /** These keep the digits of a free time that is too short to show in the effort. They are infinite for those who stay. */
    private final double[] logOdds;

    /** For each player, the log of what their free time is worth. */
    private final double[] logValue;

    /** Under a step grade, the log of the mark to stay on. */
    private final double logMark;

    /** For each player who can move, their own price. */
    private final double[] price;

    /** For each player, how far t must move to raise their price by 1 while G stays. */
    private final double[] give;

    private WelfarePeak(TeamWelfare welfare, double[] start) {
        this.welfare = welfare;
        game = welfare.game();
        efforts = new double[start.length];
        logMark = welfare.grade() instanceof Step step ? log(step.nearestMark(Outcome.of(game, start))) : Double.NaN;
        price = new double[start.length];
        give = new double[start.length];
        logOdds = new double[start.length];
        logValue = new double[start.length];
        for (int i = 0; i < start.length; i++) {
            boolean startsToKeep = start[i] == 1 && game.player(i).alpha() < 1;
            setLogOdds(i, startsToKeep ? NEARLY_FULL : log(start[i] / (1 - start[i])));
        }
    }

    private void setLogOdds(int player, double t) {
        logOdds[player] = t;
        efforts[player] = Double.isFinite(t) ? Math.min(Logs.logistic(t), Math.nextDown(1.0)) : Logs.logistic(t);
        logValue[player] =
                welfare.logFreeTimeValue(player, 0) - game.player(player).alpha() * Logs.softplus(t);
    }

    /** Returns the efforts at which the steps converge, if they do. That may be a saddle, so the caller must compare. */
    static Optional<double[]> near(TeamWelfare welfare, double[] start) {
        WelfarePeak peak = new WelfarePeak(welfare, start);
        double move = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && move > CONVERGED; step++) {
            move = peak.step();
        }
        return move <= CONVERGED ? Optional.of(peak.efforts) : Optional.empty();
    }

    /** Takes a step, and returns its largest move. */
    private double step() {
        double rho = game.rho();
        double logOutcome = Outcome.log(game, efforts);
        double values = 0;
        for (double log : logValue) {
            values += exp(log);
        }
        // If all move to a price p, then log G and log Σ value each move by p · slope - offset.
        double outcomeSlope = 0;
        double outcomeOffset = 0;
        double valuesSlope = 0;
        double valuesOffset = 0;
        for (int i = 0; i < efforts.length; i++) {
            double effort = efforts[i];
            if (Double.isFinite(logOdds[i])) {
                double alpha = game.player(i).alpha();
                double logShare = rho * (welfare.logReach(i) + log(effort) - logOutcome);
                price[i] = log(alpha) + logValue[i] + logOdds[i] - logShare;
                give[i] = 1 / (1 - alpha * effort - rho * (1 - effort));
                double outcomeByPrice = exp(logShare) * (1 - effort) * give[i];
                double valuesByPrice = -alpha * effort * exp(logValue[i]) / values * give[i];
                outcomeSlope += outcomeByPrice;
                outcomeOffset += outcomeByPrice * price[i];
                valuesSlope += valuesByPrice;
                valuesOffset += valuesByPrice * price[i];
            }
        }
        if (welfare.grade() instanceof Step) {
            return moveTo((logMark - logOutcome + outcomeOffset) / outcomeSlope);
        }
        // As G rises every share falls, which raises each price by rho times as much. So the team's price counts as
        // lower.
        Grade.Tangent tangent = welfare.grade().tangent(logOutcome);
        double teamPrice = tangent.logElasticity() + log(values);
        double byOutcome = tangent.elasticitySlope() - rho;
        return moveTo(
                (teamPrice - byOutcome * outcomeOffset - valuesOffset) / (1 - byOutcome * outcomeSlope - valuesSlope));
    }

    private double moveTo(double commonPrice) {
        double largest = 0;
        for (int i = 0; i < efforts.length; i++) {
            if (Double.isFinite(logOdds[i])) {
                double move = give[i] * (commonPrice - price[i]);
                double most = MOST_MOVE + Math.abs(logOdds[i]);
                setLogOdds(i, logOdds[i] + Math.max(-most, Math.min(move, most)));
                largest = Math.max(largest, Math.abs(move));
            }
        }
        return largest;
    }
}
