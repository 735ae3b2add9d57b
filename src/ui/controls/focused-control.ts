import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { Control } from './control.js';
import { ControlSet } from './control-set.js';

/** The control that has the focus in a component's game, or null. While one has, a game's own code may ignore the pad. */
export function focusedControl(component: Component): Control | null {
  return nodeOf(component).findTree() ? (ControlSet.of(component).focus.current as Control | null) : null;
}
