// These run in the page, so they are text: tsx would leave calls to its own helpers in a function's source.

/** Times each press of the up arrow, from the key event to the states that the map then goes through. */
export const TIME_EDITS = `
  let edit;
  addEventListener("keydown", (event) => {
    if (event.key !== "ArrowUp") return;
    window.lastEdit = new Promise((resolve, reject) => {
      edit = { start: event.timeStamp, resolve };
      setTimeout(() => reject(new Error("The map did not follow the edit.")), 120000);
    });
  }, true);
  new MutationObserver(() => {
    const { heatmap, zones } = document.querySelector("[data-heatmap]")?.dataset ?? {};
    if (!edit) return;
    const elapsed = performance.now() - edit.start;
    if (heatmap === "coarse") edit.coarse ??= elapsed;
    if (edit.coarse && heatmap === "fine") edit.fine ??= elapsed;
    if (zones === "current" && !document.querySelector("table[aria-busy=true]")) edit.distances ??= elapsed;
    if (edit.fine && edit.distances) edit.resolve({ ...edit, resolve: undefined, settled: elapsed });
  }).observe(document, { subtree: true, attributeFilter: ["data-heatmap", "data-zones", "aria-busy"] });
`;

/** Counts the coarse grids that reach the graphics card. */
export const COUNT_FRAMES = `
  window.heatmapFrames = 0;
  const { texSubImage2D } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.texSubImage2D = function (...args) {
    if (args.some((arg) => arg instanceof Float32Array && arg.length < 50000)) window.heatmapFrames++;
    return texSubImage2D.apply(this, args);
  };
`;
