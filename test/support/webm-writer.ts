// Makes small WebM files in the browser, with WebCodecs.

/** An EBML element. Its length always takes four bytes. */
function element(id: number, ...parts: ArrayLike<number>[]): number[] {
  const body = parts.flatMap((part) => Array.from(part));
  const bytesOf = (word: number) => [24, 16, 8, 0].map((shift) => (word >>> shift) & 255);
  const name = bytesOf(id);
  return [...name.slice(name.findIndex(Boolean)), ...bytesOf(0x10000000 | body.length), ...body];
}
const number = (id: number, value: number) =>
  element(
    id,
    [16, 8, 0].map((shift) => (value >> shift) & 255),
  );
const text = (id: number, value: string) => element(id, new TextEncoder().encode(value));

/** A video that shows each canvas for `seconds`. They may differ in size. */
export async function webmOf(pictures: HTMLCanvasElement[], seconds: number): Promise<Blob> {
  const clusters: number[][] = [];
  const encoder = new VideoEncoder({
    output(chunk) {
      const data = new Uint8Array(chunk.byteLength);
      chunk.copyTo(data);
      clusters.push(element(0x1f43b675, number(0xe7, chunk.timestamp / 1000), element(0xa3, [0x81, 0, 0, 0x80], data)));
    },
    error: reportError,
  });
  for (const [i, picture] of pictures.entries()) {
    const frame = new VideoFrame(picture, { timestamp: Math.round(i * seconds * 1e6) });
    encoder.configure({ codec: 'vp8', width: picture.width, height: picture.height });
    encoder.encode(frame, { keyFrame: true });
    await encoder.flush();
    frame.close();
  }
  encoder.close();
  const duration = new Uint8Array(Float32Array.of(pictures.length * seconds * 1000).buffer).reverse();
  const size = element(0xe0, number(0xb0, pictures[0].width), number(0xba, pictures[0].height));
  const track = element(0xae, number(0xd7, 1), number(0x73c5, 1), number(0x83, 1), text(0x86, 'V_VP8'), size);
  const info = element(0x1549a966, number(0x2ad7b1, 1e6), element(0x4489, duration));
  const header = element(0x1a45dfa3, text(0x4282, 'webm'), number(0x4287, 2), number(0x4285, 2));
  const segment = element(0x18538067, info, element(0x1654ae6b, track), ...clusters);
  return new Blob([Uint8Array.from([...header, ...segment])], { type: 'video/webm' });
}
