import { readSetting, saveSetting } from './settings.js';

/** The editor's share of the window's width, in percent. */
const [LEAST, MOST, STEP] = [15, 80, 2];

/** Lets the pointer and the keys move the line between the game and `pane`. A double click or Enter puts it back. */
export function makeMovable(divider: HTMLElement, pane: HTMLElement): void {
  const share = () => (100 * pane.getBoundingClientRect().width) / innerWidth;
  /** NaN leaves the width to the style sheet. */
  const moveTo = (percent: number) => {
    pane.style.setProperty('--width', Number.isNaN(percent) ? '' : `${Math.max(LEAST, Math.min(MOST, percent))}vw`);
    saveSetting('editor-width', `${percent}`);
  };
  moveTo(Number.parseFloat(readSetting('editor-width') ?? ''));
  Object.assign(divider, { ariaValueMin: LEAST, ariaValueMax: MOST });
  new ResizeObserver(() => {
    divider.ariaValueNow = `${Math.round(share())}`;
  }).observe(pane);

  let grip = 0;
  divider.onpointerdown = (event) => {
    if (event.button !== 0) return;
    grip = pane.getBoundingClientRect().left - event.clientX;
    divider.setPointerCapture(event.pointerId);
    divider.classList.add('dragged');
  };
  divider.onpointermove = ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) moveTo(100 - (100 * (clientX + grip)) / innerWidth);
  };
  divider.onlostpointercapture = () => divider.classList.remove('dragged');
  divider.ondblclick = () => moveTo(Number.NaN);
  divider.onkeydown = (event) => {
    const places = { ArrowLeft: share() + STEP, ArrowRight: share() - STEP, Home: LEAST, End: MOST, Enter: Number.NaN };
    if (!(event.key in places) || event.altKey || event.metaKey) return;
    moveTo(places[event.key as keyof typeof places]);
    event.preventDefault();
    // The game listens to the window's keys.
    event.stopPropagation();
  };
}
