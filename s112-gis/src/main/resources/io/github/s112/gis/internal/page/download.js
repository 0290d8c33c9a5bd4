// The charted readings of one station as CSV. Flagged levels have columns of their own, so that none passes for a sound one.
const Download = {
  csv(station, lines) {
    const headings = ["Station", "MMSI", "Time (UTC)"];
    const rows = new Map();
    for (const line of lines) {
      const { attribute } = line;
      const column = headings.length;
      const title = line.onDatum ? "Water level above chart datum" : attribute.title + (line.note ? `: ${line.note}` : "");
      headings.push(`${title} (${attribute.unit})`);
      if (line.flags.some(Boolean)) headings.push(`Flagged, not to be used: ${title} (${attribute.unit})`, "Why flagged");
      line.steps.forEach((steps, i) => {
        if (steps === null) return;
        const time = line.dated ? `${new Date(line.times[i] * 1000).toISOString().slice(0, 19)}Z` : Format.time(line.times[i], false).slice(0, -4);
        if (!rows.has(time)) rows.set(time, { order: line.times[i], rows: [] });
        // A second reading for one minute gets a second row.
        const ofMinute = rows.get(time).rows;
        const at = line.flags[i] ? column + 1 : column;
        const row = ofMinute.find(cells => cells[at] === undefined) ?? ofMinute[ofMinute.push([Download.guarded(Format.name(station)), station.mmsi, time]) - 1];
        row[at] = Format.reading({ ...attribute, unit: "" }, steps, "").replace(/ +/, " ").trim();
        if (line.flags[i]) row[at + 1] = line.flags[i];
      });
    }
    const body = [...rows.values()].sort((a, b) => a.order - b.order).flatMap(minute => minute.rows);
    const quoted = (cell = "") => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    return [headings, ...body].map(cells => `${headings.map((heading, i) => quoted(cells[i])).join(",")}\r\n`).join("");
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
