// Between a picture's own coordinates and the screen's. Both kinds of picture give the same three things:
// `pixel` of a place, `place` of a pixel, and `nudged`, the place that one press of an arrow key leads to.

import { typedAt } from "../plot/numbers.js";

const KEY_PIXELS = 8;

function ofPlot(canvas) {
  const { x, y } = Chart.getChart(canvas).scales;
  const { left, top } = canvas.getBoundingClientRect();
  const within = (scale, value) => scale.getPixelForValue(Math.min(Math.max(value, scale.min), scale.max));
  const nudge = (scale, value, by) =>
    by === 0 ? value : typedAt(scale, within(scale, value) + by * KEY_PIXELS, false);
  return {
    pixel: (at) => ({ x: left + within(x, at.x), y: top + within(y, at.y) }),
    place: (pixel) => ({ x: typedAt(x, pixel.x - left), y: typedAt(y, pixel.y - top) }),
    nudged: (at, by) => ({ x: nudge(x, at.x, by.x), y: nudge(y, at.y, by.y) }),
    /** Which way a value grows on the screen. */
    sense: { x: x.options.reverse ? -1 : 1, y: y.options.reverse ? 1 : -1 },
    scale: { x: x.width / (x.max - x.min), y: y.height / (y.max - y.min) },
    shows: (at) => ({ x: at.x >= x.min && at.x <= x.max, y: at.y >= y.min && at.y <= y.max }),
    holds: (pixel) =>
      pixel.x - left > x.left && pixel.x - left < x.right && pixel.y - top > y.top && pixel.y - top < y.bottom,
    range: { x: x.min, y: x.max },
  };
}

function ofDrawing(svg) {
  const box = svg.getBoundingClientRect();
  const { width, height } = svg.viewBox.baseVal;
  const scale = Math.min(box.width / width, box.height / height);
  const [left, top] = [box.left + (box.width - scale * width) / 2, box.top + (box.height - scale * height) / 2];
  const within = (value, most) => Math.min(Math.max(Math.round(value), 0), most);
  return {
    pixel: (at) => ({ x: left + scale * at.x, y: top + scale * at.y }),
    place: (pixel) => ({ x: within((pixel.x - left) / scale, width), y: within((pixel.y - top) / scale, height) }),
    nudged: (at, by) => ({ x: at.x + KEY_PIXELS * by.x, y: at.y + KEY_PIXELS * by.y }),
    sense: { x: 1, y: 1 },
    scale: { x: scale, y: scale },
    shows: () => ({ x: true, y: true }),
    holds: () => true,
  };
}

export function projectionOf(picture) {
  const canvas = picture.querySelector("canvas");
  return canvas ? ofPlot(canvas) : ofDrawing(picture.querySelector("svg"));
}
