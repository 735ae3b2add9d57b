import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * Saves mono WAV files among the playground's audio, at `rate` samples a second. Each entry is
 * `'name.wav': [seconds, (time) => a level from −1 to 1]`.
 */
export function saveSounds(rate, sounds) {
  for (const [name, [seconds, level]] of Object.entries(sounds)) {
    const length = Math.round(seconds * rate);
    const samples = Int16Array.from({ length }, (_, i) => 32767 * Math.tanh(level(i / rate)));
    const file = fileURLToPath(new URL(`../../playground/public/assets/audio/${name}`, import.meta.url));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, wavFile(samples, rate));
  }
}

/** The bytes of a mono WAV file of 16-bit samples. */
export function wavFile(samples, rate) {
  const header = Buffer.from('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x02\0\x10\0data....', 'latin1');
  const words = { 4: 36 + samples.byteLength, 24: rate, 28: 2 * rate, 40: samples.byteLength };
  for (const [at, word] of Object.entries(words)) header.writeUInt32LE(word, Number(at));
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}
