package teamwork.internal.render.html;

/**
 * The style sheet of every page. A row of figures fills a laptop's width, and becomes one column on a phone. A drawing's text grows
 * with the drawing, so it is set smaller where two drawings fill a row.
 */
final class PageStyle {
    static final String CSS = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 1360px; margin: 1.5em auto 3em; padding: 0 clamp(12px, 2vw, 28px); }
            h1 { font-size: 1.7em; line-height: 1.2; margin: 0 0 .6em; }
            h2 { font-size: 1.3em; line-height: 1.25; margin: 1.8em 0 .5em; padding-bottom: .2em; border-bottom: 1px solid #ccc; }
            h3 { font-size: 1.05em; margin: 1.4em 0 .4em; }
            p, ul { max-width: 62em; margin: .5em 0; }
            p, li, h1, h2, h3, h4, summary { overflow-wrap: anywhere; }
            a { color: #0b5c99; }

            .lead { display: flex; flex-wrap: wrap; gap: 12px; font-size: 15px; }
            .lead section { flex: 1 1 20em; min-width: 0; padding: .6em 1em; background: #f4f6f8; border-left: 4px solid #8795a1; }
            .lead .found { --behind: #eef5fb; background: var(--behind); border-color: #0072b2; }
            .lead.more-asked .asked, .lead.more-found .found { flex-grow: 3; }
            .lead .attention { flex-basis: 100%; background: #fff7e8; border-color: #e69f00; }
            .lead .found:has(table) { flex-basis: 100%; }
            .lead h3 { font-size: 1em; margin: .8em 0 0; }
            .lead table { margin: .2em 0 .6em; font-size: 14px; }
            .lead h2 { font-size: 1.05em; margin: 0; border: 0; }
            .lead p { max-width: none; margin: .4em 0; }
            .lead ul { margin: -.3em 0 .4em; padding-left: 1.5em; }
            .lead pre { margin: -.2em 0 .6em 1em; font-size: .9em; white-space: pre-wrap; overflow-wrap: anywhere; }
            nav ul { display: flex; flex-wrap: wrap; gap: .2em 1.6em; max-width: none; margin: 1em 0; padding: 0; list-style: none; font-size: 15px; }
            details { margin: .6em 0; }
            summary { cursor: pointer; color: #0b5c99; }

            /* A table that is wider than the page has a shadow at the edge where there is more of it. */
            .table { overflow-x: auto; background: linear-gradient(var(--behind, #fff), var(--behind, #fff)) right / 14px 100% no-repeat local, linear-gradient(to left, #0004, #0000) right / 14px calc(100% - 16px) no-repeat; }
            table { border-collapse: collapse; margin: .5em 0 1em; min-width: min(100%, 36em); font-size: 15px; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; vertical-align: top; padding: .25em .7em; border-bottom: 1px solid #e4e4e4; }
            th { vertical-align: bottom; line-height: 1.25; border-bottom-color: #888; }
            th:first-child, td:first-child { padding-left: 0; }
            .number { text-align: right; }

            .folded-rows { margin: .6em 0; font-size: 15px; }
            .folded-rows > details { margin: 0; border-bottom: 1px solid #e4e4e4; }
            .folded-rows > details[open] { padding-bottom: .6em; border-bottom-color: #888; }
            .folded-rows > details > :not(summary) { margin-left: 1.1em; }
            .folded-rows table:has(th:nth-child(4)) { min-width: 50em; }
            .folded-rows summary { display: grid; gap: 3px 6px; padding: .35em 0; line-height: 1.35; color: inherit; }
            .columns { display: none; gap: 6px; font-weight: bold; border-bottom: 1px solid #888; }
            .columns span + span, .entry { padding: .15em .6em; }
            .about { padding: 0 1em 0 1.1em; }
            .about b { display: block; color: #0b5c99; }
            .about b::before { content: "▸"; display: inline-block; width: 1.1em; margin-left: -1.1em; }
            [open] > summary > .about b::before { content: "▾"; }
            .entry { border-left: 3px solid transparent; }
            .entry i { font-style: normal; color: #555; }
            .entry.good { background: #eef5fb; border-color: #0072b2; }
            .entry.unsure { background: #f4f4f4; border-color: #999; }
            .entry.partly-bad { background: #fef8ec; border-color: #e69f00; }
            .entry.bad { background: #f8d3b8; border-color: #b34700; }
            .entry.absent { color: #666; }
            @media (min-width: 860px) {
              .columns, .folded-rows summary { display: grid; grid-template-columns: minmax(0, 3.6fr) repeat(3, minmax(0, 1fr)); }
              .entry i { display: none; }
            }

            .figures { margin: 1em 0 1.5em; }
            .row, .beside { display: grid; gap: 0 24px; grid-template-columns: minmax(0, 480px); justify-content: center; }
            figure { margin: 0 0 .8em; min-width: 0; }
            .row figure { display: grid; grid-template-rows: subgrid; grid-template-columns: minmax(0, 1fr); grid-row: span 3; }
            h4 { margin: 0 0 .2em; font-size: 15px; line-height: 1.3; text-align: center; align-self: end; }
            svg { display: block; font: 12px Helvetica, Arial, sans-serif; fill: #1a1a1a; }
            .panel { width: 100%; }
            .panel path, .panel line, .panel rect, .panel circle { vector-effect: non-scaling-stroke; }
            .tips :hover { stroke: #1a1a1a; }
            .legend { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 1.4em; max-width: none; margin: .2em 0 .7em; padding: 0; list-style: none; font-size: 14px; }
            .legend li { display: flex; align-items: center; gap: .4em; }
            .sample { flex: none; width: 35px; }
            .colour-bar { width: 100%; max-width: 420px; margin: 0 auto .6em; }
            .note { max-width: none; margin: .2em 0; font-size: 14px; color: #444; }
            .files { max-width: none; margin: 0; font-size: 12px; text-align: center; }
            .files, .files a { color: #666; }
            .side { min-width: 0; }
            .key:not(:empty) { margin-bottom: 1em; }

            @media (max-width: 600px) { body { font-size: 15px; } table { font-size: 13px; } th, td { padding: .25em .4em; } }
            @media (min-width: 720px) {
              td.number { white-space: nowrap; }
              .side table { font-size: 13px; }
              .side th, .side td { padding-right: .2em; }
              .of-2, .of-4, .beside { grid-template-columns: repeat(2, minmax(0, 1fr)); }
              .key > .legend { justify-content: start; }
              .key > .colour-bar { margin-left: 0; }
              .side { padding-top: 1.6em; }
            }
            @media (min-width: 980px) { .of-3 { grid-template-columns: repeat(3, minmax(0, 1fr)); } }
            @media (min-width: 1200px) {
              .of-4 { grid-template-columns: repeat(4, minmax(0, 1fr)); column-gap: 8px; }
              .of-2 .panel { font-size: 9px; }
              .beside { grid-template-columns: minmax(0, 5fr) minmax(0, 7fr); column-gap: 40px; }
              .beside > figure .panel { font-size: 10.5px; }
            }
            """;

    private PageStyle() {}
}
