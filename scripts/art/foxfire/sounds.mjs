import { saveSounds } from '../save-sounds.mjs';
import { noise } from './picture.mjs';

const RATE = 11025;
const sine = (cycles) => Math.sin(2 * Math.PI * cycles);
const reed = (cycles) => sine(cycles) + sine(3 * cycles) / 4;
/** Hertz, from semitones above the D below middle C. */
const pitch = (semitones) => 146.83 * 2 ** (semitones / 12);
const fade = (t, rate) => (t < 0 ? 0 : Math.min(1, t * 400) * Math.exp(-t * rate));
const pluck = (t, note, rate) =>
  t < 0 ? 0 : fade(t, rate) * (sine(pitch(note) * t) + 0.5 * fade(t, 12) * sine(2 * pitch(note) * t));
/** The cycles of a tone that slides from one frequency towards another. */
const slide = (t, from, to, rate) => to * t + ((from - to) * (1 - Math.exp(-rate * t))) / rate;
const hiss = (t, grain) => 2 * noise(Math.floor((t * RATE) / grain)) - 1;
const tune = (t, notes, gap, rate) =>
  notes.reduce((sum, note, i) => sum + (note === null ? 0 : pluck(t - i * gap, note, rate)), 0);

/** A loop of four bars: a melody in eighths, where a dot is a rest, with its echo, over broken chords. */
function music(beat, melody, roots) {
  const notes = melody.split(' ').map((note) => (note === '.' ? null : Number(note)));
  const bass = roots.flatMap((root) => [root, root + 7, root + 12, root + 7]);
  const once = (t) =>
    0.22 * tune(t, notes, beat, 4) + 0.07 * tune(t - 3 * beat, notes, beat, 4) + 0.2 * tune(t, bass, 2 * beat, 3);
  return [32 * beat, (t) => once(t) + once(t + 32 * beat)];
}

export function saveAudio() {
  const sounds = {
    jump: [0.16, (t) => 0.3 * fade(t, 24) * reed(slide(t, 260, 720, 16))],
    land: [0.1, (t) => fade(t, 55) * (0.2 * hiss(t, 5) + 0.35 * sine(slide(t, 160, 60, 40)))],
    ember: [0.4, (t) => 0.25 * tune(t, [31, 36], 0.06, 15)],
    stomp: [0.2, (t) => fade(t, 24) * (0.2 * hiss(t, 3) + 0.5 * reed(slide(t, 520, 110, 24)))],
    bounce: [0.4, (t) => 0.45 * fade(t, 11) * sine(slide(t, 110, 620, 9) + 0.6 * sine(26 * t))],
    hurt: [0.5, (t) => fade(t, 10) * (0.2 * hiss(t, 2) + 0.4 * reed(slide(t, 620, 70, 7)))],
    lantern: [1, (t) => 0.24 * tune(t, [19, 24, 28, 31], 0.07, 6)],
    gate: [1.8, (t) => 0.24 * tune(t, [12, 16, 19, 24, null, 21, 24, 28], 0.1, 4.5)],
    hollow: music(
      0.27,
      '19 . 21 24 26 . 24 21 19 . 16 . 14 16 19 . 21 . 24 21 19 . 16 14 16 . 14 . 12 . . .',
      [0, -3, -7, -5],
    ),
    deep: music(0.36, '24 . . 19 . . 20 . 19 . . . 15 . 14 . 17 . . 20 . . 24 . 26 . . 19 . . . .', [0, -4, -7, -5]),
    peak: music(
      0.24,
      '21 . 28 . 26 24 26 . 24 . 21 . 17 . 21 24 28 . 31 . 28 26 24 . 26 . . 23 19 . 23 .',
      [-3, -7, 0, -5],
    ),
  };
  saveSounds(RATE, Object.fromEntries(Object.entries(sounds).map(([name, sound]) => [`foxfire/${name}.wav`, sound])));
}
