import { checkChoice, checkInteger, checkNonNegative, refuse, show } from '../../../math/checks.js';
import { Color, type ColorLike } from '../../../math/color.js';
import { nearMiss } from '../../../math/warnings/near-miss.js';
import type { BoxStyle } from './box-style.js';
import { type Amount, Longhands } from './longhands.js';

/** Checks a value, and gives the longhands that it sets. `name` is the property's. */
type Reader = (value: unknown, name: string) => Record<string, unknown>;
type Parser = (value: unknown, label: string) => unknown;

const LENGTH = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(px|%)?$/;
const DIRECTIONS = ['row', 'row-reverse', 'column', 'column-reverse'];
const WRAPS = ['nowrap', 'wrap', 'wrap-reverse'];

let readers: Map<string, Reader> | undefined;

/** @internal Throws for a name or a value that is wrong. Properties apply in order, as CSS's declarations do. */
export function readStyle(style: BoxStyle, longhands = new Longhands()): Longhands {
  if (typeof style !== 'object' || !style || Array.isArray(style)) refuse('style', 'an object', style);
  readers ??= new Map(Object.entries(makeReaders()));
  for (const [name, value] of Object.entries(style)) {
    const read = readers.get(name) ?? refuseName(name, [...readers.keys()]);
    if (value !== undefined) Object.assign(longhands, read(value, name));
  }
  return longhands;
}

function refuseName(name: string, known: string[]): never {
  const plain = name.replaceAll('-', '').replace('Horizontal', 'Inline').replace('Vertical', 'Block');
  const meant = name === 'background' ? 'backgroundColor' : nearMiss(plain, known);
  const advice = meant ? `Did you mean ${meant}?` : `It has ${known.join(', ')}.`;
  throw new RangeError(`A style has no property ${show(name)}. ${advice}`);
}

function makeReaders(): Record<keyof BoxStyle, Reader> {
  const aligns = ['normal', 'stretch', 'flex-start', 'flex-end', 'start', 'end', 'center'];
  const distribution = choice(...aligns, 'space-between', 'space-around', 'space-evenly');
  const padding = length(0);
  const size = length(0, 'auto');
  const limit = one(length(0, 'none'));
  const inset = length(-Infinity, 'auto');
  const margin: Parser = (value, label) => inset(value, label) ?? 'auto';
  const units = one((value, label) => checkNonNegative(label, numberOf(value)));
  const color = one((value) => Color.from(value as ColorLike));
  return {
    display: choice('flex', 'none'),
    flexDirection: choice(...DIRECTIONS),
    flexWrap: choice(...WRAPS),
    flexFlow: readFlow,
    justifyContent: distribution,
    alignItems: choice(...aligns, 'baseline'),
    alignSelf: choice('auto', ...aligns, 'baseline'),
    alignContent: distribution,
    flex: readFlex,
    flexGrow: units,
    flexShrink: units,
    flexBasis: one(size),
    order: one((value, label) => checkInteger(label, numberOf(value), -(2 ** 31), 2 ** 31)),
    gap: spread(padding, 'rowGap', 'columnGap'),
    rowGap: one(padding),
    columnGap: one(padding),
    width: one(size),
    height: one(size),
    minWidth: one(size),
    minHeight: one(size),
    maxWidth: limit,
    maxHeight: limit,
    aspectRatio: one(parseRatio),
    boxSizing: choice('border-box', 'content-box'),
    margin: spread(margin, 'marginTop', 'marginRight', 'marginBottom', 'marginLeft'),
    marginTop: one(margin),
    marginRight: one(margin),
    marginBottom: one(margin),
    marginLeft: one(margin),
    marginInline: spread(margin, 'marginLeft', 'marginRight'),
    marginBlock: spread(margin, 'marginTop', 'marginBottom'),
    padding: spread(padding, 'paddingTop', 'paddingRight', 'paddingBottom', 'paddingLeft'),
    paddingTop: one(padding),
    paddingRight: one(padding),
    paddingBottom: one(padding),
    paddingLeft: one(padding),
    paddingInline: spread(padding, 'paddingLeft', 'paddingRight'),
    paddingBlock: spread(padding, 'paddingTop', 'paddingBottom'),
    position: choice('relative', 'absolute', 'static'),
    inset: spread(inset, 'top', 'right', 'bottom', 'left'),
    top: one(inset),
    right: one(inset),
    bottom: one(inset),
    left: one(inset),
    direction: choice('inherit', 'ltr', 'rtl'),
    overflow: choice('visible', 'hidden'),
    borderWidth: units,
    borderColor: color,
    borderRadius: units,
    backgroundColor: color,
  };
}

function one(parse: Parser): Reader {
  return (value, name) => ({ [name]: parse(value, `style.${name}`) });
}

function choice(...choices: string[]): Reader {
  return one((value, label) => checkChoice(label, value as string, choices));
}

/** A shorthand, in which a side that is left out repeats the one opposite. */
function spread(parse: Parser, ...names: string[]): Reader {
  return (value, name) => {
    const parts = partsOf(value).map((part) => parse(part, `style.${name}`));
    if (parts.length < 1 || parts.length > names.length) refuse(`style.${name}`, `1 to ${names.length} lengths`, value);
    const partFor = (i: number): unknown => (i < parts.length ? parts[i] : partFor(Math.max(0, i - 2)));
    return Object.fromEntries(names.map((side, i) => [side, partFor(i)]));
  };
}

function length(min: number, unset?: string): (value: unknown, label: string) => Amount {
  return (value, label) => {
    if (unset && value === unset) return undefined;
    const [, digits, unit] = (typeof value === 'string' && LENGTH.exec(value)) || [];
    const amount = typeof value === 'number' ? value : Number(digits);
    if (Number.isFinite(amount) && amount >= min) return unit === '%' ? `${amount}%` : amount;
    const number = min === 0 ? 'a number of 0 or more' : 'a number';
    return refuse(label, `${number}${unset ? `, "${unset}"` : ''} or a percentage such as "50%"`, value);
  };
}

function partsOf(value: unknown): unknown[] {
  if (typeof value === 'string') return value.trim().split(/\s+/);
  return Array.isArray(value) ? value : [value];
}

/** `'2'` and `'2px'` as 2. Anything else is left for the check to show. */
function numberOf(value: unknown): number {
  const match = typeof value === 'string' && LENGTH.exec(value);
  return match && match[2] !== '%' ? Number(match[1]) : (value as number);
}

function parseRatio(value: unknown, label: string): number | undefined {
  if (value === 'auto') return undefined;
  const [width, height = 1, more] = typeof value === 'string' ? value.split('/').map(Number) : [value];
  const ratio = typeof width === 'number' && more === undefined ? width / (height as number) : 0;
  return ratio > 0 && ratio < Infinity ? ratio : refuse(label, 'a number above 0, or a ratio such as "16 / 9"', value);
}

function readFlow(value: unknown): Record<string, unknown> {
  const parts = partsOf(value) as string[];
  for (const part of parts) checkChoice('style.flexFlow', part, [...DIRECTIONS, ...WRAPS]);
  return {
    flexDirection: parts.find((part) => DIRECTIONS.includes(part)) ?? 'row',
    flexWrap: parts.find((part) => WRAPS.includes(part)) ?? 'nowrap',
  };
}

function readFlex(value: unknown): Record<string, unknown> {
  const parts = partsOf(value === 'none' ? '0 0 auto' : value === 'initial' ? '0 1 auto' : value);
  const factors: number[] = [];
  while (factors.length < 2 && parts.length > 0 && /^[\d.]+$/.test(String(parts[0]))) {
    factors.push(checkNonNegative('style.flex', Number(parts.shift())));
  }
  if (parts.length > 1) refuse('style.flex', 'a number, or "grow shrink basis"', value);
  const [flexGrow = 1, flexShrink = 1] = factors;
  return { flexGrow, flexShrink, flexBasis: length(0, 'auto')(parts.length > 0 ? parts[0] : '0%', 'style.flex') };
}
