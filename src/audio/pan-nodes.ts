/** The nodes, in order, that place a clip from −1, left, to 1, right. */
export function panNodes(context: BaseAudioContext, pan: number, buffer: AudioBuffer): AudioNode[] {
  if (pan === 0) return [];
  const panner = new StereoPannerNode(context, { pan });
  if (buffer.numberOfChannels > 1) return [panner];
  // A panner takes up to 3 dB off a mono clip's nearer side. Giving that back keeps it as loud as with no panner.
  const nearerSide = Math.sin(((1 + Math.abs(pan)) * Math.PI) / 4);
  return [panner, new GainNode(context, { gain: 1 / nearerSide })];
}
