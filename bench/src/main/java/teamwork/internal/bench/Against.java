package teamwork.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Times two builds in turns, and prints how many times as fast this one is. The library's work is measured within one JVM, by
 * {@link Duel}. Whole commands are measured as processes, by {@link Commands}.
 */
public final class Against {
    private static final int TURNS = 400;
    private static final int ROUNDS = 3;

    private Against() {}

    /**
     * Takes a scratch folder and the other build's checkout. Any further words pick the rows whose names contain them. {@code
     * --rounds=N} sets how often a whole command is run, and {@code --quick} makes a smoke test whose figures mean nothing.
     */
    public static void main(String[] args) throws IOException {
        Path scratch = Path.of(args[0]);
        Path other = Path.of(args[1]);
        Choices choices = new Choices(List.of(args).subList(2, args.length));
        boolean quick = choices.quick();

        Pairs.printHeading(choices);
        for (Work work : Work.values()) {
            if (choices.wants(work.title())) {
                try (Duel duel = new Duel(other, Shell.ROOT)) {
                    duel.at(Work.class, work.name(), quick ? 2 : TURNS).print(work.title(), work.unit());
                }
            }
        }
        for (Commands.Command command : new Commands(scratch, quick).all()) {
            if (choices.wants(command.title())) {
                command.inTurns(other, Shell.ROOT, scratch.resolve("results"), choices.rounds(ROUNDS))
                        .print(command.title(), "s");
            }
        }
    }
}
