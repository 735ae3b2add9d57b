import { type Component, InputActions } from 'flamelet';
import { Box, Button, Label, Panel } from 'flamelet/ui';
import type { FoxfireGame } from './foxfire-game.js';
import { COLORS, outlinedText } from './theme.js';

/** A page of the router. Its controls work by keys, pad, mouse and touch with no code here. */
export class Menu extends Box<FoxfireGame> {
  constructor() {
    super({
      style: {
        position: 'absolute',
        inset: 0,
        flexDirection: 'column',
        alignItems: 'center',
        justifyContent: 'center',
      },
    });
    this.add(
      new InputActions({ bindings: { back: ['Escape', 'pad:b', 'pad:start'] }, onActionDown: () => this.goBack() }),
    );
  }

  protected goBack(): void {}

  protected open(route: string): void {
    this.game.router.pushReplacementNamed(route);
  }

  protected addPanel(title: string, width: number, children: Component[]): void {
    const heading = new Label({
      text: title,
      textAlign: 'center',
      textRenderer: outlinedText(this.game.art, 16, COLORS.gold),
    });
    this.add(
      new Panel({
        accessibleName: title,
        style: { width, padding: [5, 8, 8], gap: 3 },
        children: [heading, ...children],
      }),
    );
  }

  /** The first is the usual choice, and has the focus. */
  protected buttons(choices: Record<string, () => void>): Button[] {
    return Object.entries(choices).map(
      ([text, onPressed], i) => new Button({ text, onPressed, isPrimary: i === 0, autofocus: i === 0 }),
    );
  }

  /** Says why times are not being saved, if they are not. */
  protected saveNotice(): Label[] {
    const { problem: text } = this.game.saves;
    return text ? [new Label({ text, textAlign: 'center', textRenderer: this.theme.mutedTextPaint })] : [];
  }
}
