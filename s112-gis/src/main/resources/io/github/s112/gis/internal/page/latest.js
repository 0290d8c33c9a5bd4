// A station's latest usable level on chart datum. The table and the panel both show it with this, so they always agree.
const Latest = {
  fill(element, station) {
    const { level, levelTime } = station;
    if (level === null) {
      const text = station.otherLevels > station.bad + station.suspect ? "not on chart datum" : Flags.counts(station) ? "flagged" : "";
      element.append(Format.element("span", text || "not available", text ? "warned" : "absent"));
      return element;
    }
    const warnings = [levelTime.minutesOld > 0 && `Old: ${Latest.age(levelTime.minutesOld)} before the last report on this page`,
      levelTime.laterFlagged && "A later level is flagged"].filter(Boolean);
    element.append(Format.element("span", `${level.toFixed(2)} m`, warnings.length ? "doubted" : ""),
      Format.element("p", Format.time(levelTime.time, levelTime.dated), "small"), ...warnings.map(text => Format.element("p", text, "small warned")));
    return element;
  },

  age: minutes => (minutes < 120 ? Format.count(minutes, "minute")
    : minutes < 72 * 60 ? Format.count(Math.floor(minutes / 60), "hour") : Format.count(Math.floor(minutes / 1440), "day")),
};
