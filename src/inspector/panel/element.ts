/** A new element. Strings among its children become text, never markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className = '',
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** A new SVG element. */
export function svgElement<K extends keyof SVGElementTagNameMap>(
  tag: K,
  attributes: Record<string, string | number> = {},
  ...children: Node[]
): SVGElementTagNameMap[K] {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/** A button with a word, and an icon that is stroked along `path` in a box of 16. */
export function iconButton(label: string, path: string, onClick: () => void): HTMLButtonElement {
  const icon = svgElement('svg', { viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svgElement('path', { d: path }));
  const button = element('button', '', icon, element('span', '', label));
  button.type = 'button';
  button.onclick = onClick;
  return button;
}

/** Writes only those that differ, so that a refresh with no news costs no layout. Null removes one. */
export function setAttributes(target: Element, attributes: Record<string, string | number | boolean | null>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) target.removeAttribute(name);
    else if (target.getAttribute(name) !== `${value}`) target.setAttribute(name, `${value}`);
  }
}

/** The same for text, which also keeps the user's selection of it. */
export function setText(target: Node, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** Gives `parent` a child for each list of texts, and each of those a cell for each text. */
export function setRows(parent: Element, rows: readonly (readonly string[])[]): void {
  while (parent.children.length > rows.length) parent.lastElementChild?.remove();
  rows.forEach((texts, i) => {
    const row = parent.children[i] ?? parent.appendChild(element('tr', '', ...texts.map(() => element('td'))));
    for (const [column, text] of texts.entries()) setText(row.children[column], text);
  });
}

/** A table with these column headings, and its empty body. */
export function table(...headings: string[]): { table: HTMLTableElement; body: HTMLTableSectionElement } {
  const head = element('thead', '', element('tr', '', ...headings.map((text) => element('th', '', text))));
  const body = element('tbody');
  return { table: element('table', '', head, body), body };
}
