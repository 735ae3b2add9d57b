import type { PositionComponent } from '../../components/position-component.js';
import type { Twin } from '../access/twin.js';

/** @internal A control, as the focus sees it. */
export interface Focusable extends PositionComponent {
  readonly isEnabled: boolean;
  readonly autofocus: boolean;
  /** Set while it is mounted. */
  readonly _twin: Twin | null;
  /** It takes typing, so it has the page's focus even when a pointer chose it. */
  readonly _isEditable: boolean;
  /** Enter, Space, the pad's A, or a screen reader's click. */
  _activate(): void;
  /** Is offered a key, by its `KeyboardEvent.key`, before that moves the focus. Returns whether it used it. */
  _takeKey(key: string): boolean;
  _noteFocus(isFocused: boolean): void;
}

/** @internal A dialog, as the focus sees it. */
export interface Modal extends PositionComponent {
  readonly _twin: Twin | null;
  /** Escape, or the pad's B. */
  _dismiss(): void;
}

/** @internal Whether a control can have the focus, as of the twins' last refresh. */
export function isReachable({ _twin, isEnabled }: Focusable): boolean {
  return isEnabled && _twin?.isLive === true;
}

/** @internal The twin of a control that is known to be mounted. */
export function twinOf(control: Focusable): Twin {
  return control._twin as Twin;
}
