// Last Light
// A whole game: hold off a tide of moths that grows past 10,000. Move with WASD, the arrows, a gamepad or the
// stick on screen. Space, A or the round button flares. Escape or Start pauses.
import { GameOver, Pause, Title } from './survivor/menus.js';
import { SurvivorGame } from './survivor/survivor-game.js';

export default () => {
  const game = new SurvivorGame({ hasTouch: matchMedia('(any-pointer: coarse)').matches });
  return {
    game,
    overlayBuilderMap: { Title: () => Title(game), Pause: () => Pause(game), GameOver: () => GameOver(game) },
  };
};
