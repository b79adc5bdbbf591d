package teamwork.internal.answers;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.equilibrium.GridGame;
import teamwork.experiment.Study;
import teamwork.game.Game;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.OutputFile;

/** Writes the game on the learners' arms in the payoff version of Gambit's strategic format. */
public final class Nfg {
    private Nfg() {}

    /** Refuses, before any output, a study with too many profiles. */
    static void checkSize(String flag, Study study) {
        try {
            GridGame.of(
                    Game.of(new double[study.bounds().players()]),
                    study.bounds().arms());
        } catch (IllegalArgumentException e) {
            throw new BadInput(flag, e.getMessage() + "; lower --arms");
        }
    }

    public static void write(Study study, Path file, boolean overwrite) throws IOException {
        if (study.games() != 1) {
            throw new BadInput("--nfg", "writes one game, but the study has " + Numbers.count(study.games()));
        }
        checkSize("--nfg", study);
        Game game = study.scenario(0).game();
        int arms = study.bounds().arms();
        GridGame grid = GridGame.of(game, arms);
        OutputFile.write(file, overwrite, path -> {
            try (Writer out = Files.newBufferedWriter(path)) {
                String players = IntStream.rangeClosed(1, game.size())
                        .mapToObj(i -> "\"Player " + i + "\" ")
                        .collect(Collectors.joining());
                out.write(
                        "NFG 1 R \"Teamwork game\" { " + players + "} { " + (arms + " ").repeat(game.size()) + "}\n\n");
                for (int profile = 0; profile < grid.profiles(); profile++) {
                    // Plain decimals, which every version of Gambit reads.
                    out.write(Arrays.stream(game.payoffs(grid.efforts(profile)))
                            .mapToObj(payoff -> Numbers.decimal(payoff).toPlainString())
                            .collect(Collectors.joining(" ", "", "\n")));
                }
            }
        });
    }
}
