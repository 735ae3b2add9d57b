import halo from '../../../shaders/filters/halo.glsl?raw';
import type { Picture } from '../../draw/filters/picture.js';
import type { Color } from '../../math/color.js';
import type { FilterPicture } from '../filter-passes.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader, writeColor } from '../running/stock-shader.js';

const TINTED = /* @__PURE__ */ stockShader(halo);
const OWN_COLORS = /* @__PURE__ */ stockShader(`#define FL_OWN_COLORS\n${halo}`);

/** The recipe of a picture over a blurred copy of itself: in `color`, or with null in its own colours. */
export function addHalo(maker: PictureMaker, input: FilterPicture, sigma: number, color: Color | null): Picture {
  const picture = maker.pass(color ? TINTED : OWN_COLORS, input, maker.blur(input, sigma));
  picture.values.fill(0)[6] = 1;
  if (color) writeColor(picture.values, color);
  return picture;
}
