// Writes a Flare document in either encoding.

const codes = (first, names) => Object.fromEntries(names.split(' ').map((name, i) => [name, first + i]));
const TYPES = {
  ...codes(2, 'node bone rootBone image'),
  event: 12,
  solo: 23,
  ...codes(28, 'jelly jellyBone ikConstraint distanceConstraint translationConstraint rotationConstraint'),
  ...codes(34, 'scaleConstraint transformConstraint'),
  ...codes(100, 'shape path colorFill colorStroke gradientFill gradientStroke radialGradientFill'),
  ...codes(107, 'radialGradientStroke ellipse rectangle triangle star polygon skin'),
  ...codes(116, 'effectRenderer mask blur dropShadow innerShadow'),
};
const PROPERTIES = {
  ...codes(1, 'posX posY scaleX scaleY rotation opacity drawOrder length vertices strength trigger'),
  ...codes(18, 'activeChild pathVertices fillColor fillGradient fillRadial strokeColor strokeGradient strokeRadial'),
  ...codes(26, 'strokeWidth strokeOpacity fillOpacity width height cornerRadius innerRadius strokeStart strokeEnd'),
  ...codes(35, 'strokeOffset color offsetX offsetY blurX blurY'),
};

// Each piece is a nested array of bytes.
const typed =
  (Type) =>
  (...values) => [...new Uint8Array(Type.from(values.flat(), (value) => value ?? 0).buffer)];
const [u8, u16, u32, f32, f64] = [Uint8Array, Uint16Array, Uint32Array, Float32Array, Float64Array].map(typed);
const sized = (pieces) => [u32(pieces.flat(Infinity).length), pieces];
const text = (value) => sized([...new TextEncoder().encode(value)]);
const id = (index) => u16((index ?? -1) + 1);
const block = (code, pieces) => [code, sized(pieces)];
const list = (count, items, write) => [count(items.length), items.map(write)];
const when = (condition, pieces) => (condition ? pieces : []);

function skin({ bones, worldTransform }) {
  return [list(u8, bones, (bone) => [id(bone.component), f32(bone.bind)]), when(bones.length, f32(worldTransform))];
}

function paint(c, version) {
  const colors = c.colorStops
    ? [
        u8(c.colorStops.length / 5),
        f32(c.colorStops, c.start, c.end),
        when(/radial/.test(c.type), f32(c.secondaryRadiusScale)),
      ]
    : f32(c.color);
  const trim = [u8(c.trim), when(c.trim, f32(c.start, c.end, c.offset))];
  const pen = [f32(c.width), when(version >= 19, u8(c.cap, c.join)), when(version >= 20, trim)];
  return [f32(c.opacity), colors, /Fill/.test(c.type) ? u8(c.fillRule) : pen];
}

function constraint(c) {
  const optional = (flag, value) => [u8(c[flag]), when(c[flag], f32(c[value]))];
  const axis = (name) => [
    optional(`copy${name}`, `scale${name}`),
    optional(`enableMin${name}`, `min${name}`),
    optional(`enableMax${name}`, `max${name}`),
  ];
  const spaces = u8(c.offset, c.sourceSpaceId, c.destSpaceId, c.minMaxSpaceId);
  const rest = {
    ikConstraint: [u8(c.isInverted), list(u8, c.bones ?? [], id)],
    distanceConstraint: [f32(c.distance), u8(c.modeId)],
    transformConstraint: u8(c.sourceSpaceId, c.destSpaceId),
    rotationConstraint: [axis(''), spaces],
  }[c.type] ?? [axis('X'), axis('Y'), spaces];
  return [f32(c.strength), u8(c.isEnabled), id(c.target), rest];
}

function node(c, version) {
  const clips = list(u8, c.clips, (clip) => (version >= 23 ? [id(clip.node), u8(clip.intersect)] : id(clip)));
  const drawable = [u8(c.isVisible, c.blendMode), u16(c.drawOrder)];
  const size = f32(c.width, c.height);
  const point = (p) => [
    u8(p.pointType),
    f32(p.translation, p.pointType ? [...p.in, ...p.out] : p.radius, p.weights ?? []),
  ];
  const mesh = () => [
    [u8(c.atlas), u32(c.numVertices), f32(c.vertices), when(version >= 24, [u8(c.isDynamic), f32(c.uv ?? [])])],
    [u32(c.numTriangles), u16(c.triangles)],
  ];
  const rest = {
    bone: () => f32(c.length),
    solo: () => u32(c.activeChild),
    shape: () => [drawable, when(version >= 22, u8(c.transformAffectsStroke))],
    image: () => [drawable, skin(c), when(c.isVisible, mesh())],
    path: () => [skin(c), u8(c.isVisible, c.isClosed), list(u16, c.points, point)],
    ellipse: () => size,
    triangle: () => size,
    rectangle: () => [size, f32(c.cornerRadius)],
    polygon: () => [size, u32(c.sides)],
    star: () => [size, u32(c.points), f32(c.innerRadius)],
  }[c.type];
  return [f32(c.translation, c.rotation, c.scale, c.opacity), u8(c.isCollapsed), clips, rest?.() ?? []];
}

function component(c, version) {
  let rest = [];
  if (/Fill|Stroke/.test(c.type)) rest = paint(c, version);
  else if (/Constraint/.test(c.type)) rest = constraint(c);
  else if (c.type === 'jelly')
    rest = [f32(c.easeIn, c.easeOut, c.scaleIn, c.scaleOut), id(c.inTargetId), id(c.outTargetId)];
  else if (c.type === 'jellyBone') rest = [f32(c.opacity), u8(c.isCollapsed)];
  else if (c.translation) rest = node(c, version);
  return block(TYPES[c.type] ?? 250, [text(c.name), id(c.parent), rest]);
}

function key(property, k) {
  if (property === 'trigger') return f64(k.time);
  if (property === 'activeChild') return [f64(k.time), f32(k.value)];
  if (property === 'drawOrder') return [f64(k.time), list(u16, k.drawOrder, (o) => [id(o.component), u16(o.order)])];
  const easing = [
    u8(k.interpolatorType),
    when(k.interpolatorType === 2, f32(k.cubicX1, k.cubicY1, k.cubicX2, k.cubicY2)),
  ];
  return [f64(k.time), easing, when(/Gradient|Radial/.test(property), u16(k.value.length)), f32(k.value)];
}

function animation(a) {
  const property = ([name, [frames]]) =>
    block(
      PROPERTIES[name],
      list(u16, frames, (k) => key(name, k)),
    );
  const keyed = ({ component, ...properties }) => [id(component), list(u16, Object.entries(properties), property)];
  return block(7, [
    text(a.name),
    u8(a.fps),
    f32(a.duration),
    u8(a.isLooping),
    list(u16, a.keyed, keyed),
    f32(0, a.duration),
  ]);
}

/** The binary encoding of a document. */
export function toBinary({ version, artboards, atlases }) {
  const artboard = (a) =>
    block(114, [
      [text(a.name), f32(a.translation, a.width, a.height, a.origin), u8(a.clipContents), f32(a.color)],
      block(
        1,
        list(u16, a.nodes, (c) => component(c, version)),
      ),
      block(8, list(u16, a.animations, animation)),
    ]);
  const atlas = (url) => (atlases.isOOB ? text(url) : sized([...atob(url.split(',')[1])].map((c) => c.charCodeAt(0))));
  const images = atlases ? block(9, [u8(atlases.isOOB), list(u16, atlases.data, atlas)]) : [];
  const magic = [...new TextEncoder().encode('FLARE')];
  return Uint8Array.from([magic, u32(version), block(115, list(u16, artboards, artboard)), images].flat(Infinity));
}

/** The JSON encoding of a document. */
export const toJson = (document) => new TextEncoder().encode(JSON.stringify(document));

/** For `describe.each`. */
export const ENCODINGS = [
  ['binary', toBinary],
  ['JSON', toJson],
];
