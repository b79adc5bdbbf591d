package teamwork.learning.internal.softmax;

import teamwork.learning.internal.bandit.Sampler;

/** Lets the tests of other packages look at the trees. */
public final class Trees {
    private Trees() {}

    public static boolean isInvalid(Sampler rejection, int cell) {
        return ((Rejection) rejection).trees.invalidFlag(cell) < 0;
    }
}
