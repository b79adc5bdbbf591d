package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.util.FastMath;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Logs;
import teamwork.game.internal.Step;
import teamwork.parallel.Scheduler;

/**
 * The profile that maximises the sum of payoffs. That sum is not concave: with alpha above 1 it pays to load all the
 * work on a few. So this is a local search from many starts, by moves that follow the ridges of the outcome: two players
 * trade shares while the outcome stays, all scale their efforts together, or one moves alone.
 */
public final class Welfare {
    /** Up to this size every set of workers is a start, and every pair trades. */
    private static final int SMALL_TEAM = 8;

    private static final int STARTS_CLIMBED = 8;
    private static final int MAX_ROUNDS = 40;
    private static final int SCAN_POINTS = 12;

    private final Game game;
    private final int size;
    private final boolean step;
    private final double[] logReach;

    /** Each player's value of a free turn, as a share of the largest. */
    private final double[] worth;

    private Welfare(Game game) {
        this.game = game;
        size = game.size();
        step = Grade.of(game.evaluation()) instanceof Step;
        logReach = IntStream.range(0, size)
                .mapToDouble(i -> Numerics.logReach(game, i))
                .toArray();
        double[] logWorth = game.players().stream()
                .mapToDouble(player -> player.alpha() * FastMath.log(player.leisure() * game.turn()))
                .toArray();
        double largest = Arrays.stream(logWorth).max().orElseThrow();
        worth = Arrays.stream(logWorth).map(x -> FastMath.exp(x - largest)).toArray();
    }

    /** Returns the best profile found, which is at least as good as every equilibrium in the game's {@code solution}. */
    public static Profile optimum(Game game, Solution solution) {
        Welfare search = new Welfare(game);
        Comparator<double[]> byWelfare = Comparator.comparingDouble(search::logWelfare);
        List<double[]> starts = new ArrayList<>(search.starts());
        starts.sort(byWelfare.reversed());
        starts.subList(Math.min(starts.size(), search.size > SMALL_TEAM * 4 ? 1 : STARTS_CLIMBED), starts.size())
                .clear();
        solution.equilibria().stream()
                .filter(profile -> !profile.rearranged)
                .map(Profile::efforts)
                .max(byWelfare)
                .ifPresent(starts::add);
        double[] best = new double[game.size()];
        for (double[] start : starts) {
            best = search.better(best, search.climb(start));
        }
        return Profile.of(game, best);
    }

    private double logWelfare(double[] efforts) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += freeTimeValue(i, efforts[i]);
        }
        return FastMath.log(sum) + game.evaluation().logGrade(game.outcome(efforts));
    }

    private double freeTimeValue(int player, double effort) {
        return worth[player] * FastMath.pow(1 - effort, game.player(player).alpha());
    }

    private double[] better(double[] held, double[] offered) {
        return logWelfare(offered) > logWelfare(held) + 1e-15 ? offered : held;
    }

    /** Sets of workers, with equal contributions and with equal efforts. Large teams try their cheapest workers. */
    private List<double[]> starts() {
        List<List<Integer>> crews = new ArrayList<>();
        Comparator<Integer> cheapestFirst = Comparator.comparingDouble(i -> FastMath.log(worth[i]) - logReach[i]);
        List<Integer> all =
                IntStream.range(0, size).boxed().sorted(cheapestFirst).toList();
        for (int set = 1; size <= SMALL_TEAM && set < 1 << size; set++) {
            int members = set;
            crews.add(all.stream().filter(i -> (members >> i & 1) == 1).toList());
        }
        for (int count = size; size > SMALL_TEAM && count > 0; count -= 1 + count / 3) {
            crews.add(all.subList(0, count));
        }
        List<double[]> starts = new ArrayList<>();
        for (List<Integer> crew : crews) {
            if (game.rho() > 0 || crew.size() == size) {
                double weakest =
                        crew.stream().mapToDouble(i -> logReach[i]).min().orElseThrow();
                double[] matched = new double[size];
                double[] equal = new double[size];
                for (int i : crew) {
                    matched[i] = logReach[i] > weakest ? FastMath.exp(weakest - logReach[i]) / 2 : 0.5;
                    equal[i] = 0.5;
                }
                starts.add(rescale(matched));
                starts.add(rescale(equal));
            }
        }
        // One player gives up all free time, or all but one do.
        for (int i = 0; i < size && size <= SMALL_TEAM * 2; i++) {
            for (double[] pair : new double[][] {{1, 0.5}, {0.5, 1}}) {
                double[] efforts = new double[size];
                Arrays.fill(efforts, pair[1]);
                efforts[i] = pair[0];
                starts.add(rescale(efforts));
            }
        }
        return starts;
    }

    private double[] climb(double[] start) {
        double[] efforts = start;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Scheduler.checkCancelled();
            double before = logWelfare(efforts);
            double[] traded = efforts.clone();
            for (int distance = 1; distance < size; distance = size <= SMALL_TEAM ? distance + 1 : distance * 4) {
                for (int i = 0; i < size; i++) {
                    trade(traded, i, (i + distance) % size);
                }
            }
            efforts = better(efforts, traded);
            efforts = better(efforts, rescale(efforts));
            for (int i = 0; i < size && size <= SMALL_TEAM * 2 && !step; i++) {
                efforts = better(efforts, moveAlone(efforts, i));
            }
            if (!(logWelfare(efforts) > before + (size <= SMALL_TEAM ? 1e-14 : 1e-7))) {
                break;
            }
        }
        return efforts;
    }

    private double[] moveAlone(double[] efforts, int player) {
        DoubleFunction<double[]> moved = effort -> {
            double[] copy = efforts.clone();
            copy[player] = effort;
            return copy;
        };
        return moved.apply(scan(effort -> logWelfare(moved.apply(effort)), 0, 1, efforts[player]));
    }

    /** Scales the efforts below 1 by the best common factor. Under the step grade that is the one that just passes. */
    private double[] rescale(double[] efforts) {
        double largest = Arrays.stream(efforts).filter(a -> a < 1).max().orElse(0);
        double least = Arrays.stream(efforts).filter(a -> a > 0).min().orElse(1);
        if (largest == 0) {
            return efforts;
        }
        DoubleFunction<double[]> scaled = factor -> Arrays.stream(efforts)
                .map(a -> a == 1 ? 1 : Math.min(a * factor, 1))
                .toArray();
        if (Grade.of(game.evaluation()) instanceof Step steps) {
            return steps.marks()
                    .mapToObj(mark -> scaled.apply(
                            Numerics.root(x -> game.outcome(scaled.apply(x)) - mark, 0, 1 / Math.max(least, 1e-9))))
                    .reduce(this::better)
                    .orElseThrow();
        }
        return scaled.apply(scan(factor -> logWelfare(scaled.apply(factor)), 0, 1 / largest, 1));
    }

    /** Splits the two players' joint term of the outcome anew. */
    private void trade(double[] efforts, int one, int other) {
        double rho = game.rho();
        double own = rho * (logReach[one] + FastMath.log(efforts[one]));
        double joint = Logs.logSum(own, rho * (logReach[other] + FastMath.log(efforts[other])));
        if (!Double.isFinite(joint + logReach[one] + logReach[other])) {
            return;
        }
        double fullOne = FastMath.exp(rho * logReach[one] - joint);
        double fullOther = FastMath.exp(rho * logReach[other] - joint);
        double from = rho > 0 ? Math.max(1 - fullOther, 0) : Math.min(fullOne, 1);
        double to = rho > 0 ? Math.min(fullOne, 1) : Math.max(1 - fullOther, 0);
        UnivariateFunction value = split -> freeTimeValue(one, effortFor(one, split, joint))
                + freeTimeValue(other, effortFor(other, 1 - split, joint));
        double split = scan(value, from, Math.max(from, to), FastMath.exp(own - joint));
        if (value.value(split) > freeTimeValue(one, efforts[one]) + freeTimeValue(other, efforts[other])) {
            efforts[one] = effortFor(one, split, joint);
            efforts[other] = effortFor(other, 1 - split, joint);
        }
    }

    private double effortFor(int player, double split, double joint) {
        double effort = FastMath.exp((FastMath.log(split) + joint) / game.rho() - logReach[player]);
        return effort < 1 - 1e-14 ? effort : 1;
    }

    /** The best of an even scan and the present point, refined between its neighbours. */
    private static double scan(UnivariateFunction f, double from, double to, double present) {
        double spacing = (to - from) / SCAN_POINTS;
        double best = Math.max(from, Math.min(present, to));
        double highest = f.value(best);
        for (int i = 0; i <= SCAN_POINTS; i++) {
            double x = i == SCAN_POINTS ? to : from + i * spacing;
            double value = f.value(x);
            if (value > highest) {
                best = x;
                highest = value;
            }
        }
        double low = Math.max(from, best - spacing);
        double high = Math.min(to, best + spacing);
        // From the middle, since an end can be a small peak beside a higher one.
        double peak = Numerics.peak(f, low, high, (low + high) / 2, 1e-8);
        return f.value(peak) > highest ? peak : best;
    }
}
