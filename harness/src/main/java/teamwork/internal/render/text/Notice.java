package teamwork.internal.render.text;

import java.util.List;

/**
 * Something in the results that needs the reader's attention.
 *
 * @param text what it is and what to do, in whole sentences. It ends with a colon if a command follows
 * @param command the command that deals with it; empty if there is none
 * @param isWarning whether it makes the results unfit to use as they are, and so belongs on standard error
 */
public record Notice(String text, String command, boolean isWarning) {
    /** Returns a notice that is no warning, and that no command deals with. */
    public static Notice of(String text) {
        return new Notice(text, "", false);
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
