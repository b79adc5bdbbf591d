package teamwork.internal.render.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import teamwork.analysis.Goal;
import teamwork.analysis.Interval;

/** A number near 0 is never shown as a row of zeros. */
class TinyNumbersTest {
    private static final Display GRADE = Display.of(Goal.GRADE);

    @Test
    void aTinyNumberHasAnExponent() {
        assertEquals("1.2e-12", GRADE.text(1.23e-12));
        assertEquals("-4.6e-7", GRADE.text(-4.56e-7));
        assertEquals("0.00001234", GRADE.text(1.234e-5));
        assertEquals("0.000", GRADE.text(0));
        assertEquals("-", GRADE.text(Double.NaN));
    }

    @Test
    void soHasItsInterval() {
        Interval interval = new Interval(3e-12, 1e-12, 5e-12);
        assertEquals("3.0e-12 (1.0e-12 to 5.0e-12)", GRADE.text(interval));
        assertEquals("3.0e-12 ± 2.0e-12", GRADE.brief(interval));
    }
}
