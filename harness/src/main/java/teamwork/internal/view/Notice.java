package teamwork.internal.view;

import java.util.List;
import teamwork.internal.render.text.Paragraph;

/**
 * Something that a reader should know of some results.
 *
 * @param kind what it is about
 * @param count the number of runs, games or rows to which it applies; 0 if it counts nothing
 * @param text what it is and what to do, in whole sentences. It ends with a colon if a command follows
 * @param command the command that deals with it; empty if there is none
 * @param isWarning whether it makes the results unfit to use as they are, and so belongs on standard error
 */
public record Notice(Kind kind, long count, String text, String command, boolean isWarning) {
    /** What a notice is about. */
    public enum Kind {
        // How learning went.
        NOTHING_PAYS,
        NO_ARMS_PAY,
        NEEDS_MORE_EPISODES,
        UNSETTLED_ON_BEST_ARMS,
        UNSETTLED_BY_SETTINGS,
        COLD_START,
        HOT_END,
        FEW_ARMS,
        EXPLORATION,
        HIGH_START,
        FAR_FROM_EQUILIBRIUM,
        NEAR_PASS_MARK,
        PLAYED_OTHERWISE,
        CONTINUUM,
        SEARCH_CUT_SHORT,

        // What some means average over, and how sure they are.
        LACKS_GAMES,
        UNPAYABLE_LEFT_OUT,
        EQUAL_RUNS,
        TOO_FEW_RUNS,
        CHOSEN_RUNS,
        DRAWN_GAMES,
        COPIES,
        MIXED_EQUILIBRIA,
        TOO_LARGE,
        TABLE_LEFT_OUT
    }

    /** Returns a notice that is no warning, and that no command deals with. */
    public static Notice of(Kind kind, long count, String text) {
        return new Notice(kind, count, text, "", false);
    }

    /** Returns some notices as a list for a terminal, after an empty line. Each command has a line of its own, to be copied. */
    public static String list(List<Notice> notices) {
        StringBuilder list = new StringBuilder(notices.isEmpty() ? "" : "\n");
        for (Notice notice : notices) {
            list.append(Paragraph.item(notice.text));
            list.append(notice.command.isEmpty() ? "" : "    " + notice.command + "\n");
        }
        return list.toString();
    }

    /** Returns the notice on one line, which ends with its command. */
    public String line() {
        return command.isEmpty() ? text : text + " " + command;
    }
}
