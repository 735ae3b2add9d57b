// Lays one tree out both as boxes and as elements of the page.
import { FlameGame } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { Box, type BoxStyle } from 'flamelet/ui';

export interface FlexTree {
  style: BoxStyle;
  children: FlexTree[];
}

const BASE = 'display: flex; position: relative; box-sizing: border-box; min-width: 0; min-height: 0; border: 0 solid';
const UNITLESS = /^(flex|flexGrow|flexShrink|order|aspectRatio)$/;

function elementOf({ style, children }: FlexTree): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = BASE;
  for (const [name, value] of Object.entries(style)) {
    const parts = [value].flat().map((part) => (typeof part === 'number' && !UNITLESS.test(name) ? `${part}px` : part));
    element.style[name] = parts.join(' ');
  }
  element.append(...children.map(elementOf));
  return element;
}

const boxOf = ({ style, children }: FlexTree): Box => new Box({ style, children: children.map(boxOf) });

/** `compare` gives the first box that is more than a tenth of a pixel from its element, or null. */
export async function flexComparison() {
  const mounted = await mountGame(new FlameGame({ children: [new Box()] }));
  await mounted.game.ready();
  const compare = (tree: FlexTree): string | null => {
    const element = document.body.appendChild(elementOf(tree));
    const box = mounted.game.add(boxOf(tree));
    mounted.game.update(0);
    const origin = element.getBoundingClientRect();
    const check = (box: Box, element: Element, path: string): string | null => {
      if (box.style.display === 'none') return null;
      const { left, top, width, height } = element.getBoundingClientRect();
      const expected = [left - origin.left, top - origin.top, width, height];
      const actual = [box.absolutePosition.x, box.absolutePosition.y, box.width, box.height];
      if (!actual.every((value, i) => Math.abs(value - expected[i]) <= 0.1))
        return `${path}: ${actual}, not ${expected}`;
      return (
        box.children.map((child, i) => check(child as Box, element.children[i], `${path}.${i}`)).find(Boolean) ?? null
      );
    };
    const difference = check(box, element, 'root');
    element.remove();
    box.removeFromParent();
    return difference;
  };
  return { compare, dispose: mounted.dispose };
}
