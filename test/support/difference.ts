/** How two ImageData differ: the worst and the mean channel difference, and the pixels off by more than `tolerance`. */
export function difference(actual, expected, tolerance = 0) {
  if (actual.width !== expected.width || actual.height !== expected.height) throw new Error('The sizes differ.');
  const result = { max: 0, mean: 0, count: 0 };
  for (let i = 0; i < actual.data.length; i += 4) {
    let worst = 0;
    for (let k = i; k < i + 4; k++) worst = Math.max(worst, Math.abs(actual.data[k] - expected.data[k]));
    result.max = Math.max(result.max, worst);
    result.mean += (worst * 4) / actual.data.length;
    if (worst > tolerance) result.count++;
  }
  return result;
}
