// Saves a figure, as it now looks, as a PNG file.

import { themed } from "../plot/theme.js";

const SHARPNESS = 2;
const MARGIN = 12;
const LONGEST_SIDE = 8000;
const PAINT = [
  "display",
  "color",
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
];
const TYPE = ["font-family", "font-size", "font-weight", "dominant-baseline"];

function sheet(width, height) {
  const [wide, high] = [width + 2 * MARGIN, height + 2 * MARGIN];
  const scale = Math.min(SHARPNESS, LONGEST_SIDE / Math.max(wide, high));
  const canvas = Object.assign(document.createElement("canvas"), { width: scale * wide, height: scale * high });
  const pen = canvas.getContext("2d");
  pen.fillStyle = themed("sheet");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(scale, scale);
  pen.translate(MARGIN, MARGIN);
  return pen;
}

function paste(image, width, height) {
  const pen = sheet(width, height);
  pen.drawImage(image, 0, 0, width, height);
  return pen.canvas;
}

/** An SVG drawn as an image cannot see the style sheet, so each mark takes its computed style along. */
async function fromDrawing(svg) {
  const copy = svg.cloneNode(true);
  [...svg.children].forEach((mark, i) => {
    const style = getComputedStyle(mark);
    for (const property of [...PAINT, ...TYPE])
      copy.children[i].setAttribute(property, style.getPropertyValue(property));
  });
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  return paste(image, svg.viewBox.baseVal.width, svg.viewBox.baseVal.height);
}

function fromPrintout(printout) {
  const size = 14;
  const lines = printout.textContent.split("\n").flatMap((line) => line.match(/.{1,260}/gu) ?? [""]);
  const pen = sheet(0.62 * size * Math.max(...lines.map((line) => line.length)), size * lines.length);
  Object.assign(pen, { font: `${size}px ${themed("mono")}`, fillStyle: themed("ink"), textBaseline: "top" });
  for (const [i, line] of lines.entries()) pen.fillText(line, 0, size * i);
  return pen.canvas;
}

function render(picture) {
  const chart = picture.querySelector("canvas");
  const svg = picture.querySelector("svg");
  if (chart) return paste(chart, chart.clientWidth, chart.clientHeight);
  return svg ? fromDrawing(svg) : fromPrintout(picture);
}

export async function savePng(figure) {
  const canvas = await render(figure.querySelector(".picture"));
  Object.assign(document.createElement("a"), {
    href: canvas.toDataURL(),
    download: `${figure.dataset.name}.png`,
  }).click();
}
