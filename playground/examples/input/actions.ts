// Actions and rebinding
// Fly by keys, pad or the stick on screen. Click an action in the list, then press its new key or pad button. The
// choices are saved in this browser. The pilot's name is a page element that follows the ship.
import {
  Anchor,
  ButtonComponent,
  CircleComponent,
  DomComponent,
  FlameGame,
  InputActions,
  JoystickComponent,
  Paint,
  PolygonComponent,
  Vector2,
} from 'flamelet';

const SAVE = 'flamelet-example-controls';
const BUTTON = 'padding:5px 10px;border:0;border-radius:6px;background:#2c3563;color:#fff;font:inherit;cursor:pointer';
const disc = (radius: number, color: string) => new CircleComponent({ radius, paint: new Paint({ color }) });

class Flight extends FlameGame {
  readonly stick = new JoystickComponent({ margin: { left: 24, bottom: 24 } });
  readonly boost = new ButtonComponent({
    button: disc(40, '#ff9a3c88'),
    buttonDown: disc(40, '#ff9a3c'),
    margin: { right: 32, bottom: 44 },
  });
  readonly actions = new InputActions({
    bindings: {
      up: ['KeyW', 'ArrowUp', 'pad:leftStick.up', 'touch:stick.up'],
      left: ['KeyA', 'ArrowLeft', 'pad:leftStick.left', 'touch:stick.left'],
      down: ['KeyS', 'ArrowDown', 'pad:leftStick.down', 'touch:stick.down'],
      right: ['KeyD', 'ArrowRight', 'pad:leftStick.right', 'touch:stick.right'],
      boost: ['ShiftLeft', 'pad:rightTrigger', 'touch:boost'],
    },
    touch: { stick: this.stick, boost: this.boost },
  });
  readonly ship = new PolygonComponent({
    vertices: [new Vector2(18, 0), new Vector2(36, 46), new Vector2(18, 36), new Vector2(0, 46)],
    position: new Vector2(),
    anchor: Anchor.center,
    paint: new Paint({ color: '#6ff3ff' }),
  });
  private readonly velocity = new Vector2();

  override onLoad(): void {
    this.add(this.actions);
    this.camera.viewport.addAll([this.stick, this.boost]);
    for (let i = 0; i < 400; i++) {
      const star = this.world.add(disc(1 + (i % 3) * 0.6, i % 5 ? '#fff7' : '#ffd9a0'));
      star.position.setValues(2400 * Math.random() - 1200, 2400 * Math.random() - 1200);
    }
    this.world.add(this.ship);
    this.camera.follow(this.ship, { maxSpeed: 420 });

    const name = Object.assign(document.createElement('input'), { value: 'Pilot', ariaLabel: 'Your name' });
    name.style.cssText = `${BUTTON};width:90px;margin-top:38px;text-align:center;cursor:text;background:#2c356399`;
    this.ship.add(new DomComponent({ element: name, position: new Vector2(18, 23), anchor: Anchor.topCenter }));
    this.overlays.add('Controls');
  }

  override update(dt: number): void {
    const { actions, velocity, ship } = this;
    const push = actions.vector('left', 'right', 'up', 'down').scale(240 + 280 * actions.value('boost'));
    velocity.lerp(push, 1 - Math.exp(-6 * dt));
    ship.position.addScaled(velocity, dt);
    ship.position.setValues(Math.max(-900, Math.min(900, ship.x)), Math.max(-900, Math.min(900, ship.y)));
    ship.paint.color = actions.isPressed('boost') ? '#ff9a3c' : '#6ff3ff';
    if (velocity.length > 10) ship.angle = Math.atan2(velocity.x, -velocity.y);
  }

  override backgroundColor(): string {
    return '#141a33';
  }
}

function Controls({ actions }: Flight) {
  const { bindings } = actions;
  const element = document.createElement('div');
  element.style.cssText = 'display:grid;gap:4px;margin:12px;min-width:220px;font:13px system-ui;color:#fff';
  const addButton = (textContent: string, onclick: () => void) => {
    const button = element.appendChild(Object.assign(document.createElement('button'), { textContent, onclick }));
    button.style.cssText = `${BUTTON};text-align:left`;
    return button;
  };
  const buttons = bindings.actions.map((action, i) =>
    addButton('', async () => {
      const waiting = actions.rebind(action);
      buttons[i].textContent = `${action}: press a key or a button…`;
      // While a button has the focus, it keeps Space and Enter from the game.
      if (await waiting) buttons[i].blur();
      if (!actions.isRebinding) show();
    }),
  );
  const show = () => {
    for (const [i, action] of bindings.actions.entries()) {
      buttons[i].textContent = `${action}: ${actions.label(action, 'keyboard')} · ${actions.label(action, 'pad')}`;
    }
  };
  addButton('Reset', () => bindings.reset());
  try {
    bindings.load(localStorage.getItem(SAVE), SAVE);
  } catch (error) {
    element.append(String(error));
  }
  show();
  const dispose = bindings.addListener(() => {
    show();
    localStorage.setItem(SAVE, JSON.stringify(bindings));
  });
  return { element, dispose };
}

export default () => {
  const game = new Flight();
  return { game, overlayBuilderMap: { Controls: () => Controls(game) } };
};
