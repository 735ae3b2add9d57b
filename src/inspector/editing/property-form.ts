import { componentOf } from '../../components/component.js';
import { HIDDEN, MOUNTED, REMOVED, type TreeNode } from '../../components/tree/tree-node.js';
import { StaticLayer } from '../../scenery/static-layer.js';
import { TextureLayer } from '../../scenery/texture-layer.js';
import { element, setAttributes, setRows, setText } from '../panel/element.js';
import { classNameOf } from '../tree/names.js';
import { type Attempt, NumberField } from './number-field.js';
import { ownFieldsOf } from './own-fields.js';
import { propertiesOf } from './properties.js';

/** The properties of the selected component. */
export class PropertyForm {
  readonly element = element('div', 'properties');
  readonly #select: (node: TreeNode) => void;
  readonly #onEdit: () => void;
  #node: TreeNode | null | undefined;
  #refresh: (() => void) | undefined;

  constructor(select: (node: TreeNode) => void, onEdit: () => void) {
    this.#select = select;
    this.#onEdit = onEdit;
    this.show(null);
  }

  show(node: TreeNode | null): void {
    if (node === this.#node) return;
    // What was being typed goes to the component that it was typed for.
    this.element.querySelector<HTMLElement>('input:focus')?.blur();
    this.#node = node;
    this.#refresh = undefined;
    if (node) this.#build(node);
    else this.element.replaceChildren(element('p', 'hint', 'Select a component above, or press Pick and click it.'));
    this.refresh();
  }

  refresh(): void {
    this.#refresh?.();
  }

  #build(node: TreeNode): void {
    const component = componentOf(node);
    const problem = element('p');
    const state = element('p');
    const attempt: Attempt = (edit, field) => this.#attempt(node, edit, field, problem);
    const fields = propertiesOf(node).map((property) => new NumberField(property, attempt));
    const visible = element('input');
    const grid = element('div', 'fields', ...fields.map((field) => field.element));
    const parent = element('button');
    const log = element('button', '', 'Log');
    const ownFields = element('tbody');
    const title = element('div', 'title', element('strong', '', classNameOf(node)), parent, log);
    const visibility = grid.appendChild(element('label', '', 'visible', visible));
    setAttributes(problem, { role: 'alert' });
    setAttributes(visible, { type: 'checkbox', name: 'visible' });
    visible.onchange = () => attempt(() => (component.isVisible = visible.checked), visibility);
    parent.onclick = () => node.parent && this.#select(node.parent);
    log.title = 'Write it to the console';
    log.onclick = () => console.log(component);
    this.element.replaceChildren(title, state, grid, element('table', '', ownFields));
    this.#refresh = () => {
      const isMounted = (node.flags & MOUNTED) !== 0;
      setText(state, isMounted ? '' : node.flags & REMOVED ? 'Removed from the game.' : 'Not mounted yet.');
      setText(parent, node.parent ? `in ${classNameOf(node.parent)}` : '');
      parent.hidden = !node.parent;
      for (const field of fields) field.refresh();
      for (const input of grid.querySelectorAll('input')) input.disabled = !isMounted;
      visible.checked = !(node.flags & HIDDEN);
      setRows(ownFields, ownFieldsOf(component));
    };
  }

  #attempt(node: TreeNode, edit: () => void, field: HTMLElement, problem: HTMLElement): boolean {
    try {
      edit();
    } catch (error) {
      setText(problem, error instanceof Error ? error.message : String(error));
      field.after(problem);
      problem.scrollIntoView({ block: 'nearest' });
      return false;
    }
    if (problem.previousSibling === field) problem.remove();
    // These keep a picture of their descendants.
    for (let at = node.parent; at; at = at.parent) {
      if (at.owner instanceof StaticLayer || at.owner instanceof TextureLayer) at.owner.invalidate();
    }
    this.#onEdit();
    return true;
  }
}
