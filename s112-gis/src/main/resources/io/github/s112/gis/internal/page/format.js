// Text for times, positions and readings. Users' text only ever goes into the page through element().
const Format = {
  MONTHS: ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"],

  element(tag, text, className) {
    const node = document.createElement(tag);
    node.textContent = text ?? "";
    if (className) node.className = className;
    return node;
  },

  // An undated time counts from the start of a month that is not known.
  day(seconds, dated) {
    const date = new Date(seconds * 1000);
    return dated ? `${date.getUTCDate()} ${Format.MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}` : `day ${date.getUTCDate()}`;
  },

  clock: seconds => new Date(seconds * 1000).toISOString().slice(11, 16),

  time: (seconds, dated) => `${Format.day(seconds, dated)}, ${Format.clock(seconds)} UTC`,

  period(first, last) {
    return first === last ? Format.time(first, true) : `${Format.time(first, true).slice(0, -4)} to ${Format.time(last, true)}`;
  },

  count: (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`,

  angle(degrees, sides, places) {
    const minutes = Number((Math.abs(degrees) * 60).toFixed(places));
    const rest = (minutes % 60).toFixed(places).padStart(places ? places + 3 : 2, "0");
    return `${Math.floor(minutes / 60)}°${rest}′${sides[degrees < 0 ? 1 : 0]}`;
  },

  position: station => `${Format.angle(station.lat, "NS", 3)} ${Format.angle(station.lon, "EW", 3)}`,

  name: station => station.name ?? `MMSI ${station.mmsi}${station.site === null ? "" : `, site ${station.site}`}`,

  reading(attribute, steps, note) {
    if (typeof steps === "string") return steps;
    const unit = attribute.unit === "°" ? "°" : ` ${attribute.unit}`;
    const limit = steps === attribute.orMore ? " or more" : steps === attribute.orLess ? " or less" : "";
    return (steps / 10 ** attribute.precision).toFixed(attribute.precision) + unit + limit + (note ? ` ${note}` : "");
  },
};
