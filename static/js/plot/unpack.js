// A long series is sent as whole numbers, each the change from the last, which compress to a fraction of the size.

function coordinates(series) {
  if (Array.isArray(series)) return series;
  let sum = 0;
  return series.changes.map((change) => {
    if (change === null) return null;
    sum += change;
    return sum / series.scale;
  });
}

export const unpacked = (layers) =>
  layers.map((layer) => ({ ...layer, x: coordinates(layer.x), y: coordinates(layer.y) }));
