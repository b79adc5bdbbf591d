package teamwork.internal.view;

import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.NEAREST_OUTCOME;
import static teamwork.experiment.StandardColumns.OUTCOME;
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
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.analysis.internal.runs.GamesToShow;
import teamwork.analysis.internal.runs.Replicates;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.render.text.Display;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;
import teamwork.internal.text.Table;
import teamwork.internal.view.Notice.Kind;

/** A diagnosis in words: each thing that a reader should know of the runs, once, with what to do about it where something helps. */
public final class Notices {
    /** A few failures are part of any large sweep, so a cause is reported from this share of the runs on. */
    private static final double FEW = 0.02;

    /** Above this share of the runs, those that did not settle get a warning. So do games that ended far from equilibrium. */
    private static final double MANY = 0.25;

    private final Results results;
    private final RunsDigest digest;
    private final DiagnosisTally diagnosis;

    public Notices(RunsDigest digest) {
        this.digest = digest;
        results = digest.results();
        diagnosis = digest.diagnosis();
    }

    /** Returns everything that needs attention. */
    public List<Notice> all() {
        List<Notice> notices = new ArrayList<>(onUnpaidRuns());
        onShortRuns().ifPresent(notices::add);
        notices.addAll(onSettings());
        onDistance().ifPresent(notices::add);
        onPassMark().ifPresent(notices::add);
        notices.addAll(onUnlistedEquilibria());
        return notices;
    }

    /** Returns the notices that are warnings, each on one line. */
    public List<String> warnings() {
        return all().stream().filter(Notice::isWarning).map(Notice::line).toList();
    }

    /** Returns the notices that bear on the means of these quantities. */
    public List<Notice> onMeans(List<Quantity> quantities) {
        List<Notice> notices = new ArrayList<>();
        if (!quantities.stream().allMatch(quantity -> Quantities.isExact(quantity, results))) {
            notices.addAll(onUnpaidRuns());
            if (has(Remark.MISSED_PAY) || has(Remark.UNSETTLED)) {
                onShortRuns().ifPresent(notices::add);
            }
            onDistance().ifPresent(notices::add);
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
            notices.add(
                    of(
                            Kind.NOTHING_PAYS,
                            Remark.NOTHING_PAYS,
                            " never earned a reward, as no efforts can pay there. Nothing was learned, so such runs are left out of all means and regimes."));
        }
        if (has(Remark.NO_ARMS_PAY)) {
            notices.add(
                    of(
                            Kind.NO_ARMS_PAY,
                            Remark.NO_ARMS_PAY,
                            " ended unpaid, with a grade of 0. Among the efforts that their"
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
                            of(
                                    Kind.UNSETTLED_ON_BEST_ARMS,
                                    Remark.UNSETTLED_ON_BEST_ARMS,
                                    " did not pass the tests for having settled, but no player in them would gain by choosing another arm."))
                    : Optional.empty();
        }
        boolean areMany = (double) diagnosis.count(Remark.UNSETTLED) > MANY * (double) diagnosis.runs();
        return Optional.of(RerunAdvice.longer(digest)
                .after(
                        Kind.NEEDS_MORE_EPISODES,
                        diagnosis.count(Remark.MISSED_PAY) + diagnosis.count(Remark.UNSETTLED),
                        String.join(" ", faults),
                        results,
                        areMany || isCommon(Cause.FEW_EPISODES)));
    }

    private String missedPay() {
        return ofAll(Remark.MISSED_PAY)
                + " ended unpaid, with a grade of 0, although some efforts pay. Teams find those by chance, and until then their efforts are arbitrary.";
    }

    private List<Notice> onSettings() {
        List<Notice> notices = new ArrayList<>();
        boolean blamesSettings = false;
        for (Cause cause : Cause.values()) {
            if (cause != Cause.FEW_EPISODES && isCommon(cause)) {
                notices.add(RerunAdvice.of(cause, digest)
                        .after(kindOf(cause), diagnosis.count(cause), failure(cause) + reason(cause), results, true));
                blamesSettings |= cause != Cause.FEW_ARMS;
            }
        }
        if (has(Remark.UNSETTLED_BY_SETTINGS) && !blamesSettings) {
            notices.add(
                    of(
                            Kind.UNSETTLED_BY_SETTINGS,
                            Remark.UNSETTLED_BY_SETTINGS,
                            " did not settle. Their temperature, epsilon or initial_q hinders learning, so more episodes may not help."));
        }
        return notices;
    }

    private boolean isCommon(Cause cause) {
        long runs = diagnosis.count(cause);
        return runs > 0 && (cause == Cause.COLD_START || (double) runs >= FEW * (double) diagnosis.runs());
    }

    private String failure(Cause cause) {
        return ofAll(diagnosis.count(cause)) + " ended with a player giving up more than "
                + Numbers.brief(100 * Diagnosis.FAILED_REGRET) + "% of their best payoff";
    }

    private static Kind kindOf(Cause cause) {
        return switch (cause) {
            case COLD_START -> Kind.COLD_START;
            case HOT_END -> Kind.HOT_END;
            case FEW_ARMS -> Kind.FEW_ARMS;
            case EXPLORATION -> Kind.EXPLORATION;
            case HIGH_START -> Kind.HIGH_START;
            case FEW_EPISODES -> Kind.NEEDS_MORE_EPISODES;
        };
    }

    private static String reason(Cause cause) {
        return switch (cause) {
            case COLD_START -> ". Their temperature began so low that players kept the first efforts that paid.";
            case HOT_END ->
                ". Their temperature ended so high that each player was learning against partners who chose almost at random.";
            case FEW_ARMS ->
                ", mostly because the better efforts lie between their arms, the efforts that they can choose.";
            case EXPLORATION -> ". Their epsilon made players explore too little or too much.";
            case HIGH_START ->
                ". Their initial_q was so far above any payoff that they never learned what their arms pay.";
            case FEW_EPISODES -> ".";
        };
    }

    /** Learners can come to rest away from every equilibrium, so this is said whether or not they settled. */
    private Optional<Notice> onDistance() {
        GamesToShow games = digest.games();
        if (games.far() == 0) {
            return Optional.empty();
        }
        Replicates furthest = games.furthest().get(0);
        Display outcome = Display.of(Quantity.of(OUTCOME), results);
        String gap = Numbers.percent(furthest.mean(GAP)) + " points";
        String where = games.compared() == 1
                ? "The learners ended far from equilibrium: on average " + gap + " from the nearest one"
                : "In " + Numbers.count(games.far()) + " of " + Numbers.count(games.compared(), "game")
                        + " the learners ended far from equilibrium, on average over "
                        + Numbers.brief(100 * GamesToShow.FAR)
                        + " points from the nearest one. The furthest, game "
                        + furthest.first().get(GAME) + " ("
                        + Table.printable(results.plan().study().describe(furthest.first())) + "), ended " + gap
                        + " away";
        String text = where + ", with an outcome of " + outcome.text(furthest.mean(OUTCOME)) + " against "
                + outcome.text(furthest.mean(NEAREST_OUTCOME)) + " there.";
        boolean areMany = (double) games.far() > MANY * (double) games.compared();
        return Optional.of(new Notice(Kind.FAR_FROM_EQUILIBRIUM, games.far(), text, "", areMany));
    }

    /** Returns whether the notices say that some pass rates hang on one step of effort. */
    public boolean isNearPassMark() {
        return has(Remark.LEARNED_AT_MARK) || has(Remark.PREDICTED_AT_MARK);
    }

    private Optional<Notice> onPassMark() {
        if (!isNearPassMark()) {
            return Optional.empty();
        }
        String where = has(Remark.LEARNED_AT_MARK)
                ? "In " + StringUtils.uncapitalize(ofAll(Remark.LEARNED_AT_MARK))
                : "At the predicted equilibrium of " + StringUtils.uncapitalize(ofAll(Remark.PREDICTED_AT_MARK));
        String text = where
                + ", whether the team passes hangs on one player choosing the next effort up or down. There, trust the outcome more than the pass rate.";
        long runs = diagnosis.count(has(Remark.LEARNED_AT_MARK) ? Remark.LEARNED_AT_MARK : Remark.PREDICTED_AT_MARK);
        if (!results.holds(PLAYED_PASS_RATE) || !results.filters().isEmpty()) {
            return Optional.of(Notice.of(Kind.NEAR_PASS_MARK, runs, text));
        }
        String command =
                "teamwork summary " + Shell.word(results.folder()) + " --y pass_rate," + PLAYED_PASS_RATE.name();
        return Optional.of(new Notice(
                Kind.NEAR_PASS_MARK,
                runs,
                text + " To see how often the teams passed late in training:",
                command,
                false));
    }

    private List<Notice> onUnlistedEquilibria() {
        List<Notice> notices = new ArrayList<>();
        if (diagnosis.continua() > 0) {
            notices.add(
                    Notice.of(
                            Kind.CONTINUUM,
                            diagnosis.continua(),
                            "In " + Numbers.count(diagnosis.continua(), "game")
                                    + " with a step grade, not every equilibrium is listed: there can be endless ways to share the work of just passing."));
        }
        long cutShort = diagnosis.incomplete() - diagnosis.continua();
        if (cutShort > 0) {
            notices.add(Notice.of(
                    Kind.SEARCH_CUT_SHORT,
                    cutShort,
                    "In " + Numbers.count(cutShort, "game")
                            + " the search for equilibria was not exhaustive, so it may have missed some."));
        }
        return notices;
    }

    /** Returns a notice that begins with the count of the runs that have a remark. */
    private Notice of(Kind kind, Remark remark, String predicate) {
        return Notice.of(kind, diagnosis.count(remark), ofAll(remark) + predicate);
    }

    private boolean has(Remark remark) {
        return diagnosis.count(remark) > 0;
    }

    private String ofAll(Remark remark) {
        return ofAll(diagnosis.count(remark));
    }

    private String ofAll(long runs) {
        if (diagnosis.runs() == 1) {
            return "The " + results.plan().trainedName();
        }
        String noun =
                (diagnosis.copies() > 0 ? "distinct " : "") + results.plan().trainedName();
        return Numbers.count(runs) + " of " + Numbers.count(diagnosis.runs(), noun);
    }
}
