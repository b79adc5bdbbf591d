package teamwork.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.Goal;
import teamwork.analysis.Grouping;
import teamwork.analysis.internal.teams.Section;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.game.Game;
import teamwork.internal.input.FlagValues;
import teamwork.internal.input.Studies;
import teamwork.internal.input.roster.Roster;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.internal.view.questions.TeamsReport;

/** Splits a class into teams. */
@Command(
        name = "teams",
        description =
                "Split a class into the teams of best predicted grade. It is a model's prediction, not validated on real students.",
        footer = {
            "%nA student's expertise is their score over the maximum. A team passes if its outcome reaches"
                    + " the pass mark, --threshold. Take --rho 1 if the members' work adds up, --rho -10 if"
                    + " the weakest part decides the result, and --rho 10 if the best part does.",
            PageCommand.GOALS,
            "%nExamples:",
            "  teamwork teams examples/class.csv --size 4",
            "  teamwork teams examples/class.csv --size 4 --rho 3 --worst --out teams",
            "  teamwork teams examples/class.csv --teams 5 --exclude Elm --apart Alder,Birch,Fern"
        })
final class TeamsCommand extends PageCommand {
    private static final String FILES =
            "a page with each student's effort, " + TeamsReport.TEAMS + " and " + TeamsReport.GROUPS;
    private static final String NEXT_STEP =
            "Next, check that --rho suits your task, as the best teams depend on it: teamwork teams --help";

    @Mixin
    private final RosterFlags list = new RosterFlags();

    @Option(
            names = "--size",
            paramLabel = "N",
            description =
                    "Students in a team, from 2 to 10. Some teams may have one fewer; with size 2, an odd class has one team of 3.")
    private @Nullable Integer size;

    @Option(
            names = "--teams",
            paramLabel = "N",
            description = "The number of teams in the whole class, in place of --size.")
    private @Nullable Integer teams;

    @Option(
            names = "--maximize",
            paramLabel = "GOAL",
            description = "What to make as high as possible: one of the goals below. Default: grade.")
    private String goal = Goal.GRADE.toString();

    @Option(
            names = "--worst",
            description = "Make the worst team do as well as possible, in place of the mean over teams. The mean may"
                    + " fall, and fewer teams may pass.")
    private boolean worst;

    @Option(
            names = "--apart",
            paramLabel = "A,B...",
            description = "Students, by name or ID, of whom no two may share a team. Repeat it for other groups.")
    private List<String> apart = new ArrayList<>();

    @Option(
            names = "--together",
            paramLabel = "A,B...",
            description = "Students, by name or ID, to keep in one team. Repeat it for other groups.")
    private List<String> together = new ArrayList<>();

    @Mixin
    private final ParameterFlags flags = new ParameterFlags(
            Stream.concat(Key.ofGame().stream().skip(1), Stream.of(Key.SEED))
                    .filter(key -> key != Key.PLAYERS)
                    .collect(Collectors.toSet()),
            Map.of(Key.THRESHOLD, "a mark chosen to suit the class"));

    @Override
    public void run(Console console) throws IOException {
        page.check(TeamsReport.TEAMS, TeamsReport.GROUPS);
        if ((size == null) == (teams == null)) {
            throw new BadInput("give either --size, the students in a team, or --teams, the number of teams");
        }
        BadInput.check("--size", () -> Grouping.SIZE.check(largestTeam()));
        Scenario task = Studies.ofOneTask(flags.entries());
        Roster roster = list.read(flags.fileOptions());
        boolean markGiven =
                flags.entries().stream().anyMatch(flag -> flag.name().equals(Key.THRESHOLD.toString()));
        Grouping given = grouping(roster, task.game());
        TeamsReport report = new TeamsReport(
                roster,
                markGiven ? given : given.withSuitedMark(),
                markGiven,
                task.first().seed(),
                threads.scheduler());
        if (format.get() != Format.TABLE) {
            report.account().forEach(console.err::println);
        }
        report.print(format.get(), console.out);
        finish(report.warnings(), report::write, FILES, NEXT_STEP, console);
        if (page.isWanted() && !roster.importHelp().isEmpty()) {
            console.out.flush();
            console.err.println(roster.importHelp());
        }
    }

    private int largestTeam() {
        return size == null ? Grouping.LARGEST_TEAM : size;
    }

    private Grouping grouping(Roster roster, Game task) {
        Goal maximized = FlagValues.goal(goal, "--maximize");
        List<Grouping.Pair> pairs = pairs(roster);
        OptionalInt count = teams == null ? OptionalInt.empty() : OptionalInt.of(teams);
        try {
            return new Grouping(
                    roster.expertise(), largestTeam(), task, maximized, worst, pairs, roster.sections(), count);
        } catch (Grouping.Impossible conflict) {
            throw refusal(conflict, roster);
        } catch (IllegalArgumentException misfit) {
            throw new BadInput("with " + Numbers.count(roster.students().size(), "student") + ", "
                    + Table.printable(String.valueOf(misfit.getMessage())));
        }
    }

    /** A chain of pairs holds a group together, but keeping one apart takes every pair in it. */
    private List<Grouping.Pair> pairs(Roster roster) {
        List<Grouping.Pair> pairs = new ArrayList<>();
        for (String text : together) {
            List<Integer> group = roster.group(text, "--together");
            for (int i = 1; i < group.size(); i++) {
                pairs.add(new Grouping.Pair(group.get(i - 1), group.get(i), true));
            }
        }
        for (String text : apart) {
            List<Integer> group = roster.group(text, "--apart");
            checkEnoughTeams(group, roster);
            for (int i = 0; i < group.size(); i++) {
                for (int j = i + 1; j < group.size(); j++) {
                    pairs.add(new Grouping.Pair(group.get(i), group.get(j), false));
                }
            }
        }
        return pairs;
    }

    /** The search would find this conflict too, but would list every pair of it. */
    private void checkEnoughTeams(List<Integer> group, Roster roster) {
        int count =
                teams != null ? teams : Section.fewestTeams(roster.students().size(), largestTeam());
        if (roster.sections().isEmpty() && count > 0 && group.size() > count) {
            throw new BadInput(
                    "--apart", group.size() + " students cannot be kept apart in " + Numbers.count(count, "team"));
        }
    }

    private static BadInput refusal(Grouping.Impossible conflict, Roster roster) {
        Grouping.Pair first = conflict.pairs().get(0);
        List<String> sections = roster.sections();
        if (!sections.isEmpty() && !sections.get(first.one()).equals(sections.get(first.other()))) {
            return new BadInput("--within keeps each team to one section, so no split can keep "
                    + mention(first.one(), roster) + " and " + mention(first.other(), roster) + " together");
        }
        String who = sections.isEmpty() ? "the class" : "the section " + BadInput.quote(sections.get(first.one()));
        StringBuilder text = new StringBuilder(who + " has " + TeamsReport.inWords(conflict.teamSizes())
                + " (--size or --teams changes that), and with those sizes " + conflict.getMessage()
                + " all of these:");
        for (Grouping.Pair pair : conflict.pairs()) {
            text.append("\n  " + mention(pair.one(), roster) + " and " + mention(pair.other(), roster)
                    + (pair.together() ? " together" : " apart"));
        }
        return new BadInput(text.toString());
    }

    private static String mention(int student, Roster roster) {
        String name = roster.students().get(student).mentionAmong(roster.students());
        return roster.sections().isEmpty()
                ? name
                : name + " of " + BadInput.quote(roster.sections().get(student));
    }
}
