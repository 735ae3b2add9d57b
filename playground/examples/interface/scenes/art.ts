import {
  Anchor,
  type CameraComponent,
  type Images,
  Paint,
  ParallaxComponent,
  SpriteAnimationComponent,
  SpriteComponent,
  SpriteSheet,
  Vector2,
} from 'flamelet';

const LAYERS = ['dusk-sky.png', 'dusk-peaks.png', 'dusk-hills.png', 'dusk-woods.png'];
const SHEET = 'survivor/sprites.png';
/** What a route has to load before it calls the functions below. */
export const IMAGES = [...LAYERS, SHEET];

/** It drifts by itself, or moves with a camera. */
export function landscape(images: Images, tint = '#fff', camera?: CameraComponent): ParallaxComponent {
  const layers = LAYERS.map((path, i) => ({
    image: images.fromCache(path),
    velocityMultiplier: { x: 0.02 * 3.2 ** i, y: 0 },
  }));
  return new ParallaxComponent({
    layers,
    camera,
    baseVelocity: { x: camera ? 0 : 50, y: 0 },
    paint: new Paint({ tint }),
  });
}

export function flame(images: Images, side: number): SpriteAnimationComponent {
  const animation = sheetOf(images).createAnimation({ row: 0, stepTime: 0.07 });
  return new SpriteAnimationComponent({ animation, size: Vector2.all(side), anchor: Anchor.center });
}

export function ember(images: Images): SpriteComponent {
  return new SpriteComponent({ sprite: sheetOf(images).getSprite(4, 2), size: Vector2.all(72), anchor: Anchor.center });
}

function sheetOf(images: Images): SpriteSheet {
  return new SpriteSheet({ image: images.fromCache(SHEET), srcSize: Vector2.all(96) });
}
