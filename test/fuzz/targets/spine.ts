import { Canvas } from '../../../src/draw/canvas.js';
import { Color } from '../../../src/math/color.js';
import { SpineComponent, SpineFile } from '../../../src/spine/index.js';
import { blankAtlas, sampler, toBinary, toJson } from '../../support/spine-writer.js';

const canvas = new Canvas();
const atlas = blankAtlas();

export default {
  seeds: [toBinary(sampler()), toJson(sampler())],
  async parse(bytes) {
    const file = await SpineFile.fromBytes(bytes, { atlas });
    const component = new SpineComponent({ file, skin: file.skinNames, mixSeconds: 0.5 });
    for (const name of file.animationNames.slice(0, 3)) {
      component.playAnimation(name);
      component._tick(0.4);
      canvas.beginFrame(100, 100, Color.black);
      component.render(canvas);
      canvas.endFrame();
    }
  },
};
