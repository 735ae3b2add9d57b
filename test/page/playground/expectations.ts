/** What an example has to show at phone width, as its source and its summary say. `find-faults.ts` checks it. */
export interface Expected {
  /** How many components there are at least, by class or by layer name. To hide them must change the picture. */
  parts?: Record<string, number>;
  /** Each is in a component which, when hidden, takes ink from the picture. */
  text?: string[];
  /** Each is in an element that can be seen above the canvas. */
  html?: string[];
  /** Files in assets/. The picture has colours that only that file has, as the browser decodes it. */
  art?: string[];
  /** CSS colours that the source draws with. */
  colors?: string[];
  /** Nothing changes until the visitor acts. Any other example's picture must change with time. */
  isStill?: boolean;
  /** It has no loop, on purpose. */
  isPaused?: boolean;
  /** Where its summary promises a number. */
  drawCalls?: number;
  /** How many quads are in view at least. */
  quads?: number;
  /** How long it plays before the picture is taken. Default 0.5. */
  seconds?: number;
}

const DUSK = ['sky', 'peaks', 'hills', 'woods'].map((layer) => `images/dusk-${layer}.png`);
const [BUTTERFLIES, CRATE, MEADOW, SLIME] = ['butterflies', 'crate', 'meadow', 'slime'].map(
  (name) => `images/${name}.png`,
);

export const EXPECTED: Record<string, Expected> = {
  'assets/audio': { parts: { Ball: 8 }, colors: ['hsl(0 85% 65%)', 'hsl(294 85% 65%)'] },
  'assets/ldtk': { parts: { Hero: 1, Thing: 5, Walls: 1, Plants: 1 }, art: ['maps/vaults/tiles.png'] },
  'assets/map-viewer': { parts: { Ground: 1, Woods: 1, Flock: 1 }, art: ['maps/island.png'] },
  'assets/svg': { parts: { Compass: 13 } },
  'assets/tiled': { parts: { Ground: 1, Woods: 1, Sheep: 5 }, art: ['maps/island.png'] },
  'assets/video': { parts: { Flag: 1, SpriteComponent: 2 } },
  'assets/viewer': { art: [SLIME] },
  'basics/bouncing-square': { colors: ['orange'], seconds: 0.2 },
  'basics/sprite-storm': { quads: 50_000, drawCalls: 1, parts: { Flyer: 50_000 }, seconds: 0.1 },
  // The white is its count of entities.
  'bridges/ecs': { art: [BUTTERFLIES], colors: ['white'], quads: 400 },
  'bridges/flare': { parts: { FlareComponent: 1 } },
  'bridges/physics': { parts: { Ball: 8, SpriteComponent: 15 }, art: [CRATE], colors: ['#56638a'] },
  'bridges/rive': { parts: { RiveComponent: 1 }, isStill: true },
  'bridges/spine': { parts: { Fox: 8, Meadow: 1, RectangleComponent: 1 }, art: ['animations/lamplighter.png'] },
  'camera/pixel-art': { art: [MEADOW, SLIME] },
  'camera/split-screen': { parts: { CameraComponent: 3, Wanderer: 2 }, art: [MEADOW, CRATE, BUTTERFLIES] },
  'game/platformer': {
    parts: { ParallaxComponent: 1, TileLayerComponent: 2, SpriteAnimationComponent: 1, SpriteComponent: 1 },
    text: ['Play', 'Settings'],
  },
  'game/survivor': { parts: { Ground: 1, Player: 1, TitleScene: 1, PointLight: 5 }, html: ['Last Light', 'Play'] },
  'gameplay/collisions': { parts: { Drifter: 7 }, colors: ['#ffd166'] },
  'gameplay/composed-particles': { parts: { ParticleSystemComponent: 1 }, colors: ['hsl(0 85% 68%)'], seconds: 0.8 },
  'gameplay/effects': { colors: ['#1f2442', ...[0, 1, 2, 3, 4, 7, 8, 9, 10, 11].map((i) => `hsl(${30 * i} 80% 62%)`)] },
  'gameplay/flow-field': { parts: { Chaser: 10_000, Trail: 1 }, colors: ['#46568a', '#3d3029'], seconds: 0.1 },
  'gameplay/particles': { parts: { ParticleEmitterComponent: 2 }, drawCalls: 1, seconds: 0.8 },
  'gameplay/platformer': { parts: { Patroller: 4 }, colors: ['#46568a', '#d9a066', '#6fd3c7', '#ffd166'] },
  'gameplay/replay': { parts: { Firefly: 40, Net: 1 }, text: ['Caught'] },
  'input/actions': {
    parts: { JoystickComponent: 1, ButtonComponent: 1, CircleComponent: 400 },
    colors: ['#6ff3ff'],
    html: ['up: W', 'Reset'],
    isStill: true,
  },
  'input/controls': { parts: { JoystickComponent: 1, ButtonComponent: 1 }, colors: ['#6ff3ff'], isStill: true },
  'input/debug-view': { parts: { SpriteComponent: 3 }, art: [CRATE], colors: ['cyan', 'gold'] },
  'input/overlays': { parts: { Crate: 3 }, art: [CRATE], html: ['Pause'] },
  'input/pointer': { colors: [-2, -1, 0, 1, 2].map((i) => `hsl(${100 + 55 * i} 75% 60%)`), isStill: true },
  'input/robot': { art: ['images/robot.png', 'images/buttons.png'], isStill: true },
  'interface/inventory': { parts: { Slot: 20, Item: 8, Backdrop: 1 }, html: ['bag slot 1'], isStill: true },
  'interface/long-list': {
    parts: { RichLabel: 1 },
    text: ['Leaderboard', 'Ashfox'],
    colors: ['#ffd25e', '#262b45'],
    drawCalls: 1,
    isStill: true,
  },
  'interface/scenes': { parts: { ParallaxComponent: 1 }, text: ['Emberlight', 'How to play'], art: DUSK, seconds: 1 },
  'interface/settings': { parts: { Slider: 2, Toggle: 2 }, text: ['Settings', 'Done'], isStill: true },
  'looks/dungeon': { parts: { TileLayerComponent: 2, Knight: 1, PointLight: 5 } },
  'looks/filters': { parts: { Slider: 12, ParallaxComponent: 9, SpriteAnimationComponent: 12 }, colors: ['#e2566e'] },
  'looks/meshes': { parts: { Flag: 1, RopeComponent: 1, MeshComponent: 2 }, art: [CRATE, DUSK[0]], drawCalls: 1 },
  'looks/scenery': { parts: { ParallaxComponent: 2, NineTileBoxComponent: 1 }, art: DUSK },
  'looks/shaders': { parts: { ParallaxComponent: 1, TextureLayer: 1, SpriteComponent: 4 } },
  'looks/tile-map': { parts: { TileLayerComponent: 2, RectangleComponent: 1 } },
  'looks/y-sorting': { parts: { Walker: 7, SpriteComponent: 9 }, art: [MEADOW, CRATE] },
  'speed/bulk-paths': { parts: { SpriteBatchComponent: 1 }, art: [MEADOW, BUTTERFLIES], seconds: 0.1 },
  'speed/race': { text: ['Pick a scene'], isStill: true, isPaused: true },
  'text/dialogue': { text: ['Innkeeper', 'soaked through'], colors: ['#8fa2e8', '#ffd75e', 'white'] },
  'text/quest': { colors: ['#f5e9cf', '#8a2d14', '#3b2c1c'], quads: 250, drawCalls: 1, isStill: true },
  'text/scripts': { text: ['AVATAR'], colors: ['#ffe2a8'], quads: 100, isStill: true },
  'text/zoom': { text: ['Wk&g', 'Sphinx', 'judge my vow', ' px'] },
};
