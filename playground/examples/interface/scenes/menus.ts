import {
  BlurFilter,
  Component,
  FadeTransition,
  type Images,
  type KeyEvent,
  type PositionComponent,
  Route,
  RouterComponent,
  ValueRoute,
} from 'flamelet';
import { Box, Button, Label, Panel, Theme } from 'flamelet/ui';
import { flame, landscape } from './art.js';

export const THEME = new Theme({
  colors: { surface: '#231a42', accent: '#ffb547' },
  text: { fontSize: 18 },
  radius: 14,
});
const QUICK = new FadeTransition({ duration: 0.15 });

export function titlePage(router: RouterComponent, images: Images): Component {
  const shadows = [{ color: '#150f2b99', offset: { x: 0, y: 4 }, blurRadius: 6 }];
  const logo = THEME.textPaint.copyWith({ fontSize: 54, fontWeight: 800, color: '#fff3d6', shadows });
  const buttons = [
    first('Play', () => router.pushReplacementNamed('level/1')),
    new Button({ text: 'How to play', onPressed: () => router.pushNamed('help') }),
  ];
  const menu = centred([
    flame(images, 128),
    new Label({ text: 'Emberlight', textRenderer: logo }),
    new Box({ style: { flexDirection: 'column', width: 230, gap: 12, marginTop: 20 }, children: buttons }),
  ]);
  return new Component({ children: [landscape(images), menu] });
}

export function helpPage(router: RouterComponent, images: Images): Component {
  const text = 'Gather five embers to reach the next level. Fly with the arrow keys, or point where you want to go.';
  const back = () => router.pop();
  const card = panel('How to play', back, [new Label({ text, textAlign: 'center' }), first('Back', back)]);
  return new Component({ children: [landscape(images, '#b9a8ff'), card] });
}

/** Stops the level, which shows through it blurred. */
export class PauseRoute extends Route {
  constructor() {
    super(null, { transparent: true, pausesBelow: true, maintainState: false, transition: QUICK });
  }

  override build(): Component {
    const router = RouterComponent.of(this);
    const resume = () => router.pop();
    const restart = () => {
      router.pop();
      router.currentRoute.rebuild();
    };
    const quit = async () => {
      if (!(await router.pushAndWait(question('Leave this level?', 'Leave', 'Stay')))) return;
      router.pop();
      router.pushReplacementNamed('title');
    };
    return panel('Paused', resume, [
      first('Resume', resume),
      new Button({ text: 'Restart', onPressed: restart }),
      new Button({ text: 'Quit', onPressed: quit }),
    ]);
  }

  override onPush(level: Route | null): void {
    if (level) level.imageFilters = [new BlurFilter({ sigma: 6 })];
  }

  override onPop(level: Route): void {
    level.imageFilters = [];
  }
}

function question(text: string, yes: string, no: string): ValueRoute<boolean> {
  const build = (route: ValueRoute<boolean>) =>
    panel(text, () => route.complete(), [
      first(no, () => route.complete()),
      new Button({ text: yes, onPressed: () => route.completeWith(true) }),
    ]);
  return new ValueRoute(build, { value: false, transparent: true, transition: QUICK });
}

function first(text: string, onPressed: () => void): Button {
  return new Button({ text, onPressed, isPrimary: true, autofocus: true });
}

function panel(title: string, onEscape: () => void, children: PositionComponent[]): Box {
  const heading = new Label({ text: title, textRenderer: THEME.titlePaint, textAlign: 'center' });
  const style = {
    flexDirection: 'column',
    justifyContent: 'center',
    width: 300,
    minHeight: 260,
    padding: 24,
    gap: 12,
  } as const;
  const page = centred([new Panel({ style, children: [heading, ...children] })]);
  page.style.backgroundColor = '#150f2b66';
  page.onKeyDown = ({ code }: KeyEvent) => {
    if (code === 'Escape') onEscape();
  };
  return page;
}

function centred(children: PositionComponent[]): Box {
  const style = {
    width: '100%',
    height: '100%',
    flexDirection: 'column',
    justifyContent: 'center',
    alignItems: 'center',
  } as const;
  return new Box({ theme: THEME, style, children });
}
