import type { Component } from '../../components/component.js';
import { InputGate } from '../../input/input-gate.js';

const gates = /* @__PURE__ */ new WeakMap<Component, InputGate>();

/** Lets a router block and pause the game's own camera or world, which is not in any of its routes. */
export class BorrowedPart {
  isPaused = false;
  readonly gate: InputGate;
  readonly #component: Component;
  readonly #updateTree: Component['updateTree'];

  constructor(component: Component) {
    const gate = gates.get(component) ?? new InputGate(component);
    const { updateTree } = component;
    gates.set(component, gate);
    this.gate = gate;
    this.#component = component;
    this.#updateTree = updateTree;
    component.updateTree = (dt) => {
      if (this.isPaused) return;
      gate.beginUpdate();
      try {
        updateTree.call(component, dt);
      } finally {
        gate.endUpdate();
      }
    };
  }

  giveBack(): void {
    this.#component.updateTree = this.#updateTree;
    this.gate.isClosed = false;
  }
}
