import { InputActions } from 'flamelet';
import { Box, Button, Dialog, Label, Slider, Toggle } from 'flamelet/ui';
import type { Action, Actions } from './controls.js';
import { Menu } from './menu.js';
import type { Settings } from './saves.js';

/** Volumes, screen effects, and a key and a pad input for each action. Every change is saved at once. */
export class SettingsMenu extends Menu {
  private actions!: Actions;
  /** Each shows its binding on a button. */
  private readonly captions: (() => void)[] = [];

  /** `from` is the route to go back to. */
  constructor(private readonly from: string) {
    super();
  }

  override onLoad(): void {
    const { settings, bindings, isUnreadable } = this.game.saves;
    this.actions = this.add(new InputActions({ bindings }));
    const volume = (label: string, name: 'music' | 'sounds') =>
      new Slider({
        label,
        value: settings[name],
        step: 0.1,
        autofocus: name === 'music',
        onChange: (value) => this.change({ [name]: value }),
      });
    const reset = () => {
      bindings.reset();
      this.showBindings();
    };
    const footer = [
      new Button({ text: 'Reset keys', onPressed: reset }),
      ...(isUnreadable ? [new Button({ text: 'New save', onPressed: () => this.askToOverwrite() })] : []),
      new Button({ text: 'Done', isPrimary: true, onPressed: () => this.goBack() }),
    ];
    this.addPanel('Settings', 224, [
      volume('Music', 'music'),
      volume('Sounds', 'sounds'),
      new Toggle({
        label: 'Screen effects',
        value: settings.hasScreenEffects,
        onChange: (hasScreenEffects) => this.change({ hasScreenEffects }),
      }),
      ...(['left', 'right', 'jump', 'drop'] as const).map((action) => this.bindingRow(action)),
      new Box({ style: { justifyContent: 'space-between', marginTop: 2 }, children: footer }),
    ]);
    this.showBindings();
  }

  protected override goBack(): void {
    this.open(this.from);
  }

  private change(changes: Partial<Settings>): void {
    const { saves, sounds } = this.game;
    Object.assign(saves.settings, changes);
    saves.save();
    sounds.applySettings();
  }

  private bindingRow(action: Action): Box {
    const buttons = (['keyboard', 'pad'] as const).map((device) => {
      const button = new Button({ style: { width: device === 'pad' ? 88 : 74 } });
      button.onPressed = async () => {
        button.text = device === 'pad' ? 'Press a button' : 'Press a key';
        await this.actions.rebind(action, { device, timeout: 5 });
        // Taking another action's key swaps the two, so any of them may have changed.
        this.showBindings();
      };
      this.captions.push(() => {
        button.text = this.actions.label(action, device) || 'None';
        button.accessibleName = `${action}, ${device}: ${button.text}`;
      });
      return button;
    });
    const name = new Label({ text: action, style: { flexGrow: 1, marginLeft: 5 } });
    return new Box({ style: { alignItems: 'center', gap: 3 }, children: [name, ...buttons] });
  }

  private showBindings(): void {
    for (const show of this.captions) show();
  }

  private async askToOverwrite(): Promise<void> {
    const { saves } = this.game;
    const actions = [{ text: 'Keep it' }, { text: 'Replace it', value: true, isPrimary: true }];
    if (await new Dialog({ title: 'Replace the save?', text: saves.problem, actions }).show(this)) saves.overwrite();
  }
}
