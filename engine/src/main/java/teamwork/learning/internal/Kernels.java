package teamwork.learning.internal;

import java.util.Optional;

/** Picks the kernel, once. {@link VectorKernel} is loaded only where its module is present. */
public final class Kernels {
    /** Why the vector kernel is not used, if it is not. */
    public static final Optional<String> VECTOR_OBSTACLE = Platform.vectorObstacle();

    private static final Kernel SCALAR = new ScalarKernel();

    private Kernels() {}

    private static final class Vector {
        static final Kernel KERNEL = new VectorKernel();
    }

    /** Returns the vector kernel if it is wanted and available, else its scalar twin. */
    public static Kernel of(boolean vector) {
        return vector && VECTOR_OBSTACLE.isEmpty() ? Vector.KERNEL : SCALAR;
    }
}
