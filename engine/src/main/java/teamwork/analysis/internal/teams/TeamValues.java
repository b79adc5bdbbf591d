package teamwork.analysis.internal.teams;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import teamwork.game.internal.Hashes;

/** What any team of a class is worth. Teams of the same expertise are solved only once. Threads may share one of these. */
public final class TeamValues {
    /** A team's expertise in rising order, as a key. */
    private record Members(double[] expertise) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Members members && Arrays.equals(expertise, members.expertise);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (double value : expertise) {
                hash = Hashes.mix(hash, Double.doubleToLongBits(value));
            }
            return Long.hashCode(hash);
        }
    }

    private final double[] expertise;
    private final ToDoubleFunction<double[]> solve;
    private final boolean ofWorstTeam;
    private final Map<Members, Double> solved = new ConcurrentHashMap<>();

    /**
     * Starts with no team solved.
     *
     * @param expertise each student's
     * @param solve gives the value of a team from its members' expertise; it is never negative
     * @param ofWorstTeam whether a split is worth as much as its worst team, or else the mean of its teams
     */
    public TeamValues(double[] expertise, ToDoubleFunction<double[]> solve, boolean ofWorstTeam) {
        this.expertise = expertise.clone();
        this.solve = solve;
        this.ofWorstTeam = ofWorstTeam;
    }

    /** The values of teams among some of the students, who are numbered anew from 0. */
    TeamValues among(List<Integer> students) {
        return new TeamValues(students.stream().mapToDouble(this::expertise).toArray(), solve, ofWorstTeam);
    }

    double ofTeam(int[] team) {
        double[] members = new double[team.length];
        for (int i = 0; i < team.length; i++) {
            members[i] = expertise[team[i]];
        }
        Arrays.sort(members);
        Members key = new Members(members);
        // Solving inside computeIfAbsent would keep other threads waiting.
        Double value = solved.get(key);
        if (value == null) {
            value = solve.applyAsDouble(members);
            solved.put(key, value);
        }
        return value;
    }

    double ofSplit(List<int[]> teams) {
        double sum = 0;
        double worst = Double.POSITIVE_INFINITY;
        for (int[] team : teams) {
            double value = ofTeam(team);
            sum += value;
            worst = Math.min(worst, value);
        }
        return ofWorstTeam ? worst : sum / teams.size();
    }

    boolean isOfWorstTeam() {
        return ofWorstTeam;
    }

    double expertise(int student) {
        return expertise[student];
    }

    /** The number of different teams solved so far. */
    int solves() {
        return solved.size();
    }
}
