// Lets a finger do on a chart what a mouse does: a sideways drag zooms, and a tap shows a reading.
// uPlot knows only the mouse.
function zoomByTouch(plot, zoom) {
  const SHORTEST_DRAG = 12;
  const across = event => Math.max(0, Math.min(plot.over.clientWidth, event.clientX - plot.over.getBoundingClientRect().left));
  const mark = (from, to) => plot.setSelect({ left: Math.min(from, to), width: Math.abs(to - from), top: 0, height: plot.over.clientHeight }, false);
  const on = (type, listener) => plot.over.addEventListener(type, event => event.pointerType !== "mouse" && listener(across(event)));
  let start = 0;
  on("pointerdown", at => (start = at));
  on("pointermove", at => mark(start, at));
  on("pointercancel", () => mark(0, 0));
  on("pointerup", at => {
    mark(0, 0);
    if (Math.abs(at - start) < SHORTEST_DRAG) plot.setCursor({ left: at, top: 0 });
    else zoom(plot.posToVal(Math.min(start, at), "x"), plot.posToVal(Math.max(start, at), "x"));
  });
}
