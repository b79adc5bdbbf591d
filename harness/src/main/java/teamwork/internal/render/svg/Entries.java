package teamwork.internal.render.svg;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A legend of names, each beside a sample of how it is drawn. */
record Entries(List<Entry> entries) implements Legend {
    static final int SAMPLE_WIDTH = 26;
    private static final int SAMPLE_HEIGHT = 12;
    private static final int GAP_BEFORE_NAME = 5;
    private static final int GAP_AFTER_NAME = 8;
    private static final double ROOM = Svg.WIDTH - 2 * Svg.MARGIN;

    /** Something that can show how it looks. */
    interface Sample {
        /** Draws the sample from x to the right, {@link #SAMPLE_WIDTH} wide and centred on the height y. */
        void drawSample(Svg svg, double x, double y);
    }

    /** A patch of one colour, written as #rrggbb. */
    record Swatch(String colour) implements Sample {
        @Override
        public void drawSample(Svg svg, double x, double y) {
            svg.rect(x + 3, y - 5, SAMPLE_WIDTH - 6, 10)
                    .with("fill", colour)
                    .with("stroke", "#555")
                    .with("stroke-width", 0.5);
        }
    }

    record Entry(String name, Sample sample) {
        private double width() {
            return SAMPLE_WIDTH + GAP_BEFORE_NAME + Lettering.width(name) + GAP_AFTER_NAME;
        }
    }

    /** The entries stand on one line if they fit, and otherwise in columns. */
    @Override
    public double draw(Svg svg, double top) {
        double total = entries.stream().mapToDouble(Entry::width).sum();
        if (entries.isEmpty() || total > ROOM) {
            return drawInColumns(svg, top);
        }
        double x = (Svg.WIDTH - total + GAP_AFTER_NAME) / 2;
        for (Entry entry : entries) {
            drawEntry(svg, entry, x, top);
            x += entry.width();
        }
        return top + Svg.LINE_HEIGHT;
    }

    private double drawInColumns(Svg svg, double top) {
        double widest = entries.stream().mapToDouble(Entry::width).max().orElse(ROOM);
        int columns = (int) Math.max(1, (ROOM + GAP_AFTER_NAME) / widest);
        double rowTop = top;
        double end = top;
        for (int i = 0; i < entries.size(); i++) {
            if (i % columns == 0) {
                rowTop = end;
            }
            double x = Svg.MARGIN + (i % columns) * (ROOM + GAP_AFTER_NAME) / columns;
            end = Math.max(end, drawEntry(svg, entries.get(i), x, rowTop));
        }
        return end;
    }

    private static double drawEntry(Svg svg, Entry entry, double x, double top) {
        entry.sample.drawSample(svg, x, top + Svg.TEXT_SIZE - Svg.TEXT_CENTRING);
        List<String> lines = Lettering.wrap(entry.name, ROOM - SAMPLE_WIDTH - GAP_BEFORE_NAME);
        svg.lines(lines, x + SAMPLE_WIDTH + GAP_BEFORE_NAME, top, "start");
        return top + Math.max(lines.size(), 1) * Svg.LINE_HEIGHT;
    }

    @Override
    public String html() {
        if (entries.isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<ul class=\"legend\">");
        for (Entry entry : entries) {
            Svg svg = new Svg();
            entry.sample.drawSample(svg, 1, SAMPLE_HEIGHT / 2.0);
            html.append("<li>" + svg.inPage("sample", SAMPLE_WIDTH + 2, SAMPLE_HEIGHT, "") + escapeHtml4(entry.name));
        }
        return html.append("</ul>").toString();
    }

    /** Two lists can be one if they have an entry in common, and no name has two looks, and no look has two names. */
    @Override
    public Optional<Legend> sharedWith(Legend other) {
        if (!(other instanceof Entries more) || Collections.disjoint(entries, more.entries)) {
            return Legend.super.sharedWith(other);
        }
        List<Entry> all = new ArrayList<>(entries.size() < more.entries.size() ? more.entries : entries);
        for (Entry entry : entries.size() < more.entries.size() ? entries : more.entries) {
            if (all.contains(entry)) {
                continue;
            }
            if (all.stream().anyMatch(one -> one.name.equals(entry.name) || one.sample.equals(entry.sample))) {
                return Optional.empty();
            }
            all.add(entry);
        }
        return Optional.of(new Entries(all));
    }
}
