// The contours of a map. The server sends them for the map's own patch, and is asked again for whatever else is in view.

import { unpacked } from "./unpack.js";

const endsOf = ({ x, y }) => [x.min, x.max, y.min, y.max].join();

/** One request at a time. When it is answered the map is drawn again, and so asks again if it has moved since. */
async function fetchGround(view, address, redraw) {
  view.asking = true;
  const reply = await fetch(address).catch(() => null);
  // Without new contours the old ones stay, and are true as far as they go.
  view.ground = { address, layers: reply?.ok ? unpacked(await reply.json()) : view.ground?.layers };
  view.asking = false;
  redraw();
}

/** The plot's layers, with the ground that best suits these ranges. While the axes are held, the ground is too. */
export function grounded(view, ranges, redraw) {
  const { spec, frame } = view;
  if (!frame.dataset.ground) return spec.layers;
  const own = spec.layers.slice(0, spec.ground);
  const address = `${frame.dataset.ground}&_view=${encodeURIComponent(endsOf(ranges))}`;
  if (endsOf(ranges) === endsOf({ x: spec.x.range, y: spec.y.range })) view.ground = { address, layers: own };
  else if (view.ground?.address !== address && !view.asking && !view.held) fetchGround(view, address, redraw);
  return [...(view.ground?.layers ?? own), ...spec.layers.slice(spec.ground)];
}
