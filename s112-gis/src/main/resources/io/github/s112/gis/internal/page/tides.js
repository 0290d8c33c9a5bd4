// The list of the high and low waters in the time that a chart shows. The class Tides has found them.
const Tides = {
  MOST_LISTED: 400,
  // A click on a turn shows so many seconds on both sides of it.
  MARGIN: 3.5 * 3600,
  // These are in the order of Tides.Kind.
  KINDS: ["High", "Low", "High water missing", "Low water missing", "Gap"],

  fromStored: ([kind, minute, minutes, steps]) => ({ kind: Tides.KINDS[kind], from: minute * 60, to: (minute + minutes) * 60, steps }),

  box(line) {
    const box = Format.element("details", "", "tides");
    box.hidden = line.turns.length === 0;
    box.open = line.turns.length <= 12;
    box.append(Format.element("summary"), Format.element("ul"));
    return box;
  },

  show(box, line, min, max) {
    const turns = line.turns.filter(({ from, to }) => to >= min && from <= max);
    const found = turns.filter(({ from, to }) => from === to).length;
    const notes = [found.toLocaleString("en"), found < turns.length && "with some missing", turns.length > Tides.MOST_LISTED && "zoom in to see the earlier ones"];
    box.firstChild.textContent = `High and low waters in the time shown (${notes.filter(Boolean).join("; ")})`;
    const hadFocus = box.lastChild.contains(document.activeElement);
    box.lastChild.replaceChildren(...turns.slice(-Tides.MOST_LISTED).map(turn => Tides.item(line, turn)));
    if (hadFocus) box.firstChild.focus();
  },

  item(line, { kind, from, to, steps }) {
    const button = Format.element("button", "", from === to ? "" : "warned");
    button.type = "button";
    const time = seconds => Format.time(seconds, line.dated);
    button.append(Format.element("b", kind), from === to ? ` ${Format.reading(line.attribute, steps, "")} · ${time(from)}`
      : ` · no usable level between ${time(from)} and ${time(to)}${kind === "Gap" ? ", so tides may be missing" : ""}`);
    button.addEventListener("click", () => Charts.zoom(line.dated, from - Tides.MARGIN, to + Tides.MARGIN));
    const item = Format.element("li");
    item.append(button);
    return item;
  },
};
