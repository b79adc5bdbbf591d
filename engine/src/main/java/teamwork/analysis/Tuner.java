package teamwork.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import teamwork.experiment.Experiment;
import teamwork.experiment.Range;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Study;
import teamwork.experiment.internal.DefaultEpisodes;
import teamwork.learning.Engine;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.parallel.Scheduler;

/**
 * Searches temperatures and {@code rate_k} for the lowest mean effort gap. Each round trains its candidates side by side
 * on the same games and seeds, keeps the best few, and tries new ones closer around them.
 */
public final class Tuner {
    private static final Range TEMPERATURES = new Range(0.02, 3, true);
    private static final Range FINAL_TEMPERATURES = new Range(0.001, 0.3, true);
    private static final Range RATES = new Range(10, 100_000, true);

    /** For each round, the width of the box around a survivor in which new candidates lie, as a share of each range. */
    private static final double[] BOX_WIDTHS = {1, 0.3, 0.12};

    private static final int ROUNDS = BOX_WIDTHS.length;
    private static final int SURVIVORS = 4;
    private static final int MOST_GAMES = 1024;

    /** The winner and the defaults are scored on this many times the runs of one candidate. */
    private static final int FINAL_FACTOR = 4;

    /** The runs that score a candidate, unless the runs are longer than a pair's. */
    private static final int USUAL_RUNS = 64;

    private static final int FEWEST_RUNS = 2;
    private static final int USUAL_CANDIDATES = 32;
    private static final int FEWEST_CANDIDATES = 8;

    /** Settings are cut to the digits that are printed, so that what is pasted is what was scored. */
    private static final MathContext DIGITS = new MathContext(3);

    /** Learner settings, and their mean effort gap with its standard error. */
    public record Score(Learner learner, double gap, double error) {
        /** Returns the score of the runs that have a gap. */
        static Score of(Learner learner, SummaryStatistics gaps) {
            double error = gaps.getN() < 2 ? Double.NaN : gaps.getStandardDeviation() / Math.sqrt((double) gaps.getN());
            return new Score(learner, gaps.getMean(), error);
        }
    }

    /**
     * What a search found. Both scores come from the same runs, on random streams that the search never used.
     *
     * @param runs the runs behind each score. A game in which the solver found no equilibrium has no gap, and is left out
     */
    public record Outcome(Schedule schedule, Score tuned, Score defaults, int runs) {
        /** Returns whether the tuned gap is below that of the defaults by more than two standard errors. */
        public boolean isClearGain() {
            return defaults.gap - tuned.gap > 2 * Math.hypot(tuned.error, defaults.error);
        }
    }

    /** A learner, and its place in the unit cube of temperature, final temperature and {@code rate_k}. */
    private record Candidate(double[] position, Learner learner) {}

    private final Engine engine;
    private final Scheduler scheduler;

    /** The games in a fixed random order, so that a round that plays only some of them gets a fair sample. */
    private final List<Scenario> games;

    private final Schedule schedule;

    /** The first replicate that none of the games uses. All count on from it, so two copies of a game never share a run. */
    private final int firstFreeReplicate;

    /**
     * Prepares a search on the games of a study, or on 1,024 of them if it has more.
     *
     * @throws IllegalArgumentException unless all the games have softmax learners who are alike, and share a schedule
     */
    public Tuner(Study study, Engine engine, Scheduler scheduler) {
        study.requireOnePhase("tuning");
        this.engine = engine;
        this.scheduler = scheduler;
        games = shuffledGames(study);
        firstFreeReplicate = games.stream()
                .mapToInt(scenario -> scenario.first().replicate() + scenario.replicates())
                .max()
                .orElseThrow(() -> new IllegalArgumentException("the study has no games"));
        schedule = games.get(0).schedule();
        if (games.stream().anyMatch(scenario -> scenario.learner().policy() != Policy.SOFTMAX)
                || study.bounds().ownSettings()) {
            throw new IllegalArgumentException(
                    "tune searches one setting for all players of the softmax policy; leave out policy and the players' own settings");
        }
        if (games.stream().anyMatch(scenario -> scenario.schedule() != schedule)) {
            throw new IllegalArgumentException("the study mixes schedules, but tune searches one at a time");
        }
    }

    private static List<Scenario> shuffledGames(Study study) {
        LongStream places = study.games() <= MOST_GAMES
                ? LongStream.range(0, study.games())
                : new Random(1).longs(MOST_GAMES, 0, study.games());
        List<Scenario> games = new ArrayList<>(places.mapToObj(study::scenario).toList());
        Collections.shuffle(games, new Random(1));
        return games;
    }

    /** Returns how many runs to score a candidate on. Longer runs get fewer, so that a large team takes no more episodes than a pair. */
    public int suitedRuns() {
        return (int) Math.max(FEWEST_RUNS, Math.round(affordableRuns()));
    }

    /** Returns how many candidates to try in a round. They are fewer only once the runs cannot be. */
    public int suitedCandidates() {
        return (int) Math.max(FEWEST_CANDIDATES, USUAL_CANDIDATES * Math.min(affordableRuns() / FEWEST_RUNS, 1));
    }

    private double affordableRuns() {
        double episodes = games.stream()
                .mapToDouble(game -> game.learner().episodes())
                .average()
                .orElseThrow();
        return USUAL_RUNS * Math.min(DefaultEpisodes.LEAST / episodes, 1);
    }

    /**
     * Searches, and then scores the winner and the defaults afresh.
     *
     * @param candidates how many settings each round tries
     * @param runs how many runs score each of them
     * @param progress gets the share of the search that is done
     */
    public Outcome search(int candidates, int runs, DoubleConsumer progress) {
        if (runs < 1) {
            throw new IllegalArgumentException("runs is " + runs + ", but must be 1 or more");
        }
        Learner defaults = Learner.of(schedule);
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(3);
        // The defaults enter the first round. Should they survive, new candidates are tried around the middle of the
        // ranges.
        List<Candidate> survivors = List.of(new Candidate(new double[] {0.5, 0.5, 0.5}, defaults));
        for (int round = 0; round < ROUNDS; round++) {
            List<Candidate> field = new ArrayList<>(survivors);
            while (field.size() < candidates) {
                Candidate parent = survivors.get(field.size() % survivors.size());
                double[] point = sobol.nextVector();
                field.add(candidateAt(round == 0 ? point : inBoxAround(parent, BOX_WIDTHS[round], point)));
            }
            survivors =
                    bestOf(field, gaps(field.stream().map(Candidate::learner).toList(), runs, round, progress));
        }
        Learner tuned = survivors.get(0).learner;
        List<SummaryStatistics> gaps = gaps(List.of(tuned, defaults), runs * FINAL_FACTOR, ROUNDS, progress);
        int runsWithAGap = (int) gaps.get(0).getN();
        return new Outcome(schedule, Score.of(tuned, gaps.get(0)), Score.of(defaults, gaps.get(1)), runsWithAGap);
    }

    /** Maps a point of the unit cube into a box of some width around a candidate, but not out of the cube. */
    private static double[] inBoxAround(Candidate centre, double width, double[] point) {
        double[] position = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            position[i] = Math.max(0, Math.min(centre.position[i] + (point[i] - 0.5) * width, 1));
        }
        return position;
    }

    private Candidate candidateAt(double[] position) {
        double first = valueAt(TEMPERATURES, position[0]);
        double last = schedule == Schedule.CONSTANT ? first : valueAt(FINAL_TEMPERATURES, position[1]);
        double rateK = valueAt(RATES, position[2]);
        return new Candidate(
                position, Learner.of(schedule).withTemperatures(first, last).withRateK(rateK));
    }

    private static double valueAt(Range range, double share) {
        return new BigDecimal(range.at(share, 1), DIGITS).doubleValue();
    }

    /** Returns the few candidates of lowest mean gap, the best first. */
    private static List<Candidate> bestOf(List<Candidate> field, List<SummaryStatistics> gaps) {
        return IntStream.range(0, field.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> gaps.get(i).getMean()))
                .limit(SURVIVORS)
                .map(field::get)
                .toList();
    }

    /** Trains every learner on the same runs, which no other round uses, and returns each learner's gaps. */
    private List<SummaryStatistics> gaps(List<Learner> learners, int runs, int round, DoubleConsumer progress) {
        int count = learners.size();
        // The learners of one game lie together, so that it is solved once.
        Study study = Study.of(runs * count, index -> turn(round * runs + index / count, learners.get(index % count)));
        List<SummaryStatistics> gaps =
                Stream.generate(SummaryStatistics::new).limit(count).toList();
        Consumer<Row> addGap = row -> {
            double gap = row.get(StandardColumns.GAP);
            if (!Double.isNaN(gap)) {
                gaps.get((int) (row.get(StandardColumns.GAME) % count)).addValue(gap);
            }
        };
        DoubleConsumer runsDone = done -> progress.accept(Math.min((round + done / (double) study.runs()) / ROUNDS, 1));
        Experiment.of(study).on(engine).on(scheduler).run(block -> block.forEachRow(addGap), runsDone);
        return gaps;
    }

    /** Returns one run under a candidate's settings. Each turn plays the next game, as a replicate that nothing else uses. */
    private Scenario turn(int turn, Learner settings) {
        Run own = games.get(turn % games.size()).first();
        Learner learner = own.learner()
                .withTemperatures(settings.temperature(), settings.finalTemperature())
                .withRateK(settings.rateK());
        Run run = new Run(own.game(), learner, own.seed(), firstFreeReplicate + turn);
        return new Scenario("", schedule, run, 1);
    }
}
