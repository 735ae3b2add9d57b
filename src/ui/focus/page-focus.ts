import type { DomLayer } from '../../widgets/dom/dom-layer.js';
import type { Lifetime } from '../../widgets/lifetime.js';
import type { Focus } from './focus.js';
import type { FocusKeys } from './focus-keys.js';
import { isReachable } from './focusable.js';
import type { PageActions } from './page-actions.js';

/** The keys that a text field does not need for editing. */
const LEAVES_FIELD = /^(Tab|Enter|Escape|Arrow(Up|Down))$/;
/** What browsers give as the `keyCode` of a key that an input method has taken. */
const COMPOSING = 229;

/** @internal Keeps the page's focus and the game's in step, and gives the controls the page's keys first. */
export function linkFocusToPage(
  focus: Focus,
  keys: FocusKeys,
  actions: PageActions,
  layer: DomLayer,
  lifetime: Lifetime,
): void {
  const { canvas } = layer;
  const stage = canvas.parentElement as HTMLElement;
  const controlOf = (element: EventTarget | null) =>
    element ? [...focus.controls].find(({ _twin }) => _twin?.target === element) : undefined;
  const isOurs = (element: EventTarget | null) =>
    element === canvas || element === stage || element === focus.modal?._twin?.target || !!controlOf(element);

  const follow = () => {
    const active = activeElement();
    const target = (focus.current ?? focus.modal)?._twin?.target;
    if (!target && controlOf(active)) canvas.focus({ preventScroll: true });
    else if (isOurs(active) || !isBusy(active, stage)) target?.focus({ preventScroll: true });
  };
  lifetime.cleanUps.push(focus.onMoved.listen(follow));

  lifetime.on(stage, 'pointerdown', () => focus.showsRing && actions.hideRing(), true);
  // A finger's tap is followed by a mouse event, which would take the focus from the field that the tap gave it to.
  lifetime.on(canvas, 'mousedown', (event) => controlOf(activeElement()) && event.preventDefault());
  lifetime.on(stage, 'focusin', ({ target }) => {
    const control = controlOf(target);
    if (control && control !== focus.current && isReachable(control)) actions.focusIn(control);
  });
  lifetime.on(stage, 'focusout', ({ target, relatedTarget }) => {
    const { current } = focus;
    // When the whole window loses the focus, its element keeps it.
    if (!current || target !== current._twin?.target || activeElement() === target) return;
    if (isReachable(current) && !controlOf(relatedTarget) && !focus.isMenu) actions.focusOut();
  });
  lifetime.on(layer.element, 'click', ({ target }) => {
    const control = controlOf(target);
    if (control) actions.click(control);
  });

  // The game listens on the window, which a key reaches after the document.
  lifetime.on(document, 'keydown', (event) => {
    const { code, key } = event;
    const [target] = event.composedPath();
    if (event.isComposing || event.keyCode === COMPOSING || !(isOurs(target) || target === document.body)) return;
    const field = controlOf(target);
    if (field?._isEditable) {
      if (!LEAVES_FIELD.test(key)) return;
      if (key === 'Escape' && !focus.modal) canvas.focus({ preventScroll: true });
    }
    const outcome = actions.keyDown(code, key, event) ?? 'passed';
    if (outcome === 'used') event.preventDefault();
    if (outcome !== 'passed') event.stopPropagation();
  });
  lifetime.on(window, 'keyup', (event) => keys.holds(event.code) && actions.keyUp(event.code, event), true);
  lifetime.on(window, 'blur', () => actions.releaseKeys());
}

/** @internal The element that has the page's focus, also inside shadow roots. */
export function activeElement(): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement | null;
}

/** Whether the player is typing there, or playing another game. */
function isBusy(element: HTMLElement | null, stage: HTMLElement): boolean {
  if (!element) return false;
  const isInOtherGame = (element.closest('[data-flamelet]') ?? stage) !== stage;
  return isInOtherGame || element.isContentEditable || element.matches('input,textarea,select');
}
