// Synthesises the sounds of Last Light: node scripts/art/survivor-sounds.mjs
import { saveSounds } from './save-sounds.mjs';

const RATE = 11025;
const sine = (cycles) => Math.sin(2 * Math.PI * cycles);
/** Hertz, from semitones above the A below middle C. */
const pitch = (semitones) => 220 * 2 ** (semitones / 12);
/** A quick rise, then a fall at `rate`. */
const fade = (t, rate) => (t < 0 ? 0 : Math.min(1, t * 300) * Math.exp(-t * rate));
const bell = (t, note, rate) => fade(t, rate) * (sine(pitch(note) * t) + 0.3 * fade(t, 9) * sine(3 * pitch(note) * t));
/** A tone that slides from one frequency towards another. */
const slide = (t, from, to, rate) => sine(to * t + ((from - to) * (1 - Math.exp(-rate * t))) / rate);
const tune = (t, notes, gap, rate) => notes.reduce((sum, note, i) => sum + bell(t - i * gap, note, rate), 0);

/** Noise, duller as `smoothing` nears 1. */
function hiss(smoothing) {
  let [seed, level] = [1, 0];
  return () => {
    seed = (seed * 16807) % 2147483647;
    level = smoothing * level + (1 - smoothing) * (seed / 2 ** 30 - 1);
    return level;
  };
}

const BAR = 2.4;
const CHORDS = [
  [0, 7, 12, 15],
  [-4, 3, 12, 15],
  [-7, 5, 8, 12],
  [-5, 7, 11, 14],
];
function bars(t) {
  return CHORDS.reduce((sum, chord, bar) => {
    const since = t - bar * BAR;
    const arpeggio = [0, 1, 2, 3, 2, 1, 3, 2].map((i) => chord[i]);
    const bass = tune(since, Array(4).fill(chord[0] - 12), BAR / 4, 4);
    return sum + 0.16 * tune(since, arpeggio, BAR / 8, 3.5) + 0.3 * bass;
  }, 0);
}

const [puff, roar] = [hiss(0.5), hiss(0.85)];
saveSounds(RATE, {
  'survivor/shoot.wav': [0.14, (t) => 0.5 * fade(t, 35) * slide(t, 900, 240, 30)],
  'survivor/pop.wav': [0.12, (t) => fade(t, 45) * (0.6 * puff() + 0.4 * slide(t, 320, 110, 40))],
  'survivor/ember.wav': [0.25, (t) => 0.5 * bell(t, 24, 20)],
  'survivor/hurt.wav': [0.4, (t) => fade(t, 12) * (0.6 * Math.tanh(4 * slide(t, 240, 60, 12)) + 0.35 * puff())],
  'survivor/flare.wav': [0.9, (t) => fade(t, 5.5) * (1.2 * roar() + 0.45 * slide(t, 170, 45, 8))],
  'survivor/level.wav': [1, (t) => 0.3 * tune(t, [12, 15, 19, 24], 0.08, 7)],
  'survivor/out.wav': [2, (t) => 0.35 * tune(t, [12, 7, 3, 0, -12], 0.2, 4)],
  // The notes that still ring at the end are heard at the start, so that it loops with no click.
  'survivor/night.wav': [4 * BAR, (t) => bars(t) + bars(t + 4 * BAR)],
});
