// Lit worlds for tests, and the arithmetic that says what they should show.
import { Anchor, FlameGame, Lighting, Paint, RectangleComponent } from 'flamelet';
import { onTestFinished } from 'vitest';
import { pixelsOf, show } from './stage.js';

export const at = (x, y) => ({ x, y });

export function rectangle(x, y, width, height, color = 'white', options = {}) {
  return new RectangleComponent({
    position: at(x, y),
    size: at(width, height),
    paint: new Paint({ color }),
    ...options,
  });
}

/** Shows `children` over a floor, with the world's origin at the top left. `look` draws a frame and reads it. */
export async function showLit(children, { ambient = 'black', floor = 'white', lighting = {}, ...options } = {}) {
  const game = new FlameGame({ pixelArt: options.pixelArt });
  const errors = [];
  game.onError = (error) => errors.push(error);
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.camera.lighting = new Lighting({ ambient, ...lighting });
  if (floor) game.world.add(rectangle(-1000, -1000, 2000, 2000, floor, { priority: -1 }));
  game.world.addAll(children);
  const { pixelArt, ...widgetOptions } = options;
  const widget = await show(game, widgetOptions);
  onTestFinished(() => {
    if (errors.length > 0) throw errors[0];
  });
  const look = (dt = 0) => {
    widget.step(dt);
    const error = widget.canvas.getContext('webgl2').getError();
    if (error) throw new Error(`GL error ${error}`);
    return pixelsOf(widget);
  };
  return { game, widget, look };
}

/** The share of a light that reaches a point, by the formula in the manual. */
export function reach({ x, y, radius, falloff = 2 }, point) {
  const left = 1 - ((point.x - x) ** 2 + (point.y - y) ** 2) / radius ** 2;
  return left > 0 ? left ** falloff : 0;
}

/** Whether the straight line from `from` to `to` leaves a polygon. One that only enters it ends on its lit face. */
export function leaves(polygon, from, to) {
  const side = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x) > 0;
  const crossings = polygon.filter((a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    return side(a, b, from) !== side(a, b, to) && side(from, to, a) !== side(from, to, b);
  });
  return crossings.length >= 2;
}

/** What a white floor shows of one light among polygons; undefined within a pixel of an outline or a shadow's side. */
export function shaded(light, ...polygons) {
  const distanceTo = (a, b, p, most) => {
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const along = Math.max(0, Math.min(most, ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(a.x + along * dx - p.x, a.y + along * dy - p.y);
  };
  const isOnBorder = (polygon, point) =>
    polygon.some((corner, i) => {
      const beyond = at(2 * corner.x - light.x, 2 * corner.y - light.y);
      return (
        Math.min(
          distanceTo(corner, polygon[(i + 1) % polygon.length], point, 1),
          distanceTo(corner, beyond, point, Infinity),
        ) < 0.8
      );
    });
  return (point) => {
    if (polygons.some((polygon) => isOnBorder(polygon, point))) return undefined;
    return polygons.some((polygon) => leaves(polygon, light, point)) ? 0 : 255 * reach(light, point);
  };
}

/**
 * The worst difference between a picture and `expected(point)`, which gives a grey level or three channels, or undefined
 * for any. Pixels where that jumps within `margin` are passed over, and `checked` counts the others.
 */
export function compare({ data, width, height }, expected, margin = 0) {
  const channels = (x, y) => {
    const value = expected(at(x + 0.5, y + 0.5));
    return typeof value === 'number' ? [value, value, value] : value;
  };
  const result = { worst: 0, checked: 0, where: null };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const wanted = channels(x, y);
      if (!wanted || Number.isNaN(wanted[0])) continue;
      const jumps = (dx, dy) =>
        channels(x + dx, y + dy)?.some((value, k) => value > 0 !== wanted[k] > 0 || Math.abs(value - wanted[k]) > 40);
      if (margin > 0 && [-margin, 0, margin].some((dx) => [-margin, 0, margin].some((dy) => jumps(dx, dy)))) continue;
      result.checked++;
      for (let k = 0; k < 3; k++) {
        const gap = Math.abs(data[4 * (y * width + x) + k] - Math.min(255, wanted[k]));
        if (gap > result.worst) Object.assign(result, { worst: gap, where: [x, y] });
      }
    }
  }
  return result;
}

/** Throws unless the picture is within `tolerance` of `expected`, in at least half of its pixels. */
export function expectPicture(picture, expected, { margin = 0, tolerance = 3 } = {}) {
  const { worst, checked, where } = compare(picture, expected, margin);
  if (worst > tolerance) throw new Error(`The pixel at ${where} is off by ${worst}.`);
  if (checked < (picture.width * picture.height) / 2) throw new Error(`Only ${checked} pixels could be checked.`);
}
