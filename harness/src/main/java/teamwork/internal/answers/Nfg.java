package teamwork.internal.answers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.equilibrium.internal.GridGame;
import teamwork.experiment.Study;
import teamwork.game.Game;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Io;
import teamwork.internal.text.Numbers;

/** Writes the game on the learners' arms in the payoff version of Gambit's strategic format. */
public final class Nfg {
    private Nfg() {}

    /** Refuses, before any output, a study with too many profiles. */
    static void checkSize(String flag, Study study) {
        int players = study.bounds().players();
        try {
            GridGame.of(Game.of(new double[players]), study.bounds().arms());
        } catch (IllegalArgumentException e) {
            int mostArms = GridGame.mostArms(players);
            String advice = mostArms < 2 ? "no number of arms suits so many players" : "lower --arms to " + mostArms;
            throw new BadInput(flag, e.getMessage() + "; " + advice);
        }
    }

    /** Checks the study at once, and returns what writes it. */
    public static Io.Sink<OutputStream> of(Study study, Consumer<String> warn) {
        if (study.games() != 1) {
            throw new BadInput("--nfg", "writes one game, but the study has " + Numbers.count(study.games()));
        }
        checkSize("--nfg", study);
        Game game = study.scenario(0).game();
        int arms = study.bounds().arms();
        GridGame grid = GridGame.of(game, arms);
        boolean ranks = grid.underflows();
        if (ranks) {
            warn.accept(
                    "--nfg: some payoffs are too small to write, so the file holds each one's rank; that keeps the pure equilibria, but not the mixed ones");
        }
        return stream -> {
            Writer out = new OutputStreamWriter(stream, UTF_8);
            out.write(header(game.size(), arms, ranks));
            writePayoffs(grid, out);
            out.flush();
        };
    }

    /** Returns the title, the players' names, and each player's number of strategies. */
    private static String header(int players, int arms, boolean ranks) {
        String title = "Teamwork game" + (ranks ? ", with ranks for payoffs" : "");
        String names = IntStream.rangeClosed(1, players)
                .mapToObj(player -> "\"Player " + player + "\" ")
                .collect(Collectors.joining());
        return "NFG 1 R \"" + title + "\" { " + names + "} { " + (arms + " ").repeat(players) + "}\n\n";
    }

    /** Writes a line for each profile, in plain decimals, which every version of Gambit reads. */
    private static void writePayoffs(GridGame grid, Writer out) throws IOException {
        double[][] payoffs = grid.payoffs();
        for (int profile = 0; profile < grid.profiles(); profile++) {
            for (int player = 0; player < payoffs.length; player++) {
                out.write(Numbers.decimal(payoffs[player][profile]).toPlainString());
                out.write(player + 1 < payoffs.length ? ' ' : '\n');
            }
        }
    }
}
