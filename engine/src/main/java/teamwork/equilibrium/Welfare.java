package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.equilibrium.internal.Deviation;
import teamwork.equilibrium.internal.Numerics;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Logs;
import teamwork.game.internal.Outcome;
import teamwork.game.internal.Step;
import teamwork.parallel.internal.Jobs;

/**
 * Finds the profile of most <em>welfare</em>, the sum of the payoffs: {@code σ(G) · Σ freeTime^alpha}. That sum is not concave:
 * with alpha above 1 it pays to load all the work on a few. So this climbs from many starts, by three kinds of move. Two
 * players trade shares while the outcome stays, or all scale their efforts together, or one moves alone. Those moves
 * scan widely and so choose the hill, and then {@link WelfarePeak} finds its top.
 */
public final class Welfare {
    /** Up to this size every set of workers is a start, and every pair trades. */
    private static final int SMALL_TEAM = 8;

    /** Up to this size players also move alone, and there are starts in which some work all their turn. */
    private static final int MEDIUM_TEAM = 16;

    /** Up to this size the best {@link #STARTS_CLIMBED} starts are climbed. A larger team climbs fewer. */
    private static final int LARGE_TEAM = 32;

    private static final int STARTS_CLIMBED = 8;
    private static final int FEWER_STARTS_CLIMBED = 4;
    private static final int MOST_ROUNDS = 40;
    private static final int SCAN_STEPS = 12;

    /** The starts and the first round of a climb only choose a hill, so their moves are refined to this relative tolerance. */
    private static final double ROUGH = 1e-4;

    /** Later rounds use this one, so that they reach the top even where Newton's method does not. */
    private static final double FINE = 1e-8;

    /** Two efforts are one if they differ by no more than this share of the work, and of the free time. */
    private static final double SAME = 1e-9;

    /** An effort this close to 1 is taken for 1. */
    private static final double NEARLY_FULL = 1e-14;

    /** A player who is released from full effort starts again from this one. */
    private static final double RELEASED_EFFORT = 0.1;

    private final Game game;
    private final int size;
    private final TeamWelfare welfare;

    /** Where the climbs so far have ended. */
    private final List<double[]> peaks = new ArrayList<>();

    private record Start(double[] efforts, double logWelfare) {}

    private Welfare(Game game) {
        this.game = game;
        size = game.size();
        welfare = new TeamWelfare(game);
    }

    /** Returns the best profile found, which is at least as good as every equilibrium in the game's {@code solution}. */
    public static Profile optimum(Game game, Solution solution) {
        Welfare search = new Welfare(game);
        double[] best = new double[game.size()];
        for (double[] start : search.bestStarts(solution)) {
            double[] peak = search.climb(start);
            search.peaks.add(peak);
            best = search.welfare.unlessWorse(best, peak);
        }
        return Profile.of(game, game.size() > MEDIUM_TEAM ? search.withFullEffortsReleased(best) : best);
    }

    /**
     * In a large team nobody moves alone, so a player who works their whole turn tends to stay there. This lets each such player in
     * turn start again from little effort, and keeps the top of that hill if it is higher.
     */
    private double[] withFullEffortsReleased(double[] peak) {
        double[] best = peak;
        for (int player = 0; player < size; player++) {
            if (best[player] == 1) {
                double[] released = Efforts.with(best, player, RELEASED_EFFORT);
                best = welfare.better(best, WelfarePeak.near(welfare, released).orElse(released));
            }
        }
        return best;
    }

    /** Returns the starts of most welfare, and then the equilibrium of most welfare, without repeats. */
    private List<double[]> bestStarts(Solution solution) {
        List<Start> starts = new ArrayList<>();
        for (double[] pattern : starts()) {
            double[] efforts = rescaled(pattern, ROUGH);
            starts.add(new Start(efforts, welfare.log(efforts)));
        }
        starts.sort(Comparator.comparingDouble(Start::logWelfare).reversed());
        List<double[]> best = new ArrayList<>();
        for (Start start : starts.subList(
                0, Math.min(size <= LARGE_TEAM ? STARTS_CLIMBED : FEWER_STARTS_CLIMBED, starts.size()))) {
            if (!isAmong(best, start.efforts)) {
                best.add(start.efforts);
            }
        }
        solution.equilibria().stream()
                .filter(profile -> !profile.isRearranged())
                .map(Profile::efforts)
                .max(Comparator.comparingDouble(welfare::log))
                .ifPresent(best::add);
        return best;
    }

    private static boolean isAmong(List<double[]> profiles, double[] efforts) {
        for (double[] other : profiles) {
            boolean same = true;
            for (int i = 0; i < efforts.length && same; i++) {
                same = Math.abs(efforts[i] - other[i]) <= SAME * Math.min(efforts[i], 1 - efforts[i]);
            }
            if (same) {
                return true;
            }
        }
        return false;
    }

    /** Returns patterns of effort, which are yet to be scaled. */
    private List<double[]> starts() {
        List<double[]> starts = new ArrayList<>();
        for (List<Integer> workers : size <= SMALL_TEAM ? everySetOfWorkers() : cheapestSetsOfWorkers()) {
            // With rho below 0, one idle player brings the outcome to 0.
            if (game.rho() > 0 || workers.size() == size) {
                starts.add(equalShares(workers));
                starts.add(equalEfforts(workers));
            }
        }
        if (size <= MEDIUM_TEAM) {
            for (int player = 0; player < size; player++) {
                starts.add(Efforts.with(Efforts.all(size, 0.5), player, 1));
                starts.add(Efforts.with(Efforts.all(size, 1), player, 0.5));
            }
        }
        return starts;
    }

    /** Each number from 1 to {@code 2^size - 1} stands for a set, with a bit for each player who is in it. */
    private List<List<Integer>> everySetOfWorkers() {
        List<List<Integer>> sets = new ArrayList<>();
        for (int bits = 1; bits < 1 << size; bits++) {
            sets.add(BitSet.valueOf(new long[] {bits}).stream().boxed().toList());
        }
        return sets;
    }

    /** Returns the whole team, and then sets about a third smaller each, of those who give up least for their reach. */
    private List<List<Integer>> cheapestSetsOfWorkers() {
        List<Integer> cheapestFirst = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> welfare.logFreeTimeValue(i, 0) - welfare.logReach(i)))
                .toList();
        List<List<Integer>> sets = new ArrayList<>();
        for (int count = size; count > 0; count -= 1 + count / 3) {
            sets.add(cheapestFirst.subList(0, count));
        }
        return sets;
    }

    /** The weakest of the workers works half their turn, and the others match that share. */
    private double[] equalShares(List<Integer> workers) {
        double weakest =
                workers.stream().mapToDouble(i -> welfare.logReach(i)).min().orElseThrow();
        double[] efforts = new double[size];
        for (int i : workers) {
            efforts[i] = welfare.logReach(i) > weakest ? exp(weakest - welfare.logReach(i)) / 2 : 0.5;
        }
        return efforts;
    }

    private double[] equalEfforts(List<Integer> workers) {
        double[] efforts = new double[size];
        for (int i : workers) {
            efforts[i] = 0.5;
        }
        return efforts;
    }

    /** Makes rounds of all three kinds of move, until a round gains next to nothing or meets an earlier climb. */
    private double[] climb(double[] start) {
        double leastGain = size <= SMALL_TEAM ? 1e-14 : 1e-9;
        double[] efforts = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Jobs.checkCancelled();
            double tolerance = round == 0 ? ROUGH : FINE;
            double before = welfare.log(efforts);
            efforts = welfare.better(efforts, traded(efforts, tolerance));
            efforts = welfare.better(efforts, rescaled(efforts, tolerance));
            // Under a step grade, a player who moved alone would only leave the mark.
            if (size <= MEDIUM_TEAM && !(welfare.grade() instanceof Step)) {
                for (int player = 0; player < size; player++) {
                    efforts = welfare.better(efforts, movedAlone(efforts, player, tolerance));
                }
            }
            efforts = welfare.unlessWorse(WelfarePeak.near(welfare, efforts).orElse(efforts), efforts);
            boolean isOnTop = round > 0 && !(welfare.log(efforts) > before + leastGain);
            if (isOnTop || isAmong(peaks, efforts)) {
                break;
            }
        }
        return efforts;
    }

    private double[] movedAlone(double[] efforts, int player, double tolerance) {
        Deviation deviation = Deviation.all(game, efforts)[player];
        double logOthers = welfare.logFreeTimeValue(Efforts.with(efforts, player, 1));
        UnivariateFunction logWelfare =
                effort -> Logs.logSum(logOthers, welfare.logFreeTimeValue(player, effort)) + deviation.logGrade(effort);
        double best = scan(logWelfare, 0, 1, efforts[player], tolerance);
        return Efforts.with(efforts, player, best);
    }

    /** Returns the efforts {@link #scaled} by the best factor. Under a step grade that is one that just reaches a mark. */
    private double[] rescaled(double[] efforts, double tolerance) {
        double largest = 0;
        for (double effort : efforts) {
            largest = effort < 1 ? Math.max(largest, effort) : largest;
        }
        if (largest == 0) {
            return efforts;
        }
        if (welfare.grade() instanceof Step step) {
            return step.marks()
                    .mapToObj(mark -> scaledToMark(efforts, mark))
                    .reduce(welfare::better)
                    .orElseThrow();
        }
        UnivariateFunction logOutcome = logOutcomeByFactor(efforts);
        UnivariateFunction logWelfare = factor -> welfare.log(scaled(efforts, factor), logOutcome.value(factor));
        return scaled(efforts, scan(logWelfare, 0, 1 / largest, 1, tolerance));
    }

    /** The outcome grows in proportion to the efforts, unless one of them is full and so stays. */
    private UnivariateFunction logOutcomeByFactor(double[] efforts) {
        if (StatUtils.max(efforts) == 1) {
            return factor -> Outcome.log(game, scaled(efforts, factor));
        }
        double logOutcome = Outcome.log(game, efforts);
        return factor -> logOutcome + log(factor);
    }

    private double[] scaledToMark(double[] efforts, double mark) {
        // The outcome can flatten out at the mark itself, where rounding would decide whether it ever gets there.
        double nearly = mark * (1 - Step.ROUNDING / 100);
        double least = Arrays.stream(efforts).filter(effort -> effort > 0).min().orElse(1);
        double mostFactor = 1 / Math.max(least, 1e-9);
        return scaled(
                efforts, Numerics.root(factor -> Outcome.of(game, scaled(efforts, factor)) - nearly, 0, mostFactor));
    }

    /** Returns the efforts times a factor, up to 1. A full effort stays full. */
    private static double[] scaled(double[] efforts, double factor) {
        double[] scaled = new double[efforts.length];
        for (int i = 0; i < efforts.length; i++) {
            scaled[i] = efforts[i] == 1 ? 1 : Math.min(efforts[i] * factor, 1);
        }
        return scaled;
    }

    /** Lets every pair of a small team trade. In a larger team each player trades with those 1, 4, 16, … places on. */
    private double[] traded(double[] efforts, double tolerance) {
        double[] traded = efforts.clone();
        int distance = 1;
        while (distance < size) {
            for (int player = 0; player < size; player++) {
                trade(traded, player, (player + distance) % size, tolerance);
            }
            distance = size <= SMALL_TEAM ? distance + 1 : distance * 4;
        }
        return traded;
    }

    /**
     * Changes two players' efforts so that they keep the most free time, while the outcome stays. Their <em>joint</em> term of
     * the outcome, {@code Σ (reach · effort)^rho}, is held fixed, and the <em>split</em> is the first player's part of it.
     */
    private void trade(double[] efforts, int one, int other, double tolerance) {
        double rho = game.rho();
        double logOwn = rho * (welfare.logReach(one) + log(efforts[one]));
        double logJoint = Logs.logSum(logOwn, rho * (welfare.logReach(other) + log(efforts[other])));
        if (!Double.isFinite(logJoint + welfare.logReach(one) + welfare.logReach(other))) {
            return;
        }
        // The split can move until one of the two works their whole turn.
        double whenOneIsFull = Math.min(exp(rho * welfare.logReach(one) - logJoint), 1);
        double whenOtherIsFull = Math.max(1 - exp(rho * welfare.logReach(other) - logJoint), 0);
        double from = rho > 0 ? whenOtherIsFull : whenOneIsFull;
        double to = rho > 0 ? whenOneIsFull : whenOtherIsFull;
        UnivariateFunction value = split -> welfare.freeTimeValue(one, effortFor(one, split, logJoint))
                + welfare.freeTimeValue(other, effortFor(other, 1 - split, logJoint));
        double best = scan(value, from, Math.max(from, to), exp(logOwn - logJoint), tolerance);
        if (value.value(best)
                > welfare.freeTimeValue(one, efforts[one]) + welfare.freeTimeValue(other, efforts[other])) {
            efforts[one] = effortFor(one, best, logJoint);
            efforts[other] = effortFor(other, 1 - best, logJoint);
        }
    }

    /** Returns the effort at which a player makes this part of a joint term. */
    private double effortFor(int player, double part, double logJoint) {
        double effort = exp((log(part) + logJoint) / game.rho() - welfare.logReach(player));
        return effort < 1 - NEARLY_FULL ? effort : 1;
    }

    /** Returns the best of an even scan and the present point, refined between its neighbours. */
    private static double scan(UnivariateFunction f, double from, double to, double present, double tolerance) {
        double spacing = (to - from) / SCAN_STEPS;
        double best = Math.max(from, Math.min(present, to));
        double highest = f.value(best);
        for (int i = 0; i <= SCAN_STEPS; i++) {
            double x = i == SCAN_STEPS ? to : from + i * spacing;
            double value = f.value(x);
            if (value > highest) {
                best = x;
                highest = value;
            }
        }
        double low = Math.max(from, best - spacing);
        double high = Math.min(to, best + spacing);
        // The refinement starts from the middle, since an end can be a small peak beside a higher one.
        double peak = Numerics.peak(f, low, high, (low + high) / 2, tolerance);
        return f.value(peak) > highest ? peak : best;
    }
}
