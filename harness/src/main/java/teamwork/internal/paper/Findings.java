package teamwork.internal.paper;

import java.util.ArrayList;
import java.util.List;
import teamwork.internal.render.html.Page;
import teamwork.internal.text.Numbers;

/** The claims that have been tested, and the figures that go with them, by topic. */
final class Findings {
    /** A topic's claims, and what follows them on the page. */
    record Topic(String heading, String introduction, List<Claim> claims, Page figures) {
        /** Adds a claim, to which the caller then adds the cases. */
        Claim claim(List<Method> methods, Claim.Wording wording) {
            Claim claim = new Claim(methods, wording);
            claims.add(claim);
            return claim;
        }
    }

    private final List<Topic> topics = new ArrayList<>();

    /** Questions that the paper raises and does not answer. Their verdicts are not the paper's, so no total counts them. */
    private final Topic ownChecks = new Topic(
            "Two checks of our own",
            "The paper does not make these claims, so the totals above leave them out.",
            new ArrayList<>(),
            new Page());

    /** Starts the next topic of the paper. */
    Topic topic(String heading, String introduction) {
        Topic topic = new Topic(heading, introduction, new ArrayList<>(), new Page());
        topics.add(topic);
        return topic;
    }

    List<Topic> topics() {
        return topics;
    }

    Topic ownChecks() {
        return ownChecks;
    }

    /** Returns the paper's claims, without our own checks. */
    List<Claim> claims() {
        return topics.stream().flatMap(topic -> topic.claims.stream()).toList();
    }

    static String team(double... expertise) {
        return "(" + Numbers.list(expertise, Numbers::brief) + ")";
    }
}
