// Turns a station's stored lines into what the charts draw: times, readings in steps, and each reading's flag.
const Lines = {
  of(station, attributes) {
    const charts = new Map();
    for (const stored of station.lines) {
      const key = JSON.stringify(stored.slice(0, 3));
      charts.set(key, [...(charts.get(key) ?? []), stored]);
    }
    return [...charts.values()].map(parts => Lines.withPredictions(parts, attributes))
      .sort((a, b) => attributes.indexOf(a.attribute) - attributes.indexOf(b.attribute));
  },

  // A line of levels may have two more parts, which are no readings: the predictions, and the difference from them.
  withPredictions(parts, attributes) {
    const [predicted, difference] = ["predicted", "difference"].map(name => parts.find(part => part[7] === name));
    const line = Lines.merge(parts.filter(part => part !== predicted && part !== difference), attributes);
    if (predicted) {
      const plain = part => Lines.merge([[...part.slice(0, 7), "", []]], attributes);
      line.predicted = plain(predicted);
      line.difference = { ...plain(difference), onDatum: false, isLevel: false, title: "Measured minus predicted" };
    }
    return line;
  },

  // The parts of a line are its sound readings, and those with each flag. An empty point in each gap breaks the line there.
  merge(parts, attributes) {
    const [number, dated, note, gap] = parts.reduce((a, b) => (b[5].length > a[5].length ? b : a));
    const points = parts.flatMap(([, , , , , differences, steps, flag]) => {
      let minute = 0;
      return differences.map((difference, i) => ({ minute: (minute += difference), steps: steps[i], flag }));
    }).sort((a, b) => a.minute - b.minute);
    const span = Math.max(...parts.map(part => part[4]));
    const line = { attribute: attributes[number], dated: dated === 1, note, span, times: [], steps: [], flags: [] };
    const add = (minute, steps, flag) => {
      line.times.push(minute * 60);
      line.steps.push(steps);
      line.flags.push(flag);
    };
    points.forEach(({ minute, steps, flag }, i) => {
      if (i > 0 && minute - points[i - 1].minute >= gap) add((minute + points[i - 1].minute) / 2, null, "");
      add(minute, steps, flag);
    });
    line.sound = line.steps.map((steps, i) => (line.flags[i] ? null : steps));
    line.turns = parts.flatMap(part => part[8]).map(Tides.fromStored);
    line.onDatum = line.attribute.code === "waterLevelIncTide";
    line.isLevel = line.onDatum || line.attribute.code.endsWith("WaterLevel");
    return line;
  },
};
