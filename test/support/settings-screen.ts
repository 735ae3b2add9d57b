import { Box, Button, Panel, ProgressBar, ScrollView, Slider, TextField, Toggle } from 'flamelet/ui';

const KINDS = [
  (label: string) => new Slider({ label, value: 0.37, format: (value) => `${Math.round(100 * value)}%` }),
  (label: string) => new Toggle({ label, value: true, tooltip: `About ${label}` }),
  (label: string) => new Button({ text: label }),
  (label: string) => new TextField({ label, value: 'Some text' }),
  (label: string) => new ProgressBar({ label, value: 0.61 }),
];

/** A panel of 50 controls: two columns of 24, of which `views` scroll, then two buttons. The first has the focus. */
export function settingsScreen(views: number): Panel {
  const columns = [0, 1].map((column) => {
    const children = Array.from({ length: 24 }, (_, i) => KINDS[i % KINDS.length](`Item ${24 * column + i}`));
    if (column === 0) (children[0] as Slider).focus();
    const style = { flex: 1, flexDirection: 'column' } as const;
    return column < views
      ? new ScrollView({ style: { ...style, height: 500 }, children })
      : new Box({ style, children });
  });
  const footer = [new Button({ text: 'Reset', isEnabled: false }), new Button({ text: 'Done', isPrimary: true })];
  return new Panel({
    style: { width: 777 },
    children: [new Box({ children: columns }), new Box({ style: { gap: 8 }, children: footer })],
  });
}
