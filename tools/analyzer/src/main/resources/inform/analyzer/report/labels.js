// Fits text to a width by measuring it, so that no label is cut in the middle of a letter.

const SHORTEST_LABEL = 4;
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, font) {
  ruler.font = font;
  return ruler.measureText(text).width;
}

/** The text, or as much as fits with an ellipsis, or nothing if too little would be left. */
function fitted(text, width, font) {
  if (textWidth(text, font) <= width) return text;
  const letters = [...text];
  // Generated names differ only in the number at their end.
  const number = text.match(/\D(\d{1,4})$/)?.[1] ?? "";
  const shortened = (length) => letters.slice(0, length).join("") + "\u2026" + number;
  let length = Math.min(letters.length - 1 - number.length, Math.floor(width / 3));
  while (length >= SHORTEST_LABEL && textWidth(shortened(length), font) > width) length--;
  return length >= SHORTEST_LABEL ? shortened(length) : "";
}

/** Calls `draw` once the area is in the page, and whenever its width changes. */
function drawToWidth(area, draw) {
  let width = 0;
  const redraw = () => area.isConnected && area.clientWidth !== width && ((width = area.clientWidth), draw());
  // The observer alone would wait for a painted frame.
  queueMicrotask(redraw);
  new ResizeObserver(redraw).observe(area);
}
