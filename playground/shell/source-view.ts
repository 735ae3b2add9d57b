import { element } from './page.js';

const TOKENS =
  /(?<comment>\/\/.*|\/\*[\s\S]*?\*\/)|(?<string>'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`)|(?<keyword>\b(?:async|await|class|const|default|else|export|extends|for|from|function|if|import|let|new|of|override|private|readonly|return|super|this|type|while)\b)|(?<number>\b\d[\d._]*\b)|\w+|[\s\S]/g;

/** Shows an example's files, coloured, with a button for each. */
export function showSource(tabs: HTMLElement, code: HTMLElement, files: readonly [string, string][]): void {
  const buttons = files.map(([name], i) =>
    element('button', { type: 'button', textContent: name, onclick: () => open(i) }),
  );
  const open = (chosen: number) => {
    for (const [i, button] of buttons.entries()) button.setAttribute('aria-pressed', String(i === chosen));
    code.replaceChildren();
    for (const { 0: text, groups = {} } of files[chosen][1].matchAll(TOKENS)) {
      const className = Object.keys(groups).find((kind) => groups[kind]);
      code.append(className ? element('span', { className, textContent: text }) : text);
    }
    code.normalize();
  };
  tabs.replaceChildren(...buttons);
  open(0);
}
