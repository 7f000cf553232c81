// The whole page is a function of the address and the data. Whatever changes either asks for a redraw.

let draw = () => {};
let requested = false;

/** @param {() => void} drawPage */
export function drawWith(drawPage) {
  draw = drawPage;
  redraw();
}

/** Draws once, however often it is asked to in one turn. */
export function redraw() {
  if (!requested) {
    requested = true;
    queueMicrotask(() => {
      requested = false;
      draw();
    });
  }
}
