import { Box, Button, Dialog, Label, Panel, ProgressBar, ScrollView, Slider, TextField, Toggle } from 'flamelet/ui';
import { bindingRow } from './binding-row.js';
import type { Actions, Firefly } from './firefly.js';
import { createThemes } from './themes.js';

export class SettingsScreen extends Box {
  readonly #title = new Label({ text: 'Settings', style: { marginInline: 12 } });
  readonly #opener = new Button({ text: 'Settings', style: { display: 'none', margin: '0 auto auto 0' } });
  readonly #panel = new Panel({ accessibleName: 'Settings', style: { width: 520, maxHeight: 720, padding: 16 } });
  readonly #fields;

  constructor(
    private readonly actions: Actions,
    firefly: Firefly,
  ) {
    super({ style: { position: 'absolute', inset: 0, padding: 16 } });
    const set =
      <K extends keyof Firefly>(name: K) =>
      (value: Firefly[K]) => {
        firefly[name] = value;
      };
    this.#fields = [
      new Slider({
        label: 'Speed',
        min: 100,
        max: 500,
        step: 10,
        value: 240,
        format: String,
        onChange: set('speed'),
        autofocus: true,
      }),
      new Slider({ label: 'Colour', max: 360, step: 5, value: 40, format: (hue) => `${hue}°`, onChange: set('hue') }),
      new Toggle({ label: 'Glow', value: true, tooltip: 'A halo of light around it', onChange: set('glows') }),
      new Toggle({ label: 'Show its name', value: true, onChange: set('showsName') }),
      new TextField({
        label: 'Name',
        value: 'Ember',
        placeholder: 'No name',
        maxLength: 24,
        onChange: set('nickname'),
      }),
    ];
    this.#opener.onPressed = () => (this.isOpen = true);
  }

  get isOpen(): boolean {
    return this.#panel.isVisible;
  }
  set isOpen(value: boolean) {
    this.#panel.style.display = value ? 'flex' : 'none';
    this.#opener.style.display = value ? 'none' : 'flex';
  }

  override onLoad(): void {
    const { actions } = this;
    const headings: Label[] = [];
    const heading = (text: string) => {
      headings.push(new Label({ text, style: { margin: [16, 12, 4] } }));
      return headings[headings.length - 1];
    };
    // Controls and plain labels follow the theme by themselves.
    const styleText = () => {
      const small = this.theme.mutedTextPaint.copyWith({ fontSize: 13, fontWeight: 700, letterSpacing: 1 });
      for (const label of headings) label.textRenderer = small;
      this.#title.textRenderer = this.theme.titlePaint;
    };
    const themes = Object.entries(createThemes(this.game.images)).map(([text, theme], i) => {
      const onPressed = () => {
        this.theme = theme;
        styleText();
        for (const button of themes) button.isPrimary = button.text === text;
      };
      return new Button({ text, isPrimary: i === 0, onPressed, style: { flex: 1 } });
    });
    const list = new ScrollView({
      style: { flex: 1, gap: 2, paddingRight: 12 },
      children: [
        heading('FIREFLY'),
        ...this.#fields,
        heading('THEME'),
        new Box({ style: { gap: 8, padding: [2, 12] }, children: themes }),
        heading('KEYS AND PAD'),
        bindingRow(actions, 'up', 'Up'),
        bindingRow(actions, 'down', 'Down'),
        bindingRow(actions, 'left', 'Left'),
        bindingRow(actions, 'right', 'Right'),
        bindingRow(actions, 'dash', 'Dash'),
        heading('MORE'),
        new ProgressBar({ label: 'Meadow explored', value: 0.64, style: { height: 40 } }),
        new Toggle({ label: 'Cloud saves', isEnabled: false, tooltip: 'Sign in first' }),
      ],
    });
    const defaults = this.#fields.map(({ value }) => value);
    const footer = new Box({
      style: { justifyContent: 'space-between', padding: [4, 24, 4, 12], flexShrink: 0 },
      children: [
        new Button({ text: 'Reset', onPressed: () => this.#reset(defaults) }),
        new Button({ text: 'Done', isPrimary: true, onPressed: () => (this.isOpen = false) }),
      ],
    });
    styleText();
    this.#panel.addAll([this.#title, list, footer]);
    this.addAll([this.#panel, this.#opener]);
  }

  async #reset(defaults: readonly unknown[]): Promise<void> {
    const question = new Dialog({
      title: 'Reset the settings?',
      text: 'The firefly and its keys go back to how they were at the start.',
      actions: [{ text: 'Cancel' }, { text: 'Reset all', value: true, isPrimary: true }],
    });
    if (!(await question.show(this))) return;
    this.actions.bindings.reset();
    for (const [i, field] of this.#fields.entries()) {
      Object.assign(field, { value: defaults[i] }).onChange(defaults[i] as never);
    }
  }
}
