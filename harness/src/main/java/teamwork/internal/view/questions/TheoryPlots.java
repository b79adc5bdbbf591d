package teamwork.internal.view.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Theory;
import teamwork.equilibrium.internal.Curves;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.game.TaskType;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Words;

/** The figures of one game's theory. Curves that coincide because players are equal are drawn once, and listed each in the CSV file. */
final class TheoryPlots {
    static final int MOST_CURVES = 6;

    private static final int POINTS = 400;

    /** Marks that are nearer to each other than this share of an axis overlap. */
    private static final double MARK_WIDTH = 0.03;

    /** Efforts or outcomes that differ by less than this differ only by the solver's rounding. */
    private static final double ROUNDING = 1e-6;

    /** The names in the figures' CSV files, which the drawings spell out. */
    private static final String OUTCOME = "team outcome G";

    private static final String REPLACED = "outcome of the replacements";
    private static final String SHARE = "share of the outcome";

    /** What one player does in an equilibrium, with the effort in units of {@link #ROUNDING}. */
    private record Part(Player player, long effort) {}

    private final Game game;
    private final Curves curves;
    private final List<Profile> equilibria;
    private final double[] fixedPoints;

    /** The highest outcome at which the aggregate replacement function is drawn. */
    private final double top;

    TheoryPlots(Game game, List<Profile> equilibria) {
        this.game = game;
        this.equilibria = equilibria;
        curves = new Curves(game);
        fixedPoints =
                equilibria.stream().mapToDouble(Profile::outcome).distinct().toArray();
        double highest = Arrays.stream(fixedPoints).max().orElse(0);
        top = highest > 0 ? 1.4 * highest : game.bestOutcome();
    }

    /** Returns the equilibria that have a curve. Up to rho = 1, one curve serves for them all. */
    private List<Profile> withCurves() {
        return equilibria.stream()
                .limit(game.taskType() == TaskType.DISJUNCTIVE ? MOST_CURVES : 1)
                .toList();
    }

    /** Draws the aggregate replacement function against the identity, which it crosses at each equilibrium. */
    Figure aggregate(String id) {
        // A curve that runs far above the others is cut, so that it does not flatten them.
        List<Series> drawn = mergedCurves(0, top, 2 * top);
        boolean nearsZero = drawn.stream().anyMatch(curve -> curve.y()[0] < MARK_WIDTH * top);
        drawn.addAll(identityAndEquilibria(0, top));
        String note =
                "The aggregate replacement function: the outcome that results if each player adapts to a supposed outcome G.";
        if (game.taskType() == TaskType.DISJUNCTIVE && equilibria.size() > MOST_CURVES) {
            note += " Curves are drawn for the first " + MOST_CURVES + " equilibria.";
        }
        if (distinctOutcomes(equilibria).size() < equilibria.size()) {
            note += " Equilibria with the same outcome share a mark.";
        }
        if (nearsZero
                && game.taskType() == TaskType.DISJUNCTIVE
                && Arrays.stream(fixedPoints).allMatch(outcome -> outcome > 0)) {
            drawn.add(Series.of("no equilibrium", Style.POINTS, Series.GREY, new double[] {0}, new double[] {0}));
            note += " A curve also meets the line at 0, but if nobody works, a player gains by starting.";
        }
        List<Series> listed = new ArrayList<>();
        for (Profile equilibrium : withCurves()) {
            String name =
                    game.taskType() == TaskType.DISJUNCTIVE ? nameInCsv(workers(equilibrium.efforts())) : "aggregate";
            listed.add(curve(name, listed.size(), equilibrium, 0, top, 2 * top));
        }
        listed.addAll(identityAndEquilibria(0, top));
        Figure.Labels labels = labelsOfAggregate("An equilibrium's outcome reproduces itself", note);
        return new Figure.Simplified(new Figure.Plot(id, labels, drawn), new Figure.Plot(id, labels, listed));
    }

    /** Draws the surroundings of the first equilibria whose outcomes differ, but by so little that their marks overlap. */
    Optional<Figure> closeUp(String id) {
        List<Double> outcomes =
                distinctOutcomes(equilibria.stream().limit(MOST_CURVES).toList());
        for (int i = 1; i < outcomes.size(); i++) {
            double distance = outcomes.get(i) - outcomes.get(i - 1);
            if (distance < MARK_WIDTH * top) {
                double from = Math.max(0, outcomes.get(i - 1) - distance);
                double to = outcomes.get(i) + distance;
                List<Series> series = mergedCurves(from, to, to);
                series.addAll(identityAndEquilibria(from, to));
                Figure.Labels labels =
                        labelsOfAggregate("Close to the equilibria", "A part of the aggregate replacement function.");
                return Optional.of(new Figure.Plot(id, labels, series));
            }
        }
        return Optional.empty();
    }

    private static List<Double> distinctOutcomes(List<Profile> profiles) {
        List<Double> distinct = new ArrayList<>();
        for (double outcome :
                profiles.stream().mapToDouble(Profile::outcome).sorted().toArray()) {
            if (distinct.isEmpty() || outcome - distinct.get(distinct.size() - 1) > ROUNDING) {
                distinct.add(outcome);
            }
        }
        return distinct;
    }

    /** Returns one curve for all the equilibria that differ only in which of some equal players takes which role. */
    private List<Series> mergedCurves(double from, double to, double highest) {
        Map<Map<Part, Long>, List<Profile>> alike = new LinkedHashMap<>();
        for (Profile equilibrium : withCurves()) {
            alike.computeIfAbsent(parts(equilibrium.efforts()), unused -> new ArrayList<>())
                    .add(equilibrium);
        }
        List<Series> series = new ArrayList<>();
        for (List<Profile> group : alike.values()) {
            String name = game.taskType() == TaskType.DISJUNCTIVE ? whoWorks(group) : "outcome that results";
            series.add(curve(name, series.size(), group.get(0), from, to, highest));
        }
        return series;
    }

    private Map<Part, Long> parts(double[] efforts) {
        return IntStream.range(0, game.size())
                .mapToObj(player -> new Part(game.player(player), Math.round(efforts[player] / ROUNDING)))
                .collect(Collectors.groupingBy(part -> part, Collectors.counting()));
    }

    private static String whoWorks(List<Profile> alike) {
        List<List<String>> teams =
                alike.stream().map(one -> workers(one.efforts())).distinct().toList();
        if (teams.size() == 1) {
            return inWords(teams.get(0));
        }
        return teams.get(0).size() == 1
                ? teams.stream().map(team -> team.get(0)).collect(Collectors.joining(" or ", "player ", " works"))
                : inWords(teams.get(0)) + ", or their equals";
    }

    /** The fixed points are among the outcomes drawn, so that each curve passes through its own. */
    private Series curve(String name, int colour, Profile equilibrium, double from, double to, double highest) {
        DoubleStream even = IntStream.rangeClosed(1, POINTS).mapToDouble(i -> from + (to - from) * i / POINTS);
        double[] outcomes = DoubleStream.concat(Arrays.stream(fixedPointsIn(from, to)), even)
                .filter(outcome -> outcome > 0)
                .sorted()
                .toArray();
        double[] efforts = equilibrium.efforts();
        return Series.curve(name, style(colour), colour, outcomes, outcome -> {
            double aggregate = curves.aggregateReplacement(efforts, outcome);
            return aggregate < from || aggregate > highest ? Double.NaN : aggregate;
        });
    }

    private double[] fixedPointsIn(double from, double to) {
        return Arrays.stream(fixedPoints)
                .filter(outcome -> outcome >= from && outcome <= to)
                .toArray();
    }

    private List<Series> identityAndEquilibria(double from, double to) {
        double[] marked = fixedPointsIn(from, to);
        return List.of(
                Series.curve("identity", Style.GUIDE, 0, new double[] {from, to}, outcome -> outcome),
                Series.of("equilibria", Style.POINTS, MOST_CURVES, marked, marked));
    }

    private static Figure.Labels labelsOfAggregate(String title, String note) {
        return new Figure.Labels(title, OUTCOME, REPLACED, note)
                .shownAs(OUTCOME, "supposed outcome G (units of work)")
                .shownAs(REPLACED, "resulting outcome (units of work)")
                .shownAs("identity", "both outcomes equal");
    }

    /** Returns the numbers, from 1, of the players who make any effort. */
    private static List<String> workers(double[] efforts) {
        return IntStream.range(0, efforts.length)
                .filter(player -> efforts[player] > 0)
                .mapToObj(player -> Integer.toString(player + 1))
                .toList();
    }

    private static String nameInCsv(List<String> workers) {
        return workers.isEmpty() ? "nobody works" : "workers " + String.join("+", workers);
    }

    private static String inWords(List<String> workers) {
        return switch (workers.size()) {
            case 0 -> "nobody works";
            case 1 -> "player " + workers.get(0) + " works";
            default -> "players " + Words.list(workers) + " work";
        };
    }

    /** Every other curve is dashed, so that two that run close together both show. */
    private static Style style(int curve) {
        return curve % 2 == 0 ? Style.LINE : Style.DASHED;
    }

    /** Draws each player's share against the outcome, in a disjunctive task. */
    Figure shares(String id) {
        Theory theory = Theory.of(game);
        double highestAlone = IntStream.range(0, game.size())
                .mapToDouble(theory::standaloneOutcome)
                .max()
                .orElseThrow();
        double end = Math.max(1.2 * highestAlone, game.bestOutcome() / 2);
        int players = Math.min(game.size(), MOST_CURVES);
        List<Series> listed = new ArrayList<>();
        Map<Player, List<Integer>> equals = new LinkedHashMap<>();
        for (int player = 0; player < players; player++) {
            Curves.ShareCurve curve = curves.shareCurve(player, POINTS / 4, end);
            listed.add(Series.of("player " + (player + 1), style(player), player, curve.outcomes(), curve.shares()));
            equals.computeIfAbsent(game.player(player), unused -> new ArrayList<>())
                    .add(player);
        }
        List<Series> drawn = new ArrayList<>();
        for (List<Integer> group : equals.values()) {
            Series first = listed.get(group.get(0));
            String name = group.size() == 1
                    ? first.name()
                    : "players "
                            + Words.list(group.stream()
                                    .map(player -> Integer.toString(player + 1))
                                    .toList());
            drawn.add(Series.of(name, style(drawn.size()), drawn.size(), first.x(), first.y()));
        }
        if (!equilibria.isEmpty()) {
            Series marks = sharesInEquilibria(players);
            drawn.add(marks);
            listed.add(marks);
        }
        String note =
                "Share functions: the shares that a player keeps to at each outcome. A share of 0 is idling, and 1 is working alone."
                        + (game.size() > players ? " They are drawn for the first " + players + " players." : "");
        Figure.Labels labels = new Figure.Labels("Each player's share of the outcome", OUTCOME, SHARE, note)
                .shownAs(OUTCOME, "supposed outcome G (units of work)")
                .shownAs(SHARE, "share of the outcome (0 to 1)");
        return new Figure.Simplified(new Figure.Plot(id, labels, drawn), new Figure.Plot(id, labels, listed));
    }

    private Series sharesInEquilibria(int players) {
        DoubleStream.Builder outcomes = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (Profile equilibrium : withCurves()) {
            for (int player = 0; player < players; player++) {
                outcomes.add(equilibrium.outcome());
                shares.add(equilibrium.shares()[player]);
            }
        }
        return Series.of(
                "equilibria",
                Style.POINTS,
                MOST_CURVES,
                outcomes.build().toArray(),
                shares.build().toArray());
    }
}
