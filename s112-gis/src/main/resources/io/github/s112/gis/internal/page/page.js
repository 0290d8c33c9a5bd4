// The station table, and the panel of the chosen station.
(() => {
  const MOST_ROWS = 500;
  const ALWAYS_LISTED = ["waterLevelTrend", "averageWindSpeed", "airPressure"];
  const byId = id => document.getElementById(id);
  const { attributes, stations } = JSON.parse(byId("data").textContent);
  const { element } = Format;
  const rows = new Map();
  const kind = station => (station.level !== null ? 0 : station.otherLevels || Flags.counts(station) ? 1 : 2);
  const collator = new Intl.Collator("en", { numeric: true });
  const byName = (a, b) => (a.name === null) - (b.name === null) || collator.compare(Format.name(a), Format.name(b));
  const ORDERS = { name: byName, count: (a, b) => a.count - b.count, level: (a, b) => a.level - b.level, flagged: (a, b) => a.bad + a.suspect - b.bad - b.suspect };
  stations.sort((a, b) => kind(a) - kind(b) || byName(a, b));
  findTwins();
  let order = () => 0;
  const mark = stationMap(stations, pick);
  const anyFlagged = stations.some(Flags.counts);
  let chosen;

  // Two transmitters may relay one gauge. Each keeps its own readings, as they may differ, and is marked as the other's twin.
  function findTwins() {
    const SAME_PLACE = 70 / 111195;
    const northwards = [...stations].sort((a, b) => a.lat - b.lat);
    northwards.forEach(station => (station.twins = []));
    northwards.forEach((station, i) => {
      for (const other of northwards.slice(i + 1, i + 200)) {
        const apart = Math.hypot(other.lat - station.lat, (other.lon - station.lon) * Math.cos((station.lat * Math.PI) / 180));
        const namesDiffer = station.name !== null && other.name !== null && station.name.toLowerCase() !== other.name.toLowerCase();
        if (apart <= SAME_PLACE && other.mmsi !== station.mmsi && !namesDiffer) {
          station.twins.push(other);
          other.twins.push(station);
        }
      }
    });
  }

  function twinNote(station) {
    const named = station.name !== null && station.twins.every(twin => twin.name !== null);
    return `Same ${named ? "gauge" : "place"} as MMSI ${[...new Set(station.twins.map(twin => twin.mmsi))].slice(0, 5).join(", ")}`;
  }

  // A first click sorts names upwards and numbers downwards. Stations with no level on chart datum stay last among levels.
  function sort(heading) {
    const { by } = heading.dataset;
    const upwards = heading.hasAttribute("aria-sort") ? heading.getAttribute("aria-sort") === "descending" : by === "name";
    heading.parentNode.querySelectorAll("th").forEach(each => each.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", upwards ? "ascending" : "descending");
    order = (a, b) => (by === "level" && kind(a) - kind(b)) || (upwards ? 1 : -1) * ORDERS[by](a, b);
    list();
  }

  function facts() {
    const dated = stations.filter(station => station.first !== null);
    const period = dated.length
      ? Format.period(dated.reduce((time, each) => Math.min(time, each.first), Infinity), dated.reduce((time, each) => Math.max(time, each.last), -Infinity))
      : "no dates";
    const reports = stations.reduce((sum, station) => sum + station.count, 0);
    return `${Format.count(stations.length, "station")} · ${Format.count(reports, "report")} · ${period}`;
  }

  function row(station) {
    const button = element("button", Format.name(station));
    button.type = "button";
    const name = element("td");
    name.append(button, element("p", station.name === null ? Format.position(station) : `MMSI ${station.mmsi}`, "small"));
    if (station.twins.length) name.append(element("p", twinNote(station), "small"));
    const level = Latest.fill(element("td", "", "number"), station);
    const tr = element("tr");
    tr.append(name, element("td", station.count.toLocaleString("en"), "number"), level);
    if (anyFlagged) tr.append(element("td", Flags.counts(station), "number warned"));
    tr.addEventListener("click", () => pick(station));
    rows.set(station, tr);
    return tr;
  }

  // A search for "saint nazaire" finds Saint-Nazaire, and one for "tromso" finds Tromsø.
  function plain(text) {
    const LETTERS = { ø: "o", æ: "ae", œ: "oe", ß: "ss", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };
    return text.toLowerCase().normalize("NFD").replace(/[^\p{L}\p{N}]/gu, "").replace(/./gu, letter => LETTERS[letter] ?? letter);
  }

  function list() {
    const wanted = plain(byId("search").value);
    const found = stations.filter(station => plain(`${Format.name(station)} ${station.mmsi}`).includes(wanted)).sort(order);
    rows.clear();
    byId("stations").tBodies[0].replaceChildren(...found.slice(0, MOST_ROWS).map(row));
    byId("matches").textContent = found.length > MOST_ROWS ? `The first ${MOST_ROWS} of ${found.length} stations. Search to find the others.`
      : wanted ? `${Format.count(found.length, "station")} found` : "";
    highlight();
  }

  // Only one row takes the Tab key, so that the panel is one key away from the table.
  // The arrow keys reach the other rows.
  function highlight() {
    const stop = rows.has(chosen) ? chosen : rows.keys().next().value;
    rows.forEach((tr, station) => {
      tr.classList.toggle("chosen", station === chosen);
      tr.querySelector("button").setAttribute("aria-pressed", station === chosen);
      tr.querySelector("button").tabIndex = station === stop ? 0 : -1;
    });
  }

  function stepThroughRows(event) {
    const tr = event.target.closest("tr");
    const next = { ArrowDown: tr.nextSibling, ArrowUp: tr.previousSibling, Home: tr.parentNode.firstChild, End: tr.parentNode.lastChild }[event.key];
    if (!next) return;
    event.preventDefault();
    tr.parentNode.querySelectorAll("button").forEach(button => (button.tabIndex = next.contains(button) ? 0 : -1));
    next.querySelector("button").focus();
  }

  // The end of the page's address names the chosen station, so that a reload or a bookmark keeps it.
  function address(station) {
    return `#${encodeURIComponent([station.mmsi, station.site, station.name, station.lat, station.lon].join("/"))}`;
  }

  // Shows the station that the reader has asked for. On a narrow screen its panel lies below the table.
  function pick(station) {
    choose(station);
    history.replaceState(null, "", address(station));
    if (matchMedia("(max-width: 900px)").matches) byId("station").scrollIntoView();
  }

  function latest(station, lines) {
    const dated = station.last !== null;
    byId("latest-title").textContent = `${dated ? "Latest" : "Last"} report, ${Format.time(dated ? station.last : station.stamp, dated)}`;
    const entry = (title, value) => {
      const pair = element("div");
      pair.append(element("dt", title), value);
      return pair;
    };
    const entries = attributes.map((attribute, number) => ({ attribute, reading: station.latest[number] }))
      .filter(({ attribute, reading }) => (attribute.code === "waterLevelIncTide" ? reading?.[1]
        : reading || ALWAYS_LISTED.includes(attribute.code) || lines.some(line => line.attribute === attribute)))
      .sort((a, b) => /waterLevel/i.test(b.attribute.code) - /waterLevel/i.test(a.attribute.code));
    byId("latest").replaceChildren(entry("Latest level above chart datum", Latest.fill(element("dd"), station)),
      ...entries.map(({ attribute, reading }) => entry(attribute.code === "waterLevelIncTide" ? "Flagged level, not to be used" : attribute.title,
        reading ? element("dd", Format.reading(attribute, ...reading)) : element("dd", "not available", "absent"))));
  }

  function choose(station) {
    chosen = station;
    const lines = Lines.of(station, attributes);
    byId("name").textContent = Format.name(station);
    byId("about").textContent = [`MMSI ${station.mmsi}`, station.site !== null && `site ${station.site}`, Format.position(station),
      station.first !== null && Format.period(station.first, station.last)].filter(Boolean).join(" · ");
    byId("twins").hidden = station.twins.length === 0;
    byId("twins").textContent = `${twinNote(station)}. These are the readings that MMSI ${station.mmsi} sent.`;
    byId("download").onclick = () => Download.save(station, lines);
    byId("download").textContent = lines.some(line => line.span) ? "Download as CSV (thinned)" : "Download as CSV";
    byId("undated").hidden = station.first !== null && lines.every(line => line.dated);
    const span = Math.max(0, ...lines.map(line => line.span));
    byId("thinned").hidden = span === 0;
    byId("thinned").textContent = `These charts are thinned. They keep the highest and the lowest reading of each span of up to ${Format.count(span, "minute")}, so a shorter gap may not show. Convert a shorter period to see every reading.`;
    byId("zoom").hidden = lines.length === 0;
    latest(station, lines);
    Charts.show(lines, byId("levels"), byId("others"));
    byId("levels").append(...Flags.corrections(station.corrections));
    if (!lines.some(line => line.isLevel)) byId("levels").append(element("p", "Water level: not available", "notice plain"));
    highlight();
    mark(station);
  }

  byId("facts").textContent = facts();
  byId("flagged").hidden = !anyFlagged;
  byId("search").addEventListener("input", list);
  byId("search").addEventListener("keydown", event => {
    if (event.key !== "Enter" || rows.size !== 1) return;
    pick(rows.keys().next().value);
    byId("station").focus();
  });
  byId("stations").tBodies[0].addEventListener("keydown", stepThroughRows);
  byId("skip").addEventListener("click", event => {
    event.preventDefault();
    byId("station").focus();
  });
  byId("stations").tHead.querySelectorAll("th").forEach(heading => heading.addEventListener("click", () => sort(heading)));
  byId("zoom").addEventListener("click", event => event.target.dataset.move && Charts.move(event.target.dataset.move));
  addEventListener("resize", Charts.resize);
  list();
  byId("station").hidden = stations.length === 0;
  if (stations.length) choose(stations.find(station => address(station) === location.hash) ?? stations[0]);
})();
