package teamwork.learning.internal;

final class WarmUp {
    static void run(Kernel kernel) {}
}
