package teamwork.experiment.internal.rules;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import teamwork.experiment.Range;
import teamwork.experiment.Rule;
import teamwork.experiment.Variable;
import teamwork.game.internal.Hashes;

/**
 * The players' own values of a key, at one point of a sample. They depend neither on the team's size nor on the number of points, so
 * a larger team is a smaller one with more members, and a study can grow in both.
 *
 * <p>The points form a Latin hypercube with a dimension for each player: among the first 2^k, a player has one value in each of 2^k
 * equal parts of the range, in an order of their own. The Sobol sequence would not do, since its first points give all players the
 * same value, and its later dimensions move together in a small sample.
 */
public record Draw(Variable variable, Range range, int point) implements Rule {
    private static final int BITS = 31;

    @Override
    public double value(int player, ToDoubleFunction<String> numbers) {
        long seed = Hashes.mix(Hashes.mix(0, variable.toString().hashCode()), player);
        int shuffled = scrambled(point, Hashes.mix(seed, 1));
        int place = scrambled(Integer.reverse(shuffled) >>> 1, Hashes.mix(seed, 2));
        return range.at(place, 1L << BITS);
    }

    /** Owen's scrambling flips each bit or not, as the higher bits decide. Numbers that share their higher bits still do afterwards. */
    private static int scrambled(int number, long seed) {
        int flips = 0;
        for (int bit = 0; bit < BITS; bit++) {
            long higher = (long) number >>> (bit + 1);
            flips |= (int) (Hashes.mix(seed, higher * BITS + bit) & 1) << bit;
        }
        return number ^ flips;
    }

    @Override
    public Set<String> names() {
        return Set.of();
    }

    @Override
    public boolean isPersonal() {
        return true;
    }

    @Override
    public String toString() {
        return "drawn for each player";
    }
}
