/** A turn of more than about 25° is a corner. */
const CORNER_COSINE = 0.9;

/**
 * For each edge of a loop, the one channel (0 to 2) that it does not write. Edges that meet at a corner leave out
 * different ones, which lets the median of the three rebuild the corner (Chlumský, "Shape Decomposition for
 * Multi-channel Distance Fields", 2015). Edge `i` leaves point `i`; `first` varies the choice between loops.
 */
export function edgeChannels(points: readonly number[], first: number): number[] {
  const count = points.length / 2;
  const starts: number[] = [];
  for (let i = 0; i < count; i++) {
    const before = 2 * ((i + count - 1) % count);
    const after = 2 * ((i + 1) % count);
    const inX = points[2 * i] - points[before];
    const inY = points[2 * i + 1] - points[before + 1];
    const outX = points[after] - points[2 * i];
    const outY = points[after + 1] - points[2 * i + 1];
    const lengths = Math.sqrt((inX * inX + inY * inY) * (outX * outX + outY * outY));
    if (inX * outX + inY * outY < CORNER_COSINE * lengths) starts.push(i);
  }
  // A teardrop's one corner needs two sides, so its loop is cut half-way round.
  if (starts.length === 1) starts.push(starts[0] + (count >> 1));
  const channels: number[] = new Array(count).fill(first % 3);
  for (let run = 0; run < starts.length; run++) {
    const isLast = run === starts.length - 1;
    const channel = (first + (isLast && run % 3 === 0 ? 1 : run)) % 3;
    const end = isLast ? starts[0] + count : starts[run + 1];
    for (let i = starts[run]; i < end; i++) channels[i % count] = channel;
  }
  return channels;
}
