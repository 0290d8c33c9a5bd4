// One chart for each line of a station. Charts with the same kind of time axis zoom together.
const Charts = {
  shown: [],

  show(lines, levels, others) {
    Charts.shown.forEach(chart => chart.plot.destroy());
    levels.replaceChildren();
    others.replaceChildren();
    const ranges = [false, true].map(dated => {
      const alike = lines.filter(line => line.dated === dated);
      const first = Math.min(...alike.map(line => line.times[0]));
      const last = Math.max(...alike.map(line => line.times.at(-1)));
      const margin = Math.max((last - first) / 100, first === last ? 1800 : 60);
      return { min: first - margin, max: last + margin };
    });
    // All figures are placed before any is drawn, so that each knows its width.
    Charts.shown = lines.flatMap(line => [line, line.difference].filter(Boolean)
      .map(each => Charts.figure(each, line.isLevel ? levels : others, ranges[Number(line.dated)])));
    Charts.shown.forEach(Charts.draw);
  },

  figure(line, parent, whole) {
    const { attribute } = line;
    const title = line.title ?? (line.onDatum ? "Water level above chart datum" : attribute.title + (line.note ? `: ${line.note}` : ""));
    const figure = Format.element("figure", "", line.isLevel && !line.onDatum ? "off-datum" : "");
    const caption = Format.element("figcaption");
    caption.append(Format.element("h3", `${title} (${attribute.unit})`));
    if (line.isLevel && !line.onDatum) {
      caption.append(Format.element("p", "Not a measured level on chart datum. Do not add it to a charted depth.", "flag"));
    }
    if (line.predicted) caption.append(Format.element("p", "The dashed line is the predicted tide. It was not measured.", "small"));
    const box = Format.element("div", "", "plot");
    box.tabIndex = 0;
    box.setAttribute("role", "application");
    box.setAttribute("aria-label", `Chart: ${title}. Arrow keys step through the readings; plus and minus zoom.`);
    const readout = Format.element("p", "", "small readout");
    readout.setAttribute("aria-live", "polite");
    const zoom = (from, to) => Charts.zoom(line.dated, from, to);
    const extremes = Format.element("p", "", "small extremes");
    const tides = Tides.box(line);
    figure.append(caption, box, readout, extremes, Flags.list(line, zoom), tides);
    parent.append(figure);
    return { line, box, readout, extremes, tides, whole, index: null };
  },

  draw(chart) {
    const { line, box } = chart;
    const colour = line.onDatum ? "#0b5fa5" : line.isLevel ? "#9a4a00" : "#33566f";
    const direction = line.attribute.unit === "°";
    const scale = 10 ** line.attribute.precision;
    const alone = line.sound.flatMap((steps, i) => (steps !== null && line.sound[i - 1] == null && line.sound[i + 1] == null ? [i] : []));
    const axis = { stroke: "#4d6072", font: "12px system-ui, sans-serif", grid: { stroke: "#e4eaef", width: 1 }, ticks: { stroke: "#cdd6de", width: 1 } };
    const reach = (plot, lowest, highest) => {
      if (direction) return [0, 360];
      const [low, high] = Charts.predictedInView(line, plot).filter(point => point.level !== null)
        .reduce(([least, most], { level }) => [Math.min(least ?? level, level), Math.max(most ?? level, level)], [lowest, highest]);
      const margin = Math.max((high - low) / 10, 2 / scale);
      return low === null ? [0, 1] : [low >= 0 && !line.isLevel ? Math.max(0, low - margin) : low - margin, high + margin];
    };
    chart.plot = new uPlot({
      width: box.clientWidth,
      height: line.isLevel ? 300 : 150,
      padding: [10, 42, 0, 0],
      legend: { show: false },
      tzDate: seconds => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      cursor: { y: false, drag: { setScale: false }, bind: { dblclick: () => () => Charts.move("all") } },
      scales: { x: { ...chart.whole, range: (plot, min, max) => [min, max] }, y: { range: reach } },
      axes: [
        { ...axis, space: 85, size: 46, splits: Charts.ticks, values: (plot, ticks) => Charts.tickLabels(ticks, line.dated) },
        {
          ...axis, size: 58,
          ...(direction ? { splits: () => [0, 90, 180, 270, 360] } : { incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 1e5, 1e6].map(step => step / scale) }),
          values: (plot, ticks) => ticks.map(tick => tick.toFixed(line.attribute.precision)),
        },
      ],
      series: [{}, {
        stroke: colour,
        width: line.isLevel ? 2 : 1.5,
        ...(direction ? { paths: () => null } : {}),
        points: { show: true, size: direction ? 3 : 6, fill: colour, width: 0, filter: (plot) => (direction || Charts.sparse(plot) ? null : alone) },
      }, ...Flags.series()],
      hooks: {
        drawAxes: [plot => Charts.drawPredictions(line, plot)],
        setCursor: [plot => Charts.read(chart, plot.cursor.idx ?? chart.index)],
        setScale: [(plot, axis) => axis === "x" && Charts.followZoom(chart, plot.scales.x)],
        setSelect: [plot => {
          const { left, width } = plot.select;
          if (width > 4) Charts.zoom(line.dated, plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
          plot.setSelect({ left: 0, width: 0 }, false);
        }],
      },
    }, [line.times, ...[line.sound, ...Flags.steps(line)].map(part => part.map(steps => (steps === null ? null : steps / scale)))], box);
    chart.plot.setScale("x", chart.whole);
    box.addEventListener("keydown", event => Charts.key(chart, event));
    zoomByTouch(chart.plot, (from, to) => Charts.zoom(line.dated, from, to));
  },

  // The lowest and highest reading, and the list of tides, are those of the time that is shown.
  followZoom(chart, { min, max }) {
    const { line } = chart;
    const isShown = i => line.times[i] >= min && line.times[i] <= max;
    const text = steps => Format.reading(line.attribute, steps, "");
    const known = line.sound.filter((steps, i) => steps !== null && isShown(i));
    const [low, high] = [known.reduce((a, b) => Math.min(a, b), Infinity), known.reduce((a, b) => Math.max(a, b), -Infinity)];
    const aside = line.flags.some((flag, i) => flag && isShown(i)) ? ", without the flagged levels" : "";
    chart.extremes.textContent = known.length === 0 || (low !== high && line.attribute.unit === "°") ? ""
      : (low === high ? text(low) : `Lowest ${text(low)}, highest ${text(high)}`) + aside;
    Tides.show(chart.tides, line, min, max);
    if (chart.index !== null && !isShown(chart.index)) Charts.read(chart, (chart.index = null));
  },

  // The predictions on the time axis as it is zoomed, with one more point on each side. A gap has the level null.
  predictedInView({ predicted }, plot) {
    const { min, max } = plot.scales.x;
    return (predicted?.times ?? []).flatMap((time, i, times) => ((times[i + 1] ?? time) < min || (times[i - 1] ?? time) > max ? []
      : [{ time, level: predicted.steps[i] === null ? null : predicted.steps[i] / 10 ** predicted.attribute.precision }]));
  },

  drawPredictions(line, plot) {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    ctx.beginPath();
    Charts.predictedInView(line, plot).forEach(({ time, level }, i, points) => {
      if (level === null) return;
      ctx[i > 0 && points[i - 1].level !== null ? "lineTo" : "moveTo"](plot.valToPos(time, "x", true), plot.valToPos(level, "y", true));
    });
    ctx.strokeStyle = "#4d6072";
    ctx.lineWidth = window.devicePixelRatio;
    ctx.setLineDash([5 * window.devicePixelRatio, 4 * window.devicePixelRatio]);
    ctx.stroke();
    ctx.restore();
  },

  sparse(plot) {
    const [first, last] = plot.series[0].idxs;
    return (last - first) * 14 < plot.width;
  },

  // Ticks fall on whole UTC minutes, hours or days, whatever the reader's time zone.
  ticks(plot, axis, min, max) {
    const wanted = (max - min) / Math.max(1, (plot.width - 90) / 85) / 60;
    const step = 60 * ([1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].find(minutes => minutes >= wanted) ?? Math.ceil(wanted / 1440) * 1440);
    const ticks = [];
    for (let tick = Math.ceil(min / step) * step; tick <= max; tick += step) ticks.push(tick);
    return ticks;
  },

  tickLabels(ticks, dated) {
    return ticks.map((tick, i) => {
      const day = Format.day(tick, dated);
      if (!dated && (tick < 0 || tick >= 31 * 86400)) return "";
      return Format.clock(tick) + (i === 0 ? " UTC" : "") + (i > 0 && day === Format.day(ticks[i - 1], dated) ? "" : `\n${day}`);
    });
  },

  read({ line, readout }, index) {
    const flag = line.flags[index] ? ` (${line.flags[index]})` : "";
    readout.textContent = index === null ? "" : line.steps[index] === null ? "not available"
      : `${Format.time(line.times[index], line.dated)}: ${Format.reading(line.attribute, line.steps[index], "")}${flag}`;
  },

  key(chart, event) {
    const { line, plot } = chart;
    const last = line.times.length - 1;
    const { min, max } = plot.scales.x;
    // The first arrow key goes to a reading that is shown, so that the chart stays where the reader has zoomed to.
    const firstShown = line.times.findIndex(time => time >= min);
    const lastShown = line.times.findLastIndex(time => time <= max);
    const index = {
      ArrowRight: chart.index === null ? (firstShown < 0 ? last : firstShown) : chart.index + 1,
      ArrowLeft: chart.index === null ? lastShown : chart.index - 1,
      Home: 0,
      End: last,
    }[event.key];
    const move = { "+": "in", "=": "in", "-": "out", 0: "all" }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (index === undefined && !move)) return;
    event.preventDefault();
    if (move) return Charts.move(move);
    chart.index = Math.max(0, Math.min(last, index));
    const time = line.times[chart.index];
    if (time < min || time > max) Charts.zoom(line.dated, time - (max - min) / 2, time + (max - min) / 2);
    plot.setCursor({ left: plot.valToPos(time, "x"), top: 0 });
    Charts.read(chart, chart.index);
  },

  move(how) {
    for (const dated of [false, true]) {
      const chart = Charts.shown.find(each => each.line.dated === dated);
      if (!chart) continue;
      const { min, max } = chart.plot.scales.x;
      const [before, after] = { in: [0.25, -0.25], out: [-0.5, 0.5], earlier: [-0.5, -0.5], later: [0.5, 0.5], all: [-1e9, 1e9] }[how];
      Charts.zoom(dated, min + before * (max - min), max + after * (max - min));
    }
  },

  zoom(dated, from, to) {
    for (const { line, plot, whole } of Charts.shown) {
      if (line.dated !== dated) continue;
      const length = Math.min(Math.max(to - from, 600), whole.max - whole.min);
      const min = Math.max(whole.min, Math.min((from + to - length) / 2, whole.max - length));
      plot.batch(() => plot.setScale("x", { min, max: min + length }));
    }
  },

  resize() {
    Charts.shown.forEach(({ plot, box }) => plot.setSize({ width: box.clientWidth, height: plot.height }));
  },
};
