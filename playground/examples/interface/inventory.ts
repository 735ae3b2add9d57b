// Inventory
// Drag gear between the bag and the hero. Or move with the arrows or a pad, pick up and put down with Space, Enter or
// A, and put back with Escape or B.
import {
  Anchor,
  CameraComponent,
  type Canvas,
  Curves,
  DomComponent,
  Draggable,
  DropZone,
  FlameGame,
  InputActions,
  MoveEffect,
  type Point,
  PositionComponent,
  Vector2,
} from 'flamelet';
import { GEAR, type Gear, type Kind } from './inventory/gear.js';
import { Backdrop, drawGear, drawSlot, SLOT } from './inventory/looks.js';

const WORN: [Kind, number, number][] = [
  ['head', 148, 112],
  ['weapon', 72, 188],
  ['body', 148, 188],
  ['shield', 224, 188],
  ['feet', 148, 264],
];
const WAYS = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, up: { x: 0, y: -1 }, down: { x: 0, y: 1 } };

class Item extends PositionComponent<Inventory> {
  private glide: MoveEffect | undefined;

  constructor(
    readonly gear: Gear,
    public slot: Slot,
  ) {
    super({ position: slot.position, size: new Vector2(SLOT, SLOT), anchor: Anchor.center, priority: 1 });
    this.add(new Draggable({ returnWhen: 'never', onDrop: () => this.game.putBack(this) }));
    slot.item = this;
  }

  get cursor(): string {
    return this.isDragged ? 'grabbing' : 'grab';
  }

  override onDragStart(): void {
    this.glide?.removeFromParent();
    this.game.pickUp(this);
  }

  glideTo(point: Point): void {
    this.glide?.removeFromParent();
    this.glide = this.add(MoveEffect.to(point, { duration: 0.15, curve: Curves.easeOut }));
  }

  override render(canvas: Canvas): void {
    drawGear(canvas, this.gear, this.isDragged || this.game.held === this);
  }
}

class Slot extends PositionComponent<Inventory> {
  item: Item | undefined;
  readonly zone = this.add(
    new DropZone({
      accepts: (item) => item instanceof Item && this.canTake(item),
      onEnter: () => this.game.select(this),
      onDrop: (item) => this.take(item as Item),
    }),
  );

  /** With no `kind`, it is in the bag and holds anything. */
  constructor(
    position: Point,
    readonly kind?: Kind,
  ) {
    super({ position, size: new Vector2(SLOT, SLOT), anchor: Anchor.center });
  }

  /** What is here already has to fit where the item came from. */
  canTake(item: Item): boolean {
    const fits = (slot: Slot, other?: Item) => !other || !slot.kind || slot.kind === other.gear.kind;
    return fits(this, item) && fits(item.slot, this.item) && (this.item === item || !this.item?.isDragged);
  }

  private take(item: Item): void {
    const { slot: from } = item;
    from.item = this.item;
    if (from.item) from.item.slot = from;
    from.item?.glideTo(from.position);
    this.item = item;
    item.slot = this;
  }

  override onHoverEnter(): void {
    if (!this.game.held) this.game.select(this);
  }

  override onTapDown(): void {
    if (!this.game.held) this.game.select(this);
  }

  override render(canvas: Canvas): void {
    const { held, selected } = this.game;
    const isOffered = held && (selected === this || this.zone.state !== 'idle');
    const wanted = held && this.kind && this.canTake(held);
    const look = isOffered ? (this.canTake(held) ? 'good' : 'bad') : wanted ? 'wanted' : 'plain';
    drawSlot(canvas, look, selected === this && !held, this.item ? undefined : this.kind);
  }
}

class Inventory extends FlameGame {
  readonly worn = WORN.map(([kind, x, y]) => new Slot({ x, y }, kind));
  readonly bag = Array.from(
    { length: 15 },
    (_, i) => new Slot({ x: 356 + 76 * (i % 5), y: 112 + 76 * Math.floor(i / 5) }),
  );
  readonly slots = [...this.worn, ...this.bag];
  selected = this.bag[0];
  /** The item that was last picked up, until it is put down. */
  held: Item | undefined;
  private readonly panels = new Backdrop();
  private readonly caption = document.createElement('p');

  constructor() {
    super({ camera: CameraComponent.withFixedResolution({ width: 736, height: 440 }) });
  }

  override onLoad(): void {
    this.camera.viewfinder.anchor = Anchor.topLeft;
    this.world.addAll([this.panels, ...this.slots]);
    for (const gear of GEAR) this.world.add(new Item(gear, this.slots[gear.slot]));

    // A page element, so that a screen reader says what is selected.
    this.caption.role = 'status';
    this.caption.style.cssText =
      'margin:0;font:16px/1.45 system-ui;color:#e8e4f4;white-space:pre-line;pointer-events:none';
    const place = { position: new Vector2(322, 350), size: new Vector2(372, 60) };
    this.world.add(new DomComponent({ element: this.caption, followsScale: true, ...place }));

    this.add(
      new InputActions({
        bindings: {
          left: ['ArrowLeft', 'KeyA', 'pad:left', 'pad:leftStick.left'],
          right: ['ArrowRight', 'KeyD', 'pad:right', 'pad:leftStick.right'],
          up: ['ArrowUp', 'KeyW', 'pad:up', 'pad:leftStick.up'],
          down: ['ArrowDown', 'KeyS', 'pad:down', 'pad:leftStick.down'],
          use: ['Space', 'Enter', 'pad:a'],
          back: ['Escape', 'pad:b'],
        },
        onActionDown: (action) => {
          const { held, selected } = this;
          if (held?.isDragged) return;
          if (action !== 'use' && action !== 'back') this.move(WAYS[action]);
          else if (held && (action === 'back' || selected.zone.drop(held))) this.putBack(held);
          else if (!held && action === 'use' && selected.item) this.pickUp(selected.item);
        },
      }),
    );
    this.select(this.selected);
  }

  pickUp(item: Item): void {
    if (this.held && !this.held.isDragged) this.putBack(this.held);
    this.held = item;
    item.priority = 2;
    this.select(item.slot);
  }

  /** Sends an item to its slot, which a drop may just have changed. */
  putBack(item: Item): void {
    if (this.held === item) this.held = undefined;
    item.priority = 1;
    item.glideTo(item.slot.position);
    this.select(item.slot);
  }

  select(slot: Slot): void {
    const { held } = this;
    this.selected = slot;
    if (held && !held.isDragged) held.glideTo(slot.position.plus({ x: 12, y: -16 }));
    const gear = (held ?? slot.item)?.gear;
    const where = slot.kind ? `${slot.kind} slot` : `bag slot ${this.bag.indexOf(slot) + 1}`;
    const title =
      held && !slot.canTake(held) ? `${gear?.name} does not fit the ${where}` : `${gear?.name ?? 'Empty'} · ${where}`;
    this.caption.textContent = `${title}\n${gear?.about ?? ''}`;
    const total = (stat: 'attack' | 'armour') => this.worn.reduce((sum, { item }) => sum + (item?.gear[stat] ?? 0), 0);
    this.panels.showStats(total('attack'), total('armour'));
  }

  /** Selects the nearest slot that way, and prefers one in line. */
  private move(way: Point): void {
    const cost = ({ position }: Slot) => {
      const offset = position.minus(this.selected.position);
      return offset.dot(way) > 0 ? offset.dot(way) + 4 * Math.abs(offset.cross(way)) : Infinity;
    };
    this.select(this.slots.reduce((best, slot) => (cost(slot) < cost(best) ? slot : best), this.selected));
  }

  override backgroundColor(): string {
    return '#14111f';
  }
}

export default () => new Inventory();
