package teamwork.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.analysis.Interval;

/** A claim holds only where that is shown, and its verdict is given in words. */
class VerdictTest {
    @ParameterizedTest
    @CsvSource({
        "50, 46, 54, HOLDS",
        "50, 40, 60, TOO_CLOSE",
        "53, 50, 56, TOO_CLOSE",
        "70, 40, 100, TOO_CLOSE",
        "50, NaN, NaN, TOO_CLOSE",
        "60, 56, 64, FAILS"
    })
    void anIntervalThatMerelyContainsThePrintedValueShowsNothing(
            double mean, double low, double high, Verdict verdict) {
        assertEquals(verdict, Reading.judge(new Interval(mean, low, high), Claim.near(50, 5)));
    }

    @ParameterizedTest
    @CsvSource({
        "15, 0, 0, 15 of 15 hold, 15 of 15",
        "8, 7, 0, 8 of 15 hold; 7 are too close to call, 8 of 15; 0 fail",
        "1, 1, 1, 1 of 3 holds; 1 fails; 1 is too close to call, 1 of 3; 1 fails",
        "0, 1, 2, 0 of 3 hold; 2 fail; 1 is too close to call, 0 of 3; 2 fail",
        "0, 0, 0, not tested, not tested"
    })
    void countsAreGivenInWords(int holding, int tooClose, int failing, String inFull, String inBrief) {
        Tally tally = new Tally(holding, tooClose, failing);
        assertEquals(inFull, tally.inFull());
        assertEquals(inBrief, tally.inBrief());
    }

    @ParameterizedTest
    @CsvSource({"56, fails: 56; too high by more than 5", "44, fails: 44; too low by more than 5", "54, holds: 54"})
    void aValueThatMissesThePrintedOneSaysHow(double value, String reading) {
        Claim claim = new Claim(Method.SOLVED, new Claim.Wording("title", "§1", "A statement.", "A test."));
        claim.test("case", "50", 0, method -> value, Claim.near(50, 5));
        assertEquals(List.of("case", "50", reading), claim.table().lines().get(1));
    }

    @Test
    void eachMethodHasItsOwnVerdictAndTheWorstCaseComesFirst() {
        Claim claim = new Claim(Method.LEARNED, new Claim.Wording("title", "§1", "A statement.", "A test."));
        claim.test("easy", "1", method -> Reading.exact("1", true));
        claim.test("hard", "2", method -> Reading.exact("3", method.equals(Method.ANNEALED)));
        assertFalse(claim.tally(Method.EXACT).isTested());
        assertEquals(new Tally(1, 0, 1), claim.tally(Method.CONSTANT));
        assertEquals(new Tally(2, 0, 0), claim.tally(Method.ANNEALED));
        assertEquals(
                List.of("hard", "2", "fails: 3", "holds: 3"),
                claim.table().lines().get(1));
    }
}
