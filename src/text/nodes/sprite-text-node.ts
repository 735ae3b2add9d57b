import type { Canvas } from '../../draw/canvas.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import { checkSprite, type Sprite } from '../../sprites/sprite.js';
import { InlineTextElement } from '../elements/inline-text-element.js';
import { LineMetrics } from '../elements/line-metrics.js';
import type { Span } from '../layout/spanned-text.js';
import type { TextPaint } from '../renderers/text-paint.js';
import { TextRenderer } from '../renderers/text-renderer.js';
import type { InlineTextStyle } from '../styles/inline-text-style.js';
import { InlineTextNode } from './inline-text-node.js';

/** Unicode's stand-in for an object in text: lines may break on either side of it. */
const OBJECT = '\ufffc';
/** The middle of capitals is about this many ems above the baseline. */
const MIDDLE = 0.35;

/** A sprite in a sentence, centred on the capitals. By default it is as tall as the font size. */
export class SpriteTextNode extends InlineTextNode {
  readonly sprite: Sprite;
  readonly size: Readonly<Vector2> | undefined;

  constructor(sprite: Sprite, { size }: { size?: Point } = {}) {
    super();
    this.sprite = checkSprite(sprite);
    this.size = size && Vector2.from(checkPoint('size', size));
  }

  /** @internal */
  override _collect(spans: Span[], style: InlineTextStyle): void {
    const { sprite } = this;
    const text = style.asTextRenderer();
    const size = this.size ?? Vector2.from(sprite.size).scale(text.fontSize / sprite.size.y);
    spans.push({ text: OBJECT, renderer: new SpriteRenderer(sprite, size, text) });
  }
}

class SpriteRenderer extends TextRenderer {
  constructor(
    private readonly sprite: Sprite,
    private readonly size: Point,
    private readonly text: TextPaint,
  ) {
    super();
  }

  override format(): InlineTextElement {
    const { x: width, y: height } = this.size;
    const ascent = height / 2 + MIDDLE * this.text.fontSize;
    return new SpriteElement(this.sprite, new LineMetrics({ width, height, ascent }));
  }

  override get _plain(): TextRenderer {
    return this.text;
  }
}

class SpriteElement extends InlineTextElement {
  constructor(
    private readonly sprite: Sprite,
    readonly metrics: LineMetrics,
  ) {
    super();
  }

  override draw(canvas: Canvas): void {
    const { left, top, width, height } = this.metrics;
    canvas.drawRegion(this.sprite.region, left, top, width, height, canvas.plainPaint);
  }
}
