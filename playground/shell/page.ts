import type { Game, GameWidget, GameWidgetOptions } from 'flamelet';
import { chosenFiles, droppedFiles } from './dropped-files.js';

/** What an example returns: its game, or the widget's options with the game in them. */
export type Showing = Game | Omit<GameWidgetOptions, 'parent'>;

/** The playground's controls, as an example sees them. Each callback also runs once at the start, but a button's. */
export class Page {
  private readonly cleanUps: (() => void)[] = [];
  private readonly widgetUsers: ((widget: GameWidget) => void)[] = [];

  /** `stage` holds the game, and `panel` is free space under the controls. */
  constructor(
    readonly stage: HTMLElement,
    private readonly controls: HTMLElement,
    readonly panel: HTMLElement,
  ) {}

  slider(
    label: string,
    range: { min: number; max: number; value: number; step?: number },
    onChange: (value: number) => void,
  ): void {
    const { min, max, step = 1, value } = range;
    const input = element('input', { type: 'range', min: `${min}`, max: `${max}`, step: `${step}`, value: `${value}` });
    const output = element('output');
    this.add(label, input, () => {
      output.value = input.valueAsNumber.toLocaleString('en');
      onChange(input.valueAsNumber);
    }).append(output);
  }

  toggle(label: string, checked: boolean, onChange: (checked: boolean) => void): void {
    const input = element('input', { type: 'checkbox', checked });
    this.add(label, input, () => onChange(input.checked));
  }

  select<T extends string>(label: string, choices: readonly T[], onChange: (choice: T) => void): HTMLSelectElement {
    const select = element('select');
    select.append(...choices.map((choice) => new Option(choice)));
    this.add(label, select, () => onChange(select.value as T));
    return select;
  }

  button(label: string, onClick: () => void): void {
    this.controls.append(element('button', { type: 'button', textContent: label, onclick: onClick }));
  }

  /** Takes files that are dropped on the game or chosen with a button. A failure shows as a note. */
  onFiles(label: string, use: (files: File[]) => unknown): void {
    this.takeFiles(label, element('input', { type: 'file', multiple: true }), (files) => use([...files.values()]));
  }

  /** The same for a folder, whose files come by their paths. */
  onFolder(label: string, use: (files: Map<string, File>) => unknown): void {
    this.takeFiles(label, element('input', { type: 'file', webkitdirectory: true }), use);
  }

  private takeFiles(label: string, input: HTMLInputElement, use: (files: Map<string, File>) => unknown): void {
    const take = async (coming: Map<string, File> | Promise<Map<string, File>>) => {
      try {
        const files = await coming;
        if (files.size === 0) return;
        this.note('');
        await use(files);
      } catch (error) {
        this.note(error instanceof Error ? error.message : String(error));
      }
    };
    input.onchange = () => take(chosenFiles(input.files));
    this.controls.appendChild(element('label', { textContent: label })).append(input);
    this.stage.ondragover = (event) => event.preventDefault();
    this.stage.ondrop = (event) => {
      event.preventDefault();
      if (event.dataTransfer) take(droppedFiles(event.dataTransfer));
    };
  }

  /** Shows a line of text under the controls, in place of the last. */
  note(text: string): void {
    const note = this.panel.querySelector('[role=status]') ?? this.panel.appendChild(element('p', { role: 'status' }));
    note.textContent = text;
  }

  /** Runs as soon as the example's widget is made, before its game has started. */
  onWidget(use: (widget: GameWidget) => void): void {
    this.widgetUsers.push(use);
  }

  /** For the playground to call, with the widget that it made. */
  announce(widget: GameWidget): void {
    for (const use of this.widgetUsers.splice(0)) use(widget);
  }

  /** Runs when the visitor leaves the example. */
  onLeave(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  leave(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    this.stage.ondrop = this.stage.ondragover = null;
    this.controls.replaceChildren();
    this.panel.replaceChildren();
  }

  private add(text: string, input: HTMLElement, onInput: () => void): HTMLElement {
    const label = this.controls.appendChild(element('label', { textContent: text }));
    label.append(input);
    input.oninput = onInput;
    onInput();
    return label;
  }
}

/** A new element with some properties set. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
): HTMLElementTagNameMap[K] {
  return Object.assign(document.createElement(tag), properties);
}
