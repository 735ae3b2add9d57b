// Writes one list of frames as each packer would. A frame is { name, x, y, w, h }, its upright kept size, and
// optionally left, top, fullW and fullH for a trim, `rotated`, and `duration`.

const filled = (frame) => ({ left: 0, top: 0, fullW: frame.w, fullH: frame.h, rotated: false, ...frame });

function jsonFrame(frame) {
  const { x, y, w, h, left, top, fullW, fullH, rotated, duration, extra } = filled(frame);
  return {
    frame: { x, y, w, h },
    rotated,
    trimmed: w !== fullW || h !== fullH,
    spriteSourceSize: { x: left, y: top, w, h },
    sourceSize: { w: fullW, h: fullH },
    duration,
    ...extra,
  };
}

/** Written by hand, since an object would reorder names such as "10". */
export function hash(image, frames, meta = {}, root = {}) {
  const entries = frames.map((frame) => `${JSON.stringify(frame.name)}: ${JSON.stringify(jsonFrame(frame))}`);
  const rest = JSON.stringify({ ...root, meta: { image, scale: '1', ...meta } }, null, 1).slice(1);
  return `{ "frames": {\n${entries.join(',\n')}\n},${rest}`;
}

const listed = (frames) => frames.map((frame) => ({ filename: frame.name, ...jsonFrame(frame) }));

export function array(image, frames, meta = {}) {
  return JSON.stringify({ frames: listed(frames), meta: { image, ...meta } }, null, 1);
}

export function phaser(image, frames) {
  return JSON.stringify({ textures: [{ image, scale: 1, frames: listed(frames) }], meta: {} }, null, 1);
}

export function libgdxLegacy(image, frames) {
  const regions = frames.map(filled).map(
    (f) => `${f.name}
  rotate: ${f.rotated}
  xy: ${f.x}, ${f.y}
  size: ${f.w}, ${f.h}
  orig: ${f.fullW}, ${f.fullH}
  offset: ${f.left}, ${f.fullH - f.h - f.top}
  index: ${f.index ?? -1}
`,
  );
  return `\n${image}\nsize: 64, 64\nformat: RGBA8888\nfilter: Nearest, Nearest\nrepeat: none\n${regions.join('')}`;
}

export function libgdx(image, frames) {
  const regions = frames.map(filled).map(
    (f) => `${f.name}
bounds:${f.x},${f.y},${f.w},${f.h}
offsets:${f.left},${f.fullH - f.h - f.top},${f.fullW},${f.fullH}
${f.rotated ? 'rotate:90\n' : ''}${f.index >= 0 ? `index:${f.index}\n` : ''}`,
  );
  return `${image}\nsize:64,64\nrepeat:none\n${regions.join('')}`;
}

export function starling(image, frames) {
  const elements = frames.map(filled).map(
    (f) => `  <SubTexture name="${f.name}" x="${f.x}" y="${f.y}" rotated="${f.rotated}"
    width="${f.rotated ? f.h : f.w}" height="${f.rotated ? f.w : f.h}"
    frameX="${-f.left}" frameY="${-f.top}" frameWidth="${f.fullW}" frameHeight="${f.fullH}"/>\n`,
  );
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  return `${declaration}\n<TextureAtlas imagePath="${image}">\n${elements.join('')}</TextureAtlas>\n`;
}

export const FORMATS = { hash, array, phaser, libgdxLegacy, libgdx, starling };

/** Frames of 4 × 4 in a row. */
export const strip = (names, more = {}) => names.map((name, i) => ({ name, x: 4 * i, y: 0, w: 4, h: 4, ...more }));
