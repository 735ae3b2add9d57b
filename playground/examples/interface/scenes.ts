// Title, level and pause
// A router with a title, levels that load their own art, a pause menu and a question. Fly with the arrows or by pointing; Escape pauses.
import {
  CameraComponent,
  FadeTransition,
  FlameGame,
  Route,
  RouterComponent,
  SlideTransition,
  WipeTransition,
  WorldRoute,
} from 'flamelet';
import { IMAGES } from './scenes/art.js';
import { Level } from './scenes/level.js';
import { helpPage, PauseRoute, titlePage } from './scenes/menus.js';

class Emberlight extends FlameGame {
  readonly router: RouterComponent = this.add(
    new RouterComponent({
      initialRoute: 'title',
      transition: new FadeTransition({ duration: 0.5, color: '#150f2b' }),
      routes: {
        title: new Route(() => titlePage(this.router, this.images), { images: IMAGES }),
        help: new Route(() => helpPage(this.router, this.images), {
          images: IMAGES,
          transition: new SlideTransition(),
        }),
        pause: new PauseRoute(),
      },
      routeFactories: {
        // `level/2` and so on. Each has a camera of its own, so its HUD and its backdrop come and go with it.
        level: (number) =>
          new WorldRoute(() => new Level(Number(number)), {
            images: IMAGES,
            camera: () => new CameraComponent(),
            transition: number === '1' ? undefined : new WipeTransition({ duration: 0.7 }),
          }),
      },
    }),
  );

  override backgroundColor = () => '#150f2b';
}

export default () => new Emberlight();
