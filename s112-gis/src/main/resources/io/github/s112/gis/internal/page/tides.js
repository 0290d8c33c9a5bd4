// The high and low waters that a line of levels shows. They are picked from the readings, and nothing is predicted.
const Tides = {
  MOST_LISTED: 400,
  // A high water is the highest level for so many seconds on both sides, which leaves one for each tide.
  REACH: 3.5 * 3600,
  // The readings must go on unbroken for so long on both sides, or the turn may have been missed.
  COVER: 3600,
  // The water must fall by so many centimetres on both sides, or it may be only ripples.
  FALL: 10,

  of(line) {
    const turns = [];
    line.sound.forEach((steps, i) => {
      for (const sign of steps === null ? [] : [1, -1]) {
        const before = Tides.side(line, i, -1, sign);
        const after = before?.last === i && Tides.side(line, i, 1, sign);
        // Where the water stands at its height for a while, the turn is in the middle.
        if (after) turns.push({ high: sign > 0, steps, time: Math.round((line.times[i] + line.times[after.last]) / 120) * 60 });
      }
    });
    return turns;
  },

  // Walks away from a level. Returns the furthest reading that equals it, or null if it is no turn of the tide on this side.
  side(line, from, direction, sign) {
    let last = from;
    let fall = 0;
    let covered = 0;
    let broken = false;
    for (let i = from + direction; i >= 0 && i < line.times.length && Math.abs(line.times[i] - line.times[from]) <= Tides.REACH; i += direction) {
      broken ||= line.steps[i] === null;
      if (line.sound[i] === null) continue;
      const below = sign * (line.sound[from] - line.sound[i]);
      if (below < 0 || (below === 0 && direction < 0)) return null;
      if (below === 0) last = i;
      // Flagged levels leave a hole, as missing ones do.
      broken ||= line.sound[i - direction] === null && Math.abs(line.times[i] - line.times[from]) - covered > Tides.COVER / 2;
      if (!broken) covered = Math.abs(line.times[i] - line.times[from]);
      fall = Math.max(fall, below);
    }
    return covered >= Tides.COVER && fall >= Tides.FALL ? { last } : null;
  },

  list(line, zoom) {
    const turns = line.isLevel && line.attribute.code !== "forecastWaterLevel" ? Tides.of(line) : [];
    const box = Format.element("details", "", "tides");
    box.hidden = turns.length === 0;
    box.open = turns.length <= 12;
    const list = Format.element("ul");
    for (const { high, steps, time } of turns.slice(-Tides.MOST_LISTED)) {
      const button = Format.element("button");
      button.type = "button";
      button.append(Format.element("b", high ? "High" : "Low"), ` ${Format.reading(line.attribute, steps, "")} · ${Format.time(time, line.dated)}`);
      button.addEventListener("click", () => zoom(time - Tides.REACH, time + Tides.REACH));
      list.appendChild(Format.element("li")).append(button);
    }
    const count = turns.length > Tides.MOST_LISTED ? `the last ${Tides.MOST_LISTED} of ${turns.length.toLocaleString("en")}` : turns.length;
    box.append(Format.element("summary", `High and low waters in these readings (${count})`), list);
    return box;
  },
};
