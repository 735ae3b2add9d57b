import {
  Anchor,
  ButtonComponent,
  CircleComponent,
  Component,
  type GamepadButtonName,
  GamepadComponent,
  JoystickComponent,
  type KeyEvent,
  Paint,
  RectangleComponent,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import type { SurvivorGame } from './survivor-game.js';
import { COLORS } from './theme.js';

/** A list of choices, whether it is in the page or in the game. */
export interface Menu {
  move(step: number): void;
  confirm(): void;
}

type Command = 'previous' | 'next' | 'confirm' | 'pause';
const KEYS: Record<string, Command> = {
  ArrowUp: 'previous',
  KeyW: 'previous',
  ArrowDown: 'next',
  KeyS: 'next',
  Enter: 'confirm',
  Space: 'confirm',
  Escape: 'pause',
  KeyP: 'pause',
};
const BUTTONS: Partial<Record<GamepadButtonName, Command>> = {
  up: 'previous',
  down: 'next',
  a: 'confirm',
  start: 'pause',
};

const disc = (radius: number, alpha = 'd0') =>
  new CircleComponent({ radius, paint: new Paint({ color: `${COLORS.panel}${alpha}` }) });

/** Turns the keys, a gamepad and the controls on screen into what the player wants. */
export class Controls extends Component<SurvivorGame> {
  /** At most 1 long. */
  readonly direction = new Vector2();
  private readonly pad = new GamepadComponent();
  private readonly stick = new JoystickComponent({
    background: disc(56, '80'),
    margin: { left: 20, bottom: 20 },
    knobRadius: 40,
  });
  private readonly flare = new ButtonComponent({ button: disc(38), margin: { right: 20, bottom: 24 } });
  private readonly flareIcon = new SpriteComponent({ position: Vector2.all(38), anchor: Anchor.center });
  private readonly pause = new ButtonComponent({ button: disc(20), margin: { right: 38, bottom: 112 } });
  private tilt = 0;

  constructor(hasTouch: boolean) {
    super();
    this.stick.isVisible = hasTouch;
  }

  override onLoad(): void {
    this.flareIcon.sprite = this.game.art.icons[5];
    this.flare.add(this.flareIcon);
    for (const x of [13, 22]) this.pause.add(new RectangleComponent({ position: { x, y: 12 }, size: { x: 5, y: 16 } }));
    this.pause.onReleased = () => this.run('pause');
    this.flare.onPressed = () => this.game.world.player.flare();
    this.pad.onButtonDown = (button) => this.run(BUTTONS[button]);
    this.addAll([this.pad, this.stick, this.flare, this.pause]);
  }

  override onKeyDown({ code }: KeyEvent): void {
    this.run(KEYS[code]);
  }

  override update(): void {
    const { direction, pad } = this;
    direction.x = this.held('KeyD', 'ArrowRight', 'right') - this.held('KeyA', 'ArrowLeft', 'left');
    direction.y = this.held('KeyS', 'ArrowDown', 'down') - this.held('KeyW', 'ArrowUp', 'up');
    direction.add(pad.leftStick).add(this.stick.relativeDelta);
    if (direction.length > 1) direction.normalize();

    const { menu, world } = this.game;
    const tilt = Math.round(pad.leftStick.y);
    if (tilt !== 0 && tilt !== this.tilt) menu?.move(tilt);
    this.tilt = tilt;

    const { charge } = world.player;
    this.flareIcon.width = this.flareIcon.height = 20 + 56 * charge;
    this.flareIcon.opacity = charge < 1 ? 0.35 : 1;
  }

  private held(key: string, arrow: string, button: GamepadButtonName): number {
    const { keyboard } = this.game;
    return Number(keyboard.isPressed(key) || keyboard.isPressed(arrow) || this.pad.isPressed(button));
  }

  private run(command: Command | undefined): void {
    const { game } = this;
    if (command === 'pause') game.togglePause();
    else if (command === 'confirm' && game.menu) game.menu.confirm();
    else if (command === 'confirm') game.world.player.flare();
    else if (command) game.menu?.move(command === 'next' ? 1 : -1);
  }
}
