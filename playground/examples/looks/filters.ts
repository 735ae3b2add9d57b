// Filters
// The stock filters, and one of your own with two passes. Each slider changes a setting of the filter above it.
import {
  Anchor,
  BloomFilter,
  BlurFilter,
  CameraComponent,
  ColorMatrixFilter,
  ColorTableFilter,
  DisplacementFilter,
  DropShadowFilter,
  FilterEffect,
  type FilterPasses,
  type FilterPicture,
  FlameGame,
  FragmentShader,
  GlowFilter,
  ImageFilter,
  MaskFilter,
  OutlineFilter,
  Paint,
  ParallaxComponent,
  PixelateFilter,
  PositionComponent,
  RectangleComponent,
  SpriteAnimationComponent,
  SpriteAnimationData,
  Vector2,
  VignetteFilter,
} from 'flamelet';
import { Box, Slider } from 'flamelet/ui';
import { makeMaps } from './filters/maps.js';

const PICTURE = new Vector2(216, 172);
const ROBOT = SpriteAnimationData.sequenced({ amount: 8, stepTime: 0.1, textureSize: new Vector2(128, 144) });

/** Sharp along the middle and blurred above and below, like a photograph of a model. */
class TiltShiftFilter extends ImageFilter {
  sigma = 5;
  private readonly blend = new FragmentShader({
    source: `
      vec4 effect(vec4 color, vec2 uv) {
        return mix(color, sampleOther(vec2(0.0)), smoothstep(0.08, 0.3, abs(uv.y - 0.5)));
      }`,
  });

  override get reach(): number {
    return 3 * this.sigma;
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    return passes.shade(this.blend, input, { other: passes.blur(input, this.sigma) });
  }
}

class Gallery extends FlameGame {
  private readonly grid = new Box({ style: { width: 960, flexWrap: 'wrap', gap: 16, padding: [14, 24] } });

  override backgroundColor(): string {
    return '#14121f';
  }

  override async onLoad(): Promise<void> {
    const layers = await this.images.loadAll(['dusk-sky.png', 'dusk-peaks.png', 'dusk-hills.png', 'dusk-woods.png']);
    const animation = await this.loadSpriteAnimation('robot.png', ROBOT);
    const { ripples, night, flower } = await makeMaps(this.images);
    const robot = () =>
      new SpriteAnimationComponent({
        animation,
        position: PICTURE.scaled(0.5),
        anchor: Anchor.center,
        scale: Vector2.all(0.9),
      });
    const scene = (filter: ImageFilter) => {
      const land = new ParallaxComponent({
        layers,
        size: PICTURE,
        baseVelocity: { x: 3, y: 0 },
        velocityMultiplierDelta: { x: 1.8, y: 1 },
      });
      const picture = new PositionComponent({ size: PICTURE, children: [land, robot()] });
      picture.imageFilters = [filter];
      return picture;
    };
    const portrait = (filter: ImageFilter, color: string) => {
      const picture = new RectangleComponent({ size: PICTURE, paint: new Paint({ color }) });
      picture.add(robot()).imageFilters = [filter];
      return picture;
    };

    this.show('Blur', new BlurFilter({ sigma: 3 }), 'sigma', 20, scene);
    this.show('Glow', new GlowFilter({ color: '#5ef0ff', sigma: 7 }), 'sigma', 16, (f) => portrait(f, '#1f1c38'));
    this.show('Outline', new OutlineFilter({ color: 'white', width: 7 }), 'width', 20, (f) => portrait(f, '#e2566e'));
    const shadow = new DropShadowFilter({ offset: { x: 12, y: 12 }, sigma: 6 });
    this.show('Shadow', shadow, 'sigma', 16, (f) => portrait(f, '#f3e3c3'));
    this.show('Bloom', new BloomFilter({ sigma: 8, strength: 1.2 }), 'strength', 4, scene);
    this.show('Hue', new ColorMatrixFilter({ hue: 4.2 }), 'hue', 2 * Math.PI, scene);
    this.show('Table', new ColorTableFilter({ table: night }), 'amount', 1, scene);
    this.show('Pixelate', new PixelateFilter({ size: 6 }), 'size', 24, scene);
    const water = new DisplacementFilter({ map: ripples, amount: { x: 4, y: 4 } });
    this.add(
      new FilterEffect({ target: water, by: { offset: { x: 0, y: 64 } }, controller: { duration: 3, infinite: true } }),
    );
    this.card('Displace', scene(water), 4, 12, (amount) => water.amount.setValues(amount, amount));
    this.show('Vignette', new VignetteFilter({ strength: 0.95, radius: 0.3 }), 'radius', 1, scene);
    const mask = new MaskFilter({ sprite: flower });
    const openMask = (side: number) => {
      mask.size = { x: side, y: side };
      mask.position.setValues((PICTURE.x - side) / 2, (PICTURE.y - side) / 2);
    };
    openMask(180);
    this.card('Mask', scene(mask), 180, 400, openMask);
    this.show('Custom', new TiltShiftFilter(), 'sigma', 12, scene);
    this.camera.viewport.add(this.grid);
  }

  /** A card whose slider runs one setting of `filter` from 0 to `max`. */
  private show<K extends string>(
    name: string,
    filter: ImageFilter & Record<K, number>,
    setting: K,
    max: number,
    picture: (filter: ImageFilter) => PositionComponent,
  ): void {
    const settings: Record<K, number> = filter;
    this.card(name, picture(filter), settings[setting], max, (value) => {
      settings[setting] = value;
    });
  }

  private card(
    label: string,
    picture: PositionComponent,
    value: number,
    max: number,
    onChange: (value: number) => void,
  ): void {
    const slider = new Slider({ label, value, max, onChange, style: { width: PICTURE.x } });
    this.grid.add(new Box({ style: { flexDirection: 'column', gap: 4 }, children: [picture, slider] }));
  }
}

export default () => new Gallery({ camera: CameraComponent.withFixedResolution({ width: 960, height: 716 }) });
