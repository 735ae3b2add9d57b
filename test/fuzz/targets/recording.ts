import { FlameGame, GamepadComponent, PositionComponent } from 'flamelet';
import { recordable, replay } from 'flamelet/replay';

const events = [
  ['paused', false],
  ['timeScale', 1],
  ['overlays', ['Menu']],
  ['begin'],
  ['load'],
  ['wait', 2],
  ['start'],
  ['pad', 0, 'standard'],
  ['axes', 0, [0.5, '-0']],
  ['buttons', 0, '10', [1, 0]],
  0,
  ['pointer', 1, 'touch', 5, 6, 15, 16, 32],
  ['down', 1, 5, 6, 0.25, 0],
  ['longPress', 0],
  ['move', 1, 50, 6, 0.5],
  -2,
  ['up', 1, 50, 6, 0.55, -1, false],
  ['scroll', 1, 5, 5, 0, 16],
  ['keyDown', 'KeyA', 'a', 1],
  ['loaded', '/2'],
  ['image', 'a.png'],
  ['call', 'buy', [{ count: 2 }]],
  ['uiClick', '/0/0'],
  ['resize', 30, 20],
  ['keyUp', 'KeyA', 0],
  1,
  ['stillLoading', '/3'],
  ['end'],
];
const recording = {
  format: 'flamelet-recording',
  version: 1,
  data: null,
  tickCount: 3,
  missedTicks: 0,
  seed: 0.25,
  size: [64, 48],
  overlays: ['Menu'],
  images: [{ key: 'a.png', width: 4, height: 4, wasLoaded: false }],
  hasLayout: false,
  dts: [0.016, 0.02],
  events,
  checksums: { tree: 'abcDEF012', game: '' },
};

export default {
  seeds: [JSON.stringify(recording), JSON.stringify(recording, null, 1)],
  async parse(bytes) {
    const game = new FlameGame({ children: [new GamepadComponent()] });
    const pad = game.camera.viewport.add(new PositionComponent({ size: { x: 64, y: 48 } }));
    pad.onDragUpdate = pad.onScroll = pad.onLongTapDown = () => {};
    game.onKeyDown = () => void game.add(Object.assign(new PositionComponent(), { async onLoad() {} }));
    recordable(game, 'buy', () => {});
    (await replay(game, new TextDecoder().decode(bytes))).dispose();
  },
};
