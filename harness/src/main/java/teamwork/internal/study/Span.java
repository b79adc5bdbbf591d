package teamwork.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import teamwork.internal.text.Numbers;

/** The stretch from one value to another, on a plain or a log scale. */
public record Span(double from, double to, boolean log) {
    /** Few enough digits to hide the rounding of exp and log, so that 0.1 to 1000 passes through exactly 10. */
    private static final MathContext DIGITS = new MathContext(13);

    static Span of(Slot slot, Entry entry) {
        if (slot.key().kind() == Key.Kind.CHOICE) {
            throw entry.wrong("a list under [sweep], of values that are each "
                    + slot.key().allowed());
        }
        Span span = new Span(entry.get("from").number(), entry.get("to").number(), entry.flag("log"));
        if (span.log && Math.signum(span.from) * Math.signum(span.to) <= 0) {
            throw entry.wrong("a range on one side of 0 when log is true");
        }
        return span;
    }

    /** The value {@code steps} out of {@code of} along the way. The ends are exact. */
    public double at(double steps, double of) {
        if (steps == 0 || steps == of) {
            return steps == 0 ? from : to;
        }
        if (log) {
            return new BigDecimal(from * StrictMath.pow(to / from, steps / of), DIGITS).doubleValue();
        }
        BigDecimal weighted = Numbers.decimal(from)
                .multiply(new BigDecimal(of - steps))
                .add(Numbers.decimal(to).multiply(new BigDecimal(steps)));
        return weighted.divide(new BigDecimal(of), MathContext.DECIMAL64).doubleValue();
    }

    Map<String, Object> written() {
        Map<String, Object> written = new LinkedHashMap<>();
        written.put("from", from);
        written.put("to", to);
        written.put("log", log);
        return written;
    }
}
