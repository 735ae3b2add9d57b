import { type Game, GameAudio } from 'flamelet';
import type { Settings } from './saves.js';

const EFFECTS = ['jump', 'land', 'ember', 'stomp', 'bounce', 'hurt', 'lantern', 'gate'] as const;

export class Sounds {
  private readonly audio: GameAudio;

  constructor(
    game: Game,
    prefix: string,
    private readonly settings: Settings,
  ) {
    this.audio = new GameAudio({ game, prefix });
    this.applySettings();
  }

  /** Music is left to load when it is first played. */
  load(): Promise<unknown> {
    return this.audio.loadAll(EFFECTS.map((name) => `${name}.wav`));
  }

  applySettings(): void {
    this.audio.musicVolume = this.settings.music;
    this.audio.effectsVolume = this.settings.sounds;
  }

  play(name: (typeof EFFECTS)[number], rate = 1): void {
    this.audio.play(`${name}.wav`, { rate });
  }

  playMusic(name: string): void {
    this.audio.playMusic(`${name}.wav`, { fadeIn: 0.8 });
  }

  stopMusic(): void {
    this.audio.stopMusic({ fadeOut: 0.5 });
  }
}
