// The stations on a graticule. Nothing is fetched unless the reader turns the background on.
function stationMap(stations, choose) {
  const map = L.map("map", { preferCanvas: true, maxZoom: 17, zoomAnimation: false, scrollWheelZoom: false, zoomSnap: 0.5 });
  map.attributionControl.setPrefix("Leaflet");
  L.control.scale({ imperial: false, position: "topright" }).addTo(map);
  map.zoomControl.setPosition("topright");
  const grid = L.layerGroup().addTo(map);

  // Stations on both sides of the 180th meridian are drawn side by side.
  const spread = longitudes => longitudes.reduce((a, b) => Math.max(a, b), -999) - longitudes.reduce((a, b) => Math.min(a, b), 999);
  const wraps = spread(stations.map(station => (station.lon + 360) % 360)) < spread(stations.map(station => station.lon)) - 1;
  const place = station => [station.lat, wraps ? (station.lon + 360) % 360 : station.lon];

  function drawGraticule() {
    grid.clearLayers();
    const view = map.getBounds();
    const wanted = ((view.getEast() - view.getWest()) * 60 * 95) / map.getSize().x;
    const step = ([0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600].find(minutes => minutes >= wanted) ?? 5400) / 60;
    const places = step * 60 < 1 ? 1 : 0;
    const rule = (from, to, text, iconAnchor) => {
      L.polyline([from, to], { color: "#8fa9ba", weight: 0.7, interactive: false }).addTo(grid).bringToBack();
      const icon = L.divIcon({ className: "grid-label", html: Format.element("span", text), iconSize: null, iconAnchor });
      L.marker(from, { icon, interactive: false, keyboard: false }).addTo(grid);
    };
    for (let i = Math.ceil(view.getSouth() / step); i * step < Math.min(view.getNorth(), 86); i++) {
      rule([i * step, view.getWest()], [i * step, view.getEast()], Format.angle(i * step, "NS", places), [-4, 16]);
    }
    for (let i = Math.ceil(view.getWest() / step); i * step < view.getEast(); i++) {
      const longitude = L.Util.wrapNum(i * step, [-180, 180], true);
      rule([view.getSouth(), i * step], [view.getNorth(), i * step], Format.angle(longitude, "EW", places), [-4, 17]);
    }
  }

  // A name goes on the first side of its station where it covers no station, no other name and no control.
  const names = L.layerGroup().addTo(map);
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = "600 11px system-ui, sans-serif";
  let nameBoxes = [];
  function drawNames() {
    names.clearLayers();
    nameBoxes = [];
    const size = map.getSize();
    const view = L.bounds([2, 2], [size.x - 2, size.y - 18]);
    const shown = stations.map(station => ({ station, at: map.latLngToContainerPoint(place(station)) })).filter(({ at }) => view.contains(at));
    if (shown.length > 1000) return;
    const taken = [L.bounds([size.x - 120, 0], [size.x, 36]), L.bounds([size.x - 48, 0], [size.x, 108]), ...shown.map(({ at }) => L.bounds(at.subtract([5, 5]), at.add([5, 5])))];
    const named = new Set();
    for (const { station, at } of shown.filter(each => each.station.name !== null)) {
      const text = station.name.length > 28 ? `${station.name.slice(0, 27)}…` : station.name;
      const width = ruler.measureText(text).width;
      const box = [[13, -7], [-13 - width, -7], [-width / 2, -26], [-width / 2, 12]].map(corner => L.bounds(at.add(corner), at.add(corner).add([width, 14])))
        .find(each => view.contains(each) && !taken.some(other => other.overlaps(each)));
      if (!box || station.twins.some(twin => named.has(twin) && twin.name === station.name)) continue;
      taken.push(box);
      nameBoxes.push({ station, box });
      named.add(station);
      const icon = L.divIcon({ className: "name-label", html: Format.element("span", text), iconSize: null, iconAnchor: at.subtract(box.min) });
      L.marker(place(station), { icon, interactive: false, keyboard: false }).addTo(names);
    }
  }

  map.on("moveend", drawGraticule);
  map.on("moveend", drawNames);
  map.fitBounds(stations.length ? stations.map(place) : [[-60, -170], [70, 170]], { padding: [45, 45], maxZoom: 12 });
  // Stations with levels come first in the list, and are drawn last so that they lie on top.
  for (const station of [...stations].reverse()) {
    const [color, fillColor] = station.level !== null ? ["#0b5fa5", "#0b5fa5"] : station.otherLevels ? ["#9a4a00", "#f7c77e"] : ["#4d6072", "#fff"];
    L.circleMarker(place(station), { radius: 5, weight: 2, color, fillColor, fillOpacity: 1 })
      .bindTooltip(() => Format.element("span", Format.name(station)))
      .addTo(map);
  }

  // A finger is wider than a station's dot. So a tap chooses the dot or the name under it, or else the nearest station.
  const DOT_PIXELS = 7;
  const NEAR_PIXELS = 24;
  map.on("click", ({ containerPoint: tap }) => {
    const nearest = stations.map(station => ({ station, pixels: tap.distanceTo(map.latLngToContainerPoint(place(station))) }))
      .reduce((a, b) => (b.pixels < a.pixels ? b : a), { pixels: NEAR_PIXELS });
    const named = margin => nameBoxes.find(({ box }) => L.bounds(box.min.subtract([margin, margin]), box.max.add([margin, margin])).contains(tap));
    const { station } = nearest.pixels <= DOT_PIXELS ? nearest : named(0) ?? (nearest.station ? nearest : named(10) ?? {});
    if (station) choose(station);
  });

  const tiles = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", {
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
    referrerPolicy: "strict-origin-when-cross-origin",
  });
  // OpenStreetMap serves tiles only with a Referer, and a page that is opened from disk sends none.
  document.getElementById("background").hidden = !/^https?:$/.test(location.protocol);
  const toggle = document.getElementById("tiles");
  toggle.checked = false;
  toggle.addEventListener("change", () => (toggle.checked ? tiles.addTo(map) : tiles.remove()));

  const ring = L.circleMarker([0, 0], { radius: 11, weight: 3, color: "#b0177a", fill: false, interactive: false });
  return station => {
    ring.setLatLng(place(station)).addTo(map);
    map.panInside(place(station), { padding: [30, 30], animate: false });
  };
}
