package teamwork.internal.bench;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Regret;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Welfare;
import teamwork.game.Game;

/**
 * What one build makes of the {@linkplain RandomGames game of a seed}, and of some random efforts in it. It uses only types that
 * older builds have too, and passes from one build to another as bytes.
 *
 * @param potential the potential of the random efforts, which tells whether two builds drew the same game
 * @param coverage the name of the solution's coverage, or the exception that the build threw
 * @param equilibria the efforts of each
 * @param regret the regret of the random efforts
 * @param responses each player's best response to them
 * @param gap their gap to the nearest equilibrium
 * @param optimum the efforts of most welfare
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes these records.
public record Solved(
        double potential,
        String coverage,
        List<double[]> equilibria,
        double regret,
        double[] responses,
        double gap,
        double[] optimum) {

    /** Returns this build's answer for a seed, as {@link #read} takes it. */
    public static byte[] bytes(int seed) throws IOException {
        RandomGames random = new RandomGames(seed);
        Game game = random.game();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        of(game, random.efforts(game.size())).write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    static Solved of(Game game, double[] efforts) {
        double potential = game.potential(efforts);
        double[] responses = new double[game.size()];
        try {
            Solution solution = Solver.solve(game);
            for (int player = 0; player < responses.length; player++) {
                responses[player] = Regret.bestResponse(game, player, efforts);
            }
            return new Solved(
                    potential,
                    solution.coverage().name(),
                    solution.equilibria().stream().map(Profile::efforts).toList(),
                    Regret.of(game, efforts),
                    responses,
                    solution.equilibria().isEmpty()
                            ? 1
                            : solution.nearest(efforts).gap(efforts),
                    Welfare.optimum(game, solution).efforts());
        } catch (RuntimeException e) {
            return new Solved(potential, e.toString(), List.of(), 0, responses, 1, new double[game.size()]);
        }
    }

    static Solved read(DataInput in) throws IOException {
        double potential = in.readDouble();
        String coverage = in.readUTF();
        List<double[]> equilibria = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            equilibria.add(readEfforts(in));
        }
        return new Solved(
                potential, coverage, equilibria, in.readDouble(), readEfforts(in), in.readDouble(), readEfforts(in));
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(potential);
        out.writeUTF(coverage);
        out.writeInt(equilibria.size());
        for (double[] efforts : equilibria) {
            writeEfforts(efforts, out);
        }
        out.writeDouble(regret);
        writeEfforts(responses, out);
        out.writeDouble(gap);
        writeEfforts(optimum, out);
    }

    private static double[] readEfforts(DataInput in) throws IOException {
        double[] efforts = new double[in.readInt()];
        for (int i = 0; i < efforts.length; i++) {
            efforts[i] = in.readDouble();
        }
        return efforts;
    }

    private static void writeEfforts(double[] efforts, DataOutput out) throws IOException {
        out.writeInt(efforts.length);
        for (double effort : efforts) {
            out.writeDouble(effort);
        }
    }
}
