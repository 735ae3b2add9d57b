// Makes the slime's sheet with its Aseprite-style JSON, and the audio example's sounds: node scripts/art/assets.mjs
import { mkdirSync, writeFileSync } from 'node:fs';
import { saveArt } from './save-art.mjs';
import { wavFile } from './save-sounds.mjs';

const save = (path, content) =>
  writeFileSync(new URL(`../../playground/public/assets/${path}`, import.meta.url), content);

await saveArt({
  'slime.png': [
    288,
    32,
    (context) => {
      // Half the width, the height, the lift off the ground, and whether the eyes are shut.
      const poses = [
        [10, 15, 0],
        [11, 14, 0],
        [12, 13, 0],
        [13, 10, 0],
        [8, 19, 3],
        [9, 16, 11],
        [8, 18, 5],
        [13, 9, 0, 1],
        [10, 15, 0, 1],
      ];
      const fill = (color, ...box) => {
        context.fillStyle = color;
        context.fillRect(...box);
      };
      poses.forEach(([half, height, lift, shut], i) => {
        const [middle, top] = [32 * i + 16, 30 - lift - height];
        fill('#0004', middle - half + (lift >> 1), 29, 2 * (half - (lift >> 1)), 2);
        for (let row = 0; row < height; row++) {
          const reach = Math.round(half * Math.sqrt(1 - ((row + 0.5) / height - 0.7) ** 2 / 0.49));
          fill('#17603f', middle - reach, top + row, 2 * reach, 1);
          if (row > 0 && row < height - 1)
            fill(row > height - 4 ? '#35b06c' : '#62e08e', middle - reach + 1, top + row, 2 * reach - 2, 1);
        }
        fill('#dcffe8', middle - 4, top + 2, 3, 2);
        for (const side of [-4, 3]) fill('#12301f', middle + side, top + (height >> 1), 2, shut ? 1 : 3);
      });
    },
  ],
});

const frames = [260, 140, 260, 140, 70, 200, 70, 140, 120].map((duration, i) => ({
  filename: `slime ${i}`,
  frame: { x: 32 * i, y: 0, w: 32, h: 32 },
  duration,
}));
const frameTags = [
  { name: 'idle', from: 0, to: 2, direction: 'pingpong' },
  { name: 'hop', from: 3, to: 8, direction: 'forward' },
];
const slices = [{ name: 'body', keys: [{ frame: 0, bounds: { x: 5, y: 14, w: 22, h: 16 }, pivot: { x: 11, y: 16 } }] }];
save('images/slime.json', `${JSON.stringify({ frames, meta: { image: 'slime.png', frameTags, slices } })}\n`);

/** A mono WAV file of plucked notes, given in semitones from A4, one every `beat` seconds. */
function plucked(notes, beat) {
  const RATE = 16_000;
  const samples = Int16Array.from({ length: Math.round(notes.length * beat * RATE) }, (_, i) => {
    const time = (i / RATE) % beat;
    const phase = 2 * Math.PI * 440 * 2 ** (notes[Math.floor(i / RATE / beat)] / 12) * time;
    return 8000 * Math.min(1, time * 300) * (1 - time / beat) ** 2 * (Math.sin(phase) + 0.3 * Math.sin(2 * phase));
  });
  return wavFile(samples, RATE);
}

mkdirSync(new URL('../../playground/public/assets/audio', import.meta.url), { recursive: true });
save('audio/pluck.wav', plucked([3], 0.5));
save('audio/stroll.wav', plucked([-21, -14, -9, -14, -24, -17, -12, -17, -16, -12, -9, -12, -14, -10, -7, -10], 0.25));
