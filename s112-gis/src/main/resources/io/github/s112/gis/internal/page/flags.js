// Suspect and bad levels: their marks on a chart, and the buttons that zoom to each spell of them.
const Flags = {
  MOST_BUTTONS: 300,
  KINDS: [
    { quality: "suspect", look: { size: 8, width: 2, stroke: "#b35c00", fill: "#fff" } },
    { quality: "bad", look: { size: 9, width: 0, stroke: "#c1121f", fill: "#c1121f" } },
  ],

  series: () => Flags.KINDS.map(({ look }) => ({ stroke: look.stroke, paths: () => null, points: { show: true, ...look } })),

  steps: line => Flags.KINDS.map(({ quality }) => line.steps.map((steps, i) => (line.flags[i].startsWith(quality) ? steps : null))),

  // A spell is a run of levels with one flag. A short gap does not end it.
  spells(line) {
    const spells = [];
    let open = null;
    line.flags.forEach((flag, i) => {
      if (line.steps[i] === null) return;
      if (flag && open?.flag === flag && line.times[i] - line.times[open.last] <= 3 * 3600) Object.assign(open, { last: i, count: open.count + 1 });
      else if ((open = flag ? { flag, first: i, last: i, count: 1 } : null)) spells.push(open);
    });
    return spells;
  },

  list(line, zoom) {
    const spells = Flags.spells(line);
    const list = Format.element("ul", "", "spells");
    list.setAttribute("aria-label", "Suspect and bad levels. Each button zooms to its time.");
    list.hidden = spells.length === 0;
    const bad = spell => Number(spell.flag.startsWith("bad"));
    const shown = [...spells].sort((a, b) => bad(b) - bad(a) || b.count - a.count).slice(0, Flags.MOST_BUTTONS).sort((a, b) => a.first - b.first);
    for (const spell of shown) {
      const [from, to] = [line.times[spell.first], line.times[spell.last]];
      const what = spell.count === 1 ? Format.reading(line.attribute, line.steps[spell.first], "") : Format.count(spell.count, "level");
      const button = Format.element("button", `${Format.time(from, line.dated)} · ${what} · ${spell.flag}`, bad(spell) ? "bad" : "suspect");
      button.type = "button";
      const margin = Math.max(2 * 3600, (to - from) / 2);
      button.addEventListener("click", () => zoom(from - margin, to + margin));
      list.appendChild(Format.element("li")).append(button);
    }
    if (spells.length > shown.length) list.append(Format.element("li", `and ${spells.length - shown.length} lesser ones, which are marked on the chart`, "small"));
    return list;
  },

  // Lists what an operator did to a station's readings, and why. Each button zooms to its time.
  corrections(spells) {
    if (spells.length === 0) return [];
    const list = Format.element("ul", "", "spells corrections");
    for (const { from, to, count, text } of spells.slice(-Flags.MOST_BUTTONS)) {
      const when = Format.time(from, true) + (to > from ? ` to ${Format.time(to, true)}` : "");
      const button = Format.element("button", `${when} · ${Format.count(count, "reading")} · ${text}`);
      button.type = "button";
      const margin = Math.max(2 * 3600, (to - from) / 2);
      button.addEventListener("click", () => Charts.zoom(true, from - margin, to + margin));
      list.appendChild(Format.element("li")).append(button);
    }
    const earlier = spells.length - Flags.MOST_BUTTONS;
    if (earlier > 0) list.prepend(Format.element("li", `${Format.count(earlier, "earlier correction")} not shown`, "small"));
    return [Format.element("h3", "Corrections by the operator"), list];
  },

  counts: station => [station.bad && `${station.bad.toLocaleString("en")} bad`, station.suspect && `${station.suspect.toLocaleString("en")} suspect`].filter(Boolean).join(", "),
};
