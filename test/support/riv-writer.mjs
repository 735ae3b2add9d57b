// Writes small Rive files: a header, then objects, each a type key and its properties, ended by a zero.

const TYPES = {
  artboard: 1,
  node: 2,
  shape: 3,
  ellipse: 4,
  rectangle: 7,
  solidColor: 18,
  fill: 20,
  backboard: 23,
  keyedObject: 25,
  keyedProperty: 26,
  numberKey: 30,
  animation: 31,
  colorKey: 37,
  stateMachine: 53,
  numberInput: 56,
  layer: 57,
  triggerInput: 58,
  boolInput: 59,
  animationState: 61,
  anyState: 62,
  entryState: 63,
  exitState: 64,
  transition: 65,
  triggerCondition: 68,
  numberCondition: 70,
  boolCondition: 71,
  image: 100,
  imageAsset: 105,
  assetContents: 106,
  listener: 114,
  setBool: 117,
  event: 128,
  fireEvent: 168,
  numberProperty: 431,
  viewModel: 435,
  viewModelInstance: 437,
  numberValue: 442,
  binding: 447,
};

const uint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...uint(value >>> 7)]);
const float = (value) => [...new Uint8Array(Float32Array.of(value).buffer)];
const color = (argb) => [...new Uint8Array(Uint32Array.of(argb).buffer)];
const bytes = (values) => [...uint(values.length), ...values];
const text = (value) => bytes(new TextEncoder().encode(value));

/** Each property's key and encoding. */
const PROPERTIES = {
  name: [4, text],
  parent: [5, uint],
  artboardWidth: [7, float],
  artboardHeight: [8, float],
  x: [13, float],
  y: [14, float],
  rotation: [15, float],
  scaleX: [16, float],
  scaleY: [17, float],
  opacity: [18, float],
  width: [20, float],
  height: [21, float],
  cornerRadius: [31, float],
  color: [37, color],
  object: [51, uint],
  property: [53, uint],
  title: [55, text],
  frames: [57, uint],
  loop: [59, uint],
  frame: [67, uint],
  interpolation: [68, uint],
  number: [70, float],
  keyColor: [88, color],
  inputName: [138, text],
  animation: [149, uint],
  to: [151, uint],
  input: [155, uint],
  comparison: [156, uint],
  threshold: [157, float],
  milliseconds: [158, uint],
  assetName: [203, text],
  assetId: [204, uint],
  asset: [206, uint],
  contents: [212, bytes],
  target: [224, uint],
  on: [225, uint],
  changes: [227, uint],
  bool: [228, uint],
  event: [389, uint],
  modelProperty: [554, uint],
  modelName: [557, text],
  instanceOf: [566, uint],
  modelNumber: [575, float],
  viewModel: [583, uint],
  boundProperty: [586, uint],
  path: [588, bytes],
};

/** What a listener waits for. */
export const ON = { enter: 0, exit: 1, down: 2, up: 3 };

/** A file of `objects`, each `[type, properties]`. Within an artboard, ids count its components from 0. */
export function writeRiv(objects) {
  const body = [['backboard'], ...objects].flatMap(([type, properties = {}]) => [
    ...uint(TYPES[type]),
    ...Object.entries(properties).flatMap(([name, value]) => [
      ...uint(PROPERTIES[name][0]),
      ...PROPERTIES[name][1](value),
    ]),
    0,
  ]);
  return Uint8Array.from([...new TextEncoder().encode('RIVE'), 7, 0, 0, 0, ...body]);
}

/** The four components of a filled shape, the first of which gets the id `id`. Its colour is `id + 3`. */
export function filledShape(id, { figure = 'rectangle', color, width, height, cornerRadius, parent = 0, ...place }) {
  return [
    ['shape', { parent, ...place }],
    [figure, { parent: id, width, height, ...(cornerRadius && { cornerRadius }) }],
    ['fill', { parent: id }],
    ['solidColor', { parent: id + 2, color }],
  ];
}

/** The key of a property, as keyed properties and bindings name it. */
export const keyOf = (name) => PROPERTIES[name][0];

/** An animation at 60 frames a second. Each track is `[id, property, values]`, with the values evenly spaced. */
export function animation(title, { frames = 60, loop = 0 }, ...tracks) {
  const keys = tracks.flatMap(([object, property, values]) => [
    ['keyedObject', { object }],
    ['keyedProperty', { property: keyOf(property) }],
    ...values.map((value, i) => {
      const when = { frame: Math.round((frames * i) / Math.max(1, values.length - 1)), interpolation: 1 };
      return property === 'color'
        ? ['colorKey', { ...when, keyColor: value }]
        : ['numberKey', { ...when, number: value }];
    }),
  ]);
  return [['animation', { title, frames, loop }], ...keys];
}

/** A layer that goes between two animations as a boolean input changes. */
export function switchLayer(input, off, on, milliseconds = 0) {
  const [equal, notEqual] = [0, 1];
  return [
    ['layer'],
    ['anyState'],
    ['exitState'],
    ['entryState'],
    ['transition', { to: 3 }],
    ['animationState', { animation: off }],
    ['transition', { to: 4, milliseconds }],
    ['boolCondition', { input, comparison: equal }],
    ['animationState', { animation: on }],
    ['transition', { to: 3, milliseconds }],
    ['boolCondition', { input, comparison: notEqual }],
  ];
}

/** A listener that sets a boolean input: to 0, to 1, or with 2 to its opposite. */
export function setsBool(target, on, changes, bool) {
  return [
    ['listener', { target, on }],
    ['setBool', { changes, bool }],
  ];
}
