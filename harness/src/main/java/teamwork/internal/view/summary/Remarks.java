package teamwork.internal.view.summary;

import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PLAYED_PASS_RATE;
import static teamwork.experiment.StandardColumns.PREDICTED_PASSED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Diagnosis.Cause;
import teamwork.analysis.Diagnosis.Remark;
import teamwork.analysis.Quantity;
import teamwork.internal.render.text.Notice;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;

/** A diagnosis in words: each thing that a reader should know of the runs, once, with what to do about it where something helps. */
public final class Remarks {
    /** A few failures are part of any large sweep, so a cause is reported from this share of the runs on. */
    private static final double FEW = 0.02;

    /** Above this share of the runs, those that did not settle get a warning. */
    private static final double MANY = 0.25;

    private final Results results;
    private final Diagnosis diagnosis;

    public Remarks(Results results, Diagnosis diagnosis) {
        this.results = results;
        this.diagnosis = diagnosis;
    }

    /** Returns everything that needs attention. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(onUnpaidRuns());
        onShortRuns().ifPresent(notices::add);
        notices.addAll(onSettings());
        onPassMark().ifPresent(notices::add);
        notices.addAll(onUnlistedEquilibria());
        return notices;
    }

    /** Returns the notices that are warnings, each on one line. */
    List<String> warnings() {
        return notices().stream().filter(Notice::isWarning).map(Notice::line).toList();
    }

    /** Returns the notices that bear on the means of these quantities. */
    List<Notice> onMeans(List<Quantity> quantities) {
        List<Notice> notices = new ArrayList<>();
        if (!quantities.stream().allMatch(Quantity::isExact)) {
            notices.addAll(onUnpaidRuns());
            if (has(Remark.MISSED_PAY) || has(Remark.UNSETTLED)) {
                onShortRuns().ifPresent(notices::add);
            }
        }
        List<String> columns = quantities.stream().map(Quantity::column).toList();
        boolean hasPassRate = columns.contains(PASSED.name()) || columns.contains(PREDICTED_PASSED.name());
        if (hasPassRate && !columns.contains(PLAYED_PASS_RATE.name())) {
            onPassMark().ifPresent(notices::add);
        }
        return notices;
    }

    private List<Notice> onUnpaidRuns() {
        List<Notice> notices = new ArrayList<>();
        if (has(Remark.NOTHING_PAYS)) {
            notices.add(Notice.of(ofAll(Remark.NOTHING_PAYS)
                    + " never earned a reward, as no efforts can pay there. The learned efforts are then arbitrary."));
        }
        if (has(Remark.NO_ARMS_PAY)) {
            notices.add(
                    Notice.of(
                            ofAll(Remark.NO_ARMS_PAY) + " ended unpaid, with a grade of 0. Among the efforts that their"
                                    + " players can choose, the team is paid only if someone works the whole turn, and so gets nothing."));
        }
        return notices;
    }

    /** More episodes are the remedy for three faults, so they make one notice. */
    private Optional<Notice> onShortRuns() {
        List<String> faults = new ArrayList<>();
        if (has(Remark.MISSED_PAY)) {
            faults.add(missedPay());
        }
        if (has(Remark.UNSETTLED)) {
            long harmless = diagnosis.count(Remark.UNSETTLED_ON_BEST_ARMS);
            faults.add(ofAll(diagnosis.count(Remark.UNSETTLED) + harmless)
                    + " did not settle: learning had not come to rest, "
                    + (harmless > 0
                            ? "and in " + Numbers.count(diagnosis.count(Remark.UNSETTLED)) + " of them a"
                            : "and a")
                    + " player could still do better.");
        }
        if (isCommon(Cause.FEW_EPISODES)) {
            faults.add(failure(Cause.FEW_EPISODES) + ", although one of their arms would do much better.");
        }
        if (faults.isEmpty()) {
            return has(Remark.UNSETTLED_ON_BEST_ARMS)
                    ? Optional.of(
                            Notice.of(
                                    ofAll(Remark.UNSETTLED_ON_BEST_ARMS)
                                            + " did not pass the tests for having settled, but no player in them would gain by choosing another arm."))
                    : Optional.empty();
        }
        boolean areMany = (double) diagnosis.count(Remark.UNSETTLED) > MANY * (double) diagnosis.runs();
        return Optional.of(Remedy.longer(results)
                .after(String.join(" ", faults), results, areMany || isCommon(Cause.FEW_EPISODES)));
    }

    private String missedPay() {
        return ofAll(Remark.MISSED_PAY)
                + " ended unpaid, with a grade of 0, although some efforts pay. Teams find those by chance.";
    }

    private List<Notice> onSettings() {
        List<Notice> notices = new ArrayList<>();
        boolean blamesExploration = false;
        for (Cause cause : diagnosis.failures().keySet()) {
            if (cause != Cause.FEW_EPISODES && isCommon(cause)) {
                notices.add(Remedy.of(cause, results).after(failure(cause) + reason(cause), results, true));
                blamesExploration |= cause == Cause.COLD_START || cause == Cause.HOT_END || cause == Cause.EXPLORATION;
            }
        }
        if (has(Remark.UNSETTLED_BY_SETTINGS) && !blamesExploration) {
            notices.add(
                    Notice.of(
                            ofAll(Remark.UNSETTLED_BY_SETTINGS)
                                    + " did not settle. Their temperature or epsilon hinders learning, so more episodes may not help."));
        }
        return notices;
    }

    private boolean isCommon(Cause cause) {
        long runs = diagnosis.failures().getOrDefault(cause, 0L);
        return runs > 0 && (cause == Cause.COLD_START || (double) runs >= FEW * (double) diagnosis.runs());
    }

    private String failure(Cause cause) {
        return ofAll(diagnosis.failures().getOrDefault(cause, 0L)) + " ended with a player giving up more than "
                + Numbers.brief(100 * Diagnosis.FAILED_REGRET) + "% of their best payoff";
    }

    private static String reason(Cause cause) {
        return switch (cause) {
            case COLD_START -> ". Their temperature began so low that players kept the first efforts that paid.";
            case HOT_END ->
                ". Their temperature ended so high that each player was learning against partners who chose almost at random.";
            case FEW_ARMS ->
                ", mostly because the better efforts lie between their arms, the efforts that they can choose.";
            case EXPLORATION -> ". Their epsilon made players explore too little or too much.";
            case FEW_EPISODES -> ".";
        };
    }

    /** Returns whether the notices say that some pass rates hang on one step of effort. */
    boolean isNearPassMark() {
        return has(Remark.LEARNED_AT_MARK) || has(Remark.PREDICTED_AT_MARK);
    }

    public Optional<Notice> onPassMark() {
        if (!isNearPassMark()) {
            return Optional.empty();
        }
        String where = has(Remark.LEARNED_AT_MARK)
                ? "In " + StringUtils.uncapitalize(ofAll(Remark.LEARNED_AT_MARK))
                : "At the predicted equilibrium of " + StringUtils.uncapitalize(ofAll(Remark.PREDICTED_AT_MARK));
        String text = where
                + ", whether the team passes hangs on one player choosing the next effort up or down. There, trust the outcome more than the pass rate.";
        if (!results.holds(PLAYED_PASS_RATE) || !results.filters().isEmpty()) {
            return Optional.of(Notice.of(text));
        }
        String command =
                "teamwork summary " + Shell.word(results.folder()) + " --y pass_rate," + PLAYED_PASS_RATE.name();
        return Optional.of(new Notice(text + " To see how often the teams passed late in training:", command, false));
    }

    private List<Notice> onUnlistedEquilibria() {
        List<Notice> notices = new ArrayList<>();
        if (diagnosis.continua() > 0) {
            notices.add(
                    Notice.of(
                            "In " + Numbers.count(diagnosis.continua(), "game")
                                    + " with a step grade, not every equilibrium is listed: there can be endless ways to share the work of just passing."));
        }
        long cutShort = diagnosis.incomplete() - diagnosis.continua();
        if (cutShort > 0) {
            notices.add(Notice.of("In " + Numbers.count(cutShort, "game")
                    + " the search for equilibria was not exhaustive, so it may have missed some."));
        }
        return notices;
    }

    private boolean has(Remark remark) {
        return diagnosis.count(remark) > 0;
    }

    private String ofAll(Remark remark) {
        return ofAll(diagnosis.count(remark));
    }

    private String ofAll(long runs) {
        if (diagnosis.runs() == 1) {
            return "The run";
        }
        String noun = diagnosis.fit().copies() > 0 ? "distinct run" : "run";
        return Numbers.count(runs) + " of " + Numbers.count(diagnosis.runs(), noun);
    }
}
