import { checkFinite, refuse } from './checks.js';

/** Maps time, from 0 to 1, to progress. It starts at 0 and ends at 1, and may overshoot on the way. */
export type Curve = (t: number) => number;

/** The easing curves, under Flutter's names. `ease`, `easeIn`, `easeOut` and `easeInOut` are those of CSS. */
export const Curves = {
  linear: (t: number): number => t,
  decelerate: (t: number): number => easeOut(quad, t),
  ease: (t: number): number => bezier(0.25, 0.1, 0.25, 1, t),
  easeIn: (t: number): number => bezier(0.42, 0, 1, 1, t),
  easeOut: (t: number): number => bezier(0, 0, 0.58, 1, t),
  easeInOut: (t: number): number => bezier(0.42, 0, 0.58, 1, t),
  fastOutSlowIn: (t: number): number => bezier(0.4, 0, 0.2, 1, t),
  easeInSine: sine,
  easeOutSine: (t: number): number => easeOut(sine, t),
  easeInOutSine: (t: number): number => easeInOut(sine, t),
  easeInQuad: quad,
  easeOutQuad: (t: number): number => easeOut(quad, t),
  easeInOutQuad: (t: number): number => easeInOut(quad, t),
  easeInCubic: cube,
  easeOutCubic: (t: number): number => easeOut(cube, t),
  easeInOutCubic: (t: number): number => easeInOut(cube, t),
  easeInQuart: quart,
  easeOutQuart: (t: number): number => easeOut(quart, t),
  easeInOutQuart: (t: number): number => easeInOut(quart, t),
  easeInQuint: quint,
  easeOutQuint: (t: number): number => easeOut(quint, t),
  easeInOutQuint: (t: number): number => easeInOut(quint, t),
  easeInExpo: expo,
  easeOutExpo: (t: number): number => easeOut(expo, t),
  easeInOutExpo: (t: number): number => easeInOut(expo, t),
  easeInCirc: circ,
  easeOutCirc: (t: number): number => easeOut(circ, t),
  easeInOutCirc: (t: number): number => easeInOut(circ, t),
  easeInBack: back,
  easeOutBack: (t: number): number => easeOut(back, t),
  easeInOutBack: (t: number): number => easeInOut(back, t),
  elasticIn: elastic,
  elasticOut: (t: number): number => easeOut(elastic, t),
  elasticInOut: (t: number): number => easeInOut(elastic, t),
  bounceIn: bounce,
  bounceOut: (t: number): number => easeOut(bounce, t),
  bounceInOut: (t: number): number => easeInOut(bounce, t),

  /** Makes the curve that CSS writes as `cubic-bezier(x1, y1, x2, y2)`. Each x is from 0 to 1. */
  cubic(x1: number, y1: number, x2: number, y2: number): Curve {
    for (const x of [x1, x2]) if (!(x >= 0 && x <= 1)) refuse('A control point’s x', 'from 0 to 1', x);
    for (const y of [y1, y2]) checkFinite('A control point’s y', y);
    return (t) => bezier(x1, y1, x2, y2, t);
  },
} as const;

/** Returns `curve` if it is a function. */
export function checkCurve(name: string, curve: Curve): Curve {
  return typeof curve === 'function' ? curve : refuse(name, 'a function, such as Curves.easeOut', curve);
}

function easeOut(easeIn: Curve, t: number): number {
  return 1 - easeIn(1 - t);
}

function easeInOut(easeIn: Curve, t: number): number {
  return t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2;
}

function sine(t: number): number {
  return 1 - Math.sin(((1 - t) * Math.PI) / 2);
}

function quad(t: number): number {
  return t * t;
}

function cube(t: number): number {
  return t * t * t;
}

function quart(t: number): number {
  return quad(t * t);
}

function quint(t: number): number {
  return t * quart(t);
}

/** Doubles ten times on the way, lowered so that it starts at exactly 0. */
function expo(t: number): number {
  return (2 ** (10 * t) - 1) / 1023;
}

function circ(t: number): number {
  return 1 - Math.sqrt(Math.max(0, 1 - t * t));
}

/** This pull makes it dip to −0.1. */
function back(t: number): number {
  return t * t * (t + 1.70158 * (t - 1));
}

/** A growing swing with a period of 0.4. */
function elastic(t: number): number {
  return expo(t) * Math.cos((1 - t) * 5 * Math.PI);
}

/** A ball that keeps half its speed at each of three bounces, played backwards. */
function bounce(t: number): number {
  const time = (1 - t) * 2.75;
  if (time < 1) return 1 - time * time;
  if (time < 2) return (time - 1) * (2 - time);
  return time < 2.5 ? (time - 2) * (2.5 - time) : (time - 2.5) * (2.75 - time);
}

/** Solves for the curve's parameter by Newton's method, bisecting whenever a step would leave the bracket. */
function bezier(x1: number, y1: number, x2: number, y2: number, t: number): number {
  if (t <= 0 || t >= 1) return t <= 0 ? 0 : 1;
  let low = 0;
  let high = 1;
  let s = t;
  for (let i = 0; i < 48; i++) {
    const rest = 1 - s;
    const error = 3 * rest * s * (rest * x1 + s * x2) + s * s * s - t;
    if (Math.abs(error) < 1e-13) break;
    if (error > 0) high = s;
    else low = s;
    const next = s - error / (3 * (rest * rest * x1 + 2 * rest * s * (x2 - x1) + s * s * (1 - x2)));
    s = next > low && next < high ? next : (low + high) / 2;
  }
  return 3 * (1 - s) * s * ((1 - s) * y1 + s * y2) + s * s * s;
}
