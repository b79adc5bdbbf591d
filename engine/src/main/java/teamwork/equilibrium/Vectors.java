package teamwork.equilibrium;

/** Arithmetic on plain arrays. No argument is changed. */
final class Vectors {
    private Vectors() {}

    /** Returns {@code x + factor · y}. */
    static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = x[k] + factor * y[k];
        }
        return sum;
    }

    static double[] minus(double[] x, double[] y) {
        return plus(x, -1, y);
    }

    static double[] times(double factor, double[] x) {
        return plus(new double[x.length], factor, x);
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += x[k] * y[k];
        }
        return sum;
    }

    /** Returns the largest value from index {@code from} up to but not including {@code end}. */
    static double max(double[] x, int from, int end) {
        double max = x[from];
        for (int k = from + 1; k < end; k++) {
            if (x[k] > max) {
                max = x[k];
            }
        }
        return max;
    }

    static double length(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Returns the vector of length 1 that points the same way. */
    static double[] unit(double[] x) {
        return times(1 / length(x), x);
    }
}
