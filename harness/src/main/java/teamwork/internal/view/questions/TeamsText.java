package teamwork.internal.view.questions;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import teamwork.analysis.Goal;
import teamwork.analysis.Grouping;
import teamwork.analysis.Grouping.Split;
import teamwork.equilibrium.Profile;
import teamwork.experiment.Key;
import teamwork.experiment.Study;
import teamwork.game.Evaluation;
import teamwork.game.Roles;
import teamwork.internal.input.roster.Student;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.GameWords;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/**
 * The sentences and tables that the terminal and the page of {@code teams} share.
 *
 * @param markGiven whether the user chose the pass mark
 * @param random the random splits that the best one is set against
 */
record TeamsText(List<Student> students, Grouping grouping, boolean markGiven, Split best, List<Split> random) {
    static final String CAVEAT =
            "This is a model's prediction. It has not been validated on real students, and is no judgement of any person.";

    static final String KEY_TO_TEAMS =
            "A team's outcome is what its work produces. The team passes if that reaches the pass mark, and"
                    + " its grade follows from it. Effort is the share of a student's available time that they give to"
                    + " the task.";

    static final String KEY_TO_COMPARISON =
            "In a snake draft, teams take turns to pick the ablest student left, and the order reverses"
                    + " each round. Ability bands put the ablest students in one team, the next ablest in another, and"
                    + " so on.";

    private static final String DEFAULT_MARK =
            "Without --threshold, the pass mark is about half the outcome of an average team at full"
                    + " effort, or less if teams need that to pass.";

    String question() {
        List<Integer> sizes = best.teams().stream()
                .map(team -> team.length)
                .sorted(Collections.reverseOrder())
                .toList();
        String aim = grouping.ofWorstTeam() ? "its worst team the highest " + measure() : "the highest " + goal();
        return "Which split of " + Numbers.count(students.size(), "student") + " into " + TeamsReport.inWords(sizes)
                + (hasSections() ? ", each from one section," : "") + " gives " + aim + GameWords.gloss(grouping.goal())
                + "?" + demands();
    }

    private String demands() {
        List<String> flags = grouping.pairs().stream()
                .map(pair -> pair.together() ? "--together" : "--apart")
                .distinct()
                .toList();
        return flags.isEmpty() ? "" : " Every split shown obeys " + Words.list(flags) + ".";
    }

    String task() {
        String task = new GameWords(List.of(Study.of(grouping.task()).scenario(0)), Set.of(Key.EXPERTISE.all())).task();
        String type =
                switch (grouping.task().taskType()) {
                    case CONJUNCTIVE -> "the smallest contribution counts most";
                    case ADDITIVE, DISCRETIONARY -> "the members' contributions add up";
                    case DISJUNCTIVE -> "the greatest contribution counts most";
                };
        return "The task has " + task + ". With that rho, " + type + "." + (markGiven ? "" : " " + DEFAULT_MARK);
    }

    /** Returns the name of the answer, which is known to be the best only if the search was exact. */
    String nameOfBest() {
        return best.exact() ? "best split" : "best split found";
    }

    /** {@code usual} are the snake draft and the ability bands, each under its name in a sentence. */
    String headline(Map<String, Split> usual) {
        String subject = grouping.ofWorstTeam()
                ? "In the " + nameOfBest() + ", the worst team has a predicted " + measure()
                : "The " + nameOfBest() + " has a predicted " + goal();
        return subject + " of " + shown(best.value()) + ", against "
                + shown(grouping.meanOf(random).mean()) + " for random splits. " + ties(usual) + whoPasses()
                + whoIdles();
    }

    private String shown(double value) {
        return GameWords.value(grouping.goal(), value);
    }

    private String ties(Map<String, Split> usual) {
        List<String> tied = usual.entrySet().stream()
                .filter(way -> shown(way.getValue().value()).equals(shown(best.value())))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        return tied.isEmpty() ? "" : "To these digits, it ties with " + Words.list(tied) + ". ";
    }

    private String whoIdles() {
        int idle = best.profiles().stream()
                .map(profile -> Roles.of(profile.efforts()))
                .mapToInt(roles -> roles.players() - roles.workers())
                .sum();
        if (idle == 0) {
            return "";
        }
        long atZero = best.profiles().stream()
                .flatMapToDouble(profile -> Arrays.stream(profile.efforts()))
                .filter(effort -> effort == 0)
                .count();
        return " Of the " + Numbers.count(students.size(), "student") + ", " + Numbers.count(idle)
                + (idle == 1 ? " is" : " are") + " predicted to do "
                + (idle == atZero ? "nothing." : "next to nothing.");
    }

    private String whoPasses() {
        long passing = best.profiles().stream().filter(Profile::passes).count();
        if (passing == 0 || passing == best.teams().size()) {
            return passing == 0 ? "No team passes." : "Every team passes.";
        }
        return "Of the " + Numbers.count(best.teams().size(), "team") + ", " + passing
                + (passing == 1 ? " passes." : " pass.");
    }

    /** Says how the teams were found. */
    String method() {
        boolean hasTrio = best.teams().stream().anyMatch(team -> team.length > grouping.size());
        String trio = hasTrio ? " An odd number of students makes one trio, so that nobody is alone." : "";
        String split = hasSections() || !grouping.pairs().isEmpty() ? "split that keeps to your rules" : "split";
        if (best.exact()) {
            return "Solved exactly: no " + split + " does better." + trio;
        }
        return "Found by local search, so another " + split + " may do better." + trio;
    }

    boolean hasSections() {
        return !grouping.sections().isEmpty();
    }

    /** Returns what is maximised, such as "mean grade". It also names a column of the figure's CSV file. */
    String goal() {
        return grouping.ofWorstTeam() ? measure() + " of the worst team" : "mean " + measure();
    }

    /** Returns what is measured of each team, such as "grade". */
    private String measure() {
        return Display.of(grouping.goal()).name();
    }

    String keyToInterval() {
        return "Random is the mean of " + random.size() + " splits, with its 95% interval.";
    }

    String goalWithUnit() {
        return goal() + (grouping.goal().isShare() ? " (%)" : "");
    }

    /** Returns the scale of the grade, such as " (out of 10)". The linear grade has no top. */
    String gradeScale() {
        Evaluation grading = grouping.task().evaluation();
        return grading.kind() == Evaluation.Kind.LINEAR ? "" : " (out of " + Numbers.plain(grading.maxGrade()) + ")";
    }

    /** Returns a row for each team. The members come last, since their names may be of any length. */
    Table teams() {
        Table table = new Table(withSection(
                "section", "team", "outcome", "result", "grade" + gradeScale(), "least effort (%)", "members"));
        // A name such as "Ng, Ada" must not read as two students.
        String separator = students.stream().anyMatch(student -> student.name().contains(",")) ? "; " : ", ";
        List<int[]> teams = best.teams();
        for (int team = 0; team < teams.size(); team++) {
            Profile profile = best.profiles().get(team);
            List<String> names = Arrays.stream(teams.get(team))
                    .mapToObj(member -> students.get(member).name())
                    .toList();
            table.add(withSection(
                    sectionOf(teams.get(team)[0]),
                    Integer.toString(team + 1),
                    Display.of(Goal.OUTCOME).text(profile.outcome()),
                    profile.passes() ? "passes" : "fails",
                    Display.of(Goal.GRADE).text(profile.grade()),
                    Numbers.percent(Goal.LEAST_EFFORT.of(profile)),
                    String.join(separator, names)));
        }
        return table;
    }

    /** Returns a row for each student, team by team. */
    Table members() {
        Table table = new Table(withSection("section", "team", "name", "expertise (0 to 1)", "effort (% of time)"));
        double[] expertise = grouping.expertise();
        List<int[]> teams = best.teams();
        for (int team = 0; team < teams.size(); team++) {
            int[] members = teams.get(team);
            for (int i = 0; i < members.length; i++) {
                table.add(withSection(
                        sectionOf(members[i]),
                        Integer.toString(team + 1),
                        students.get(members[i]).name(),
                        Numbers.fixed(expertise[members[i]], 2),
                        Numbers.percent(best.profiles().get(team).efforts()[i])));
            }
        }
        return table;
    }

    private String sectionOf(int student) {
        return hasSections() ? grouping.sections().get(student) : "";
    }

    /** Puts the section after the first cell, which is the team's number. */
    private String[] withSection(String section, String... cells) {
        return hasSections() ? ArrayUtils.insert(1, cells, section) : cells;
    }

    /** Returns a row for each way to split the class. */
    Table comparison(Map<String, List<Split>> splits) {
        Display display = Display.of(grouping.goal());
        Table table = new Table("split", goalWithUnit(), "teams that pass (%)");
        splits.forEach((name, some) -> table.add(
                name,
                some.size() > 1
                        ? display.text(grouping.meanOf(some))
                        : display.text(some.get(0).value()),
                Numbers.fixed(100 * Grouping.mean(some, Goal.PASS_RATE), 0)));
        return table;
    }
}
