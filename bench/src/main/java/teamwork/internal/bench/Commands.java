package teamwork.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The whole commands that two builds are timed on, by the wall clock and on all cores, with the files that they need. */
final class Commands {
    /** A command line, without the launcher. This build's output must hold {@code mustSay}; the other build may do worse. */
    record Command(String title, String mustSay, List<String> words) {
        Pairs inTurns(Path otherCheckout, Path ownCheckout, Path results, int rounds) {
            Pairs pairs = new Pairs();
            for (int round = 0; round < rounds; round++) {
                pairs.add(() -> seconds(otherCheckout, results, ""), () -> seconds(ownCheckout, results, mustSay));
            }
            return pairs;
        }

        private double seconds(Path checkout, Path results, String expected) {
            Shell.run("rm", "-rf", results);
            List<Object> line = new ArrayList<>(List.of(checkout.resolve("teamwork")));
            line.addAll(words);
            long start = System.nanoTime();
            String output = Shell.run(line.toArray());
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            if (!output.contains(expected)) {
                throw new IllegalStateException(title + " in " + checkout + " did not say: " + expected);
            }
            return seconds;
        }
    }

    private final Path scratch;
    private final boolean quick;

    Commands(Path scratch, boolean quick) {
        this.scratch = scratch;
        this.quick = quick;
    }

    List<Command> all() throws IOException {
        String step = quick ? "0.5" : "0.01";
        String results = scratch.resolve("results").toString();
        String parameters =
                quick ? "--vary threshold=1:20" : "--vary threshold=1:20 --vary steepness=0.5:5 --vary rho=0.5:3";
        String examples = Shell.ROOT.resolve("examples") + "/";
        String pair = "--expertise 0.37,0.81 ";
        return List.of(
                training("the README's first command", "", examples + "regimes.toml"),
                training("the paper grid x 32, one thread", "--replicates 32 --threads 1", examples + "paper.toml"),
                training("epsilon-greedy, 1,001 arms", pair + "--policy epsilon_greedy --arms 1001 --replicates 1024"),
                training("one pair, 10^7 episodes", pair + "--episodes 10000000"),
                training("an axis of arms, one run each", pair + "--arms 40:295:1"),
                training("--trace 1", pair + "--trace 1 --replicates 512"),
                training("4,097 arms", pair + "--arms 4097 --replicates 1024"),
                training(
                        "256 players",
                        "--expertise 0.7 --players 256 --threshold 800 --episodes 50000 --replicates 32"),
                training(
                        "--logit, three players",
                        "--expertise 0.3,0.671,0.442 --logit --threshold 3:7:" + (quick ? 4 : 0.05)),
                command(
                        "solve, 10,000 disjunctive pairs",
                        "",
                        "solve --rho 3 --format csv --sweep expertise_1=0.01:1:" + step + " --sweep expertise_2=0.01:1:"
                                + step),
                command("run, 10^6 short runs of 10^5 games", "Saved", "run --out", results, shortRuns(10)),
                command("run, 10^6 short runs of 10^6 games", "Saved", "run --out", results, shortRuns(1)),
                command(
                        "design, three parameters, four players",
                        "best choice",
                        "design --expertise 0.3,0.5,0.7,0.9 " + parameters),
                command("teams, 300 students at rho 3", "", "teams --size 4 --rho 3", classOf(quick ? 8 : 300)),
                command("teams, 36 students at rho -3", "exactly", "teams --size 4 --rho -3", classOf(quick ? 8 : 36)));
    }

    /** Returns a {@code run} with these flags and study files. A smoke test trains one replicate, briefly. */
    private Command training(String title, String flags, String... files) {
        String scaled = quick ? flags.replaceAll("--(episodes|replicates) \\d+", "") + " --episodes 20" : flags;
        List<String> paths = new ArrayList<>(List.of(scratch.resolve("results").toString()));
        paths.addAll(List.of(files));
        return command("run, " + title, "Saved", "run " + scaled + " --out", paths.toArray(String[]::new));
    }

    /** The flags are split at spaces, and each path stays whole. */
    private static Command command(String title, String mustSay, String flags, String... paths) {
        List<String> words = new ArrayList<>(List.of(flags.split(" +")));
        words.addAll(List.of(paths));
        return new Command(title, mustSay, words);
    }

    private String shortRuns(int replicates) throws IOException {
        int thresholds = (quick ? 1000 : 1_000_000) / replicates / 4;
        String study = String.format(Locale.ROOT, """
                expertise = [0.3, 0.8]
                episodes = 20
                replicates = %d
                [sweep]
                rho = [-10, -1, 1, 10]
                threshold = { from = 1, to = 9, count = %d }
                """, replicates, thresholds);
        Path file = scratch.resolve("short-" + replicates + ".toml");
        return Files.writeString(file, study).toString();
    }

    /** The scores are uniform from 30 to 100, to one decimal place, so that few students share one. */
    private String classOf(int students) throws IOException {
        Random random = new Random(students);
        StringBuilder list = new StringBuilder("name,score\n");
        for (int student = 1; student <= students; student++) {
            list.append("Student ")
                    .append(student)
                    .append(',')
                    .append(random.nextInt(300, 1001) / 10.0)
                    .append('\n');
        }
        return Files.writeString(scratch.resolve("class-" + students + ".csv"), list)
                .toString();
    }
}
