package teamwork.internal.study;

import java.util.List;

/** One dimension of a study. Any point can be had without the ones before it. */
interface Axis {
    long size();

    List<Setting> point(long index);

    /** A few points which, if they all make valid games, show that every point does. */
    List<List<Setting>> extremes();

    /** The axis as a study file would hold it. */
    Object written();
}
