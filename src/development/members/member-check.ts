import type { TreeNode } from '../../components/tree/tree-node.js';
import { codeOf, prototypesOf, reads } from '../class-code.js';
import type { Warnings } from '../warnings.js';
import { meantCallback } from './callback-names.js';
import { hiddenAccessor } from './hidden-accessor.js';
import { mayBeStray, strayProperty } from './stray-property.js';

/** Looks at the methods and fields of components. Each name is judged once for a class. */
export class MemberCheck {
  readonly #warnings: Warnings;
  /** For each prototype: the names of the fields that its instances have been seen with. */
  readonly #fields = new WeakMap<object, Set<string>>();
  /** The prototypes whose methods have been looked at. */
  readonly #prototypes = new WeakSet<object>();
  /** The source of the game's classes, which tells a helper that the game calls from a callback that nothing does. */
  readonly #code = new Set<string>();
  /** Doubts that wait for the end of the tick, when the classes that were added together are all known. */
  readonly #doubts: ((gameCode: string) => void)[] = [];

  constructor(warnings: Warnings) {
    this.#warnings = warnings;
  }

  /** It allocates only for a class or a field that is new. */
  inspect(node: TreeNode): void {
    const { owner } = node;
    const fields = this.#fields.get(Object.getPrototypeOf(owner)) ?? this.#inspectClass(node);
    for (const name in owner) {
      if (fields.has(name)) continue;
      fields.add(name);
      this.#inspectField(node, name);
    }
  }

  /** Warns of the doubts that no code of the game clears. */
  judge(): void {
    if (this.#doubts.length === 0) return;
    const gameCode = [...this.#code].join('\n');
    for (const doubt of this.#doubts.splice(0)) doubt(gameCode);
  }

  #inspectClass(node: TreeNode): Set<string> {
    const fields = new Set<string>();
    this.#fields.set(Object.getPrototypeOf(node.owner), fields);
    for (const prototype of prototypesOf(node.owner)) {
      if (this.#prototypes.has(prototype)) continue;
      this.#prototypes.add(prototype);
      this.#code.add(Function.prototype.toString.call(prototype.constructor));
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
        if (typeof value === 'function') this.#inspectFunction(node, name);
      }
    }
    return fields;
  }

  #inspectField(node: TreeNode, name: string): void {
    const field = Object.getOwnPropertyDescriptor(node.owner, name);
    if (!field || field.get) return;
    const hidden = hiddenAccessor(node, name, field.value);
    if (hidden) this.#warnings.write(node, hidden);
    else if (typeof field.value === 'function') {
      this.#code.add(Function.prototype.toString.call(field.value));
      this.#inspectFunction(node, name);
    } else if (mayBeStray(node, name)) this.#doubt(node, (gameCode) => strayProperty(node, name, gameCode));
  }

  #inspectFunction(node: TreeNode, name: string): void {
    const meant = meantCallback(node, name);
    if (!meant) return;
    const isCalled = (gameCode: string) => reads(gameCode, name) || reads(codeOf(node.owner), name);
    this.#doubt(node, (gameCode) =>
      isCalled(gameCode) ? undefined : `${name} is never called. Did you mean ${meant}?`,
    );
  }

  #doubt(node: TreeNode, problemIn: (gameCode: string) => string | undefined): void {
    this.#doubts.push((gameCode) => {
      const problem = problemIn(gameCode);
      if (problem) this.#warnings.write(node, problem);
    });
  }
}
