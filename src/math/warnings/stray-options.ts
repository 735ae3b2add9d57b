import { nearMiss } from './near-miss.js';

/** Other libraries' options, each with ours and how its value differs. They count only where ours is taken. */
const HABITS: Readonly<Record<string, readonly [ours: string, advice?: string]>> = {
  ease: ['curve', 'It takes a function, such as Curves.easeOut.'],
  easing: ['curve', 'It takes a function, such as Curves.easeOut.'],
  yoyo: ['alternate'],
  pingPong: ['alternate'],
  reverse: ['alternate'],
  yoyoEase: ['reverseCurve'],
  repeat: ['repeatCount', 'It counts the first pass too. For no end, give infinite: true.'],
  repeats: ['repeatCount', 'It counts the first pass too. For no end, give infinite: true.'],
  iterations: ['repeatCount'],
  loop: ['infinite'],
  loops: ['repeatCount'],
  delay: ['startDelay', 'It is in seconds.'],
  hold: ['atMaxDuration', 'It is in seconds.'],
  repeatDelay: ['atMinDuration', 'It is in seconds.'],
  loopDelay: ['atMinDuration', 'It is in seconds.'],
  time: ['duration', 'It is in seconds.'],
  onYoyo: ['onMax'],
  onRepeat: ['onMin'],
  onCompleted: ['onComplete'],
  onFinish: ['onComplete'],
  onEnd: ['onComplete'],
  destroyOnFinish: ['removeOnFinish'],
};

/** Settings of an effect, which Phaser and GSAP take in the same object as the timing. */
const NOT_TIMING = ['onComplete', 'removeOnFinish', 'removeTarget', 'target'];

const seen = new Set<string>();

/**
 * Warns, once, of each option that is a slip for one of `known` or another library's name for it. Any other option
 * passes, since a subclass may hand its own to `super`. `owner` names what takes them, as in "EffectController".
 */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object') return;
  for (const name in options) {
    if (known.includes(name) || seen.has(`${owner} ${name}`)) continue;
    seen.add(`${owner} ${name}`);
    const cure = cureFor(name, known);
    if (cure) console.warn(`Flamelet: ${owner} ignores the option ${name}. ${cure}`);
  }
}

/** Lets the warnings show again, for the next game. */
export function forgetOptions(): void {
  seen.clear();
}

function cureFor(name: string, known: readonly string[]): string | undefined {
  if (NOT_TIMING.includes(name) && known.includes('startDelay') && !known.includes('onComplete')) {
    return `It is a setting of the effect, and goes after the timing: MoveEffect.to(point, { duration: 1 }, { ${name} }).`;
  }
  const [ours, advice] = Object.hasOwn(HABITS, name) ? HABITS[name] : [];
  if (ours && known.includes(ours)) return `Did you mean ${ours}?${advice ? ` ${advice}` : ''}`;
  const meant = nearMiss(name, known);
  return meant && `Did you mean ${meant}?`;
}
