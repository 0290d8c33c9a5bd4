// The charted readings of one station as CSV. Flagged levels have columns of their own, so that none passes for a sound one.
const Download = {
  WHY: "Why flagged",

  csv(station, lines) {
    // A column is made when it gets its first value, and lines with the same title share their columns.
    const headings = new Set(["Station", "MMSI", "Time (UTC)"]);
    const rows = new Map();
    for (const line of lines) {
      const { attribute } = line;
      const title = `${line.onDatum ? "Water level above chart datum" : attribute.title + (line.note ? `: ${line.note}` : "")} (${attribute.unit})`;
      const flaggedTitle = `Flagged, not to be used: ${title}`;
      if (line.sound.some(steps => steps !== null)) headings.add(title);
      if (line.flags.some(Boolean)) headings.add(flaggedTitle).add(Download.WHY);
      line.steps.forEach((steps, i) => {
        if (steps === null) return;
        const time = line.dated ? `${new Date(line.times[i] * 1000).toISOString().slice(0, 19)}Z` : Format.time(line.times[i], false).slice(0, -4);
        if (!rows.has(time)) rows.set(time, { order: line.times[i], rows: [] });
        // A second reading for one minute gets a second row.
        const ofMinute = rows.get(time).rows;
        const value = Format.reading({ ...attribute, unit: "" }, steps, "").replace(/ +/, " ").trim();
        const cells = line.flags[i] ? { [flaggedTitle]: value, [Download.WHY]: line.flags[i] } : { [title]: value };
        const free = ofMinute.find(row => Object.keys(cells).every(heading => !(heading in row)));
        if (free) Object.assign(free, cells);
        else ofMinute.push({ Station: Download.guarded(Format.name(station)), MMSI: station.mmsi, "Time (UTC)": time, ...cells });
      });
    }
    const body = [...rows.values()].sort((a, b) => a.order - b.order).flatMap(minute => minute.rows);
    const quoted = (cell = "") => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    return [[...headings], ...body.map(row => [...headings].map(heading => row[heading]))].map(cells => `${cells.map(cell => quoted(cell)).join(",")}\r\n`).join("");
  },

  // A spreadsheet would run a name that starts like a formula.
  guarded: text => (/^[-=+@']/.test(text) ? `'${text}` : text),

  save(station, lines) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob(["\ufeff", Download.csv(station, lines)], { type: "text/csv" }));
    const name = [station.name, station.mmsi, station.site !== station.name && station.site, lines.some(line => line.span) && "thinned"].filter(Boolean).join("-");
    link.download = `${name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-/, "").slice(-100)}.csv`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  },
};
