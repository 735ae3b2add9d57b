import { AssetError, VideoImage } from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frames, loseAndRestore, painted, pixelAt, pixelsOf, showDrawing } from '../../support/stage.js';
import { webmOf } from '../../support/webm-writer.js';

const COLORS = { red: [255, 0, 0], lime: [0, 255, 0], blue: [0, 0, 255], white: [255, 255, 255], black: [0, 0, 0] };

/** A colour above white. */
const picture = (fillStyle, width = 32, height = 32) =>
  painted(width, height, (context) => {
    Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, width, height);
    Object.assign(context, { fillStyle }).fillRect(0, 0, width, height / 2);
  });
const CLIP = await webmOf(
  ['red', 'lime', 'blue'].map((color) => picture(color)),
  0.2,
);

async function open(source = CLIP, options = {}) {
  let video = null;
  const widget = await showDrawing((canvas) => video && canvas.drawImage(video, { x: 0, y: 0 }));
  video = await VideoImage.load(source, { game: widget.game, muted: true, ...options });
  onTestFinished(() => video.dispose());
  /** The name of the colour on the canvas now. Video is lossy. */
  const shown = (y = 6) => {
    const pixel = pixelAt(pixelsOf(widget), 28, y);
    return Object.keys(COLORS).find((name) => COLORS[name].every((value, i) => Math.abs(value - pixel[i]) < 50));
  };
  const drawn = (y) => widget.step(0) ?? shown(y);
  return { video, widget, game: widget.game, shown, drawn };
}
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

test('the first frame shows upright before it plays, and a paused video is not uploaded again', async () => {
  const { video, widget, drawn } = await open();
  expect([drawn(), drawn(26), video.isPlaying, video.width]).toEqual(['red', 'white', false, 32]);
  expect(video.duration).toBeCloseTo(0.6);
  await frames(6);
  widget.step(0);
  for (let i = 0; i < 4; i++) {
    await frames(1);
    widget.step(0);
    expect(widget.stats.textureUploads).toBe(0);
  }
});

test('a load and a seek wait until the browser presents the frame, which it may report sooner', async () => {
  const { requestVideoFrameCallback } = HTMLVideoElement.prototype;
  let presented = 0;
  const spy = vi.spyOn(HTMLVideoElement.prototype, 'requestVideoFrameCallback').mockImplementation(function (callback) {
    return requestVideoFrameCallback.call(this, (...args) => frames(3).then(() => [presented++, callback(...args)]));
  });
  onTestFinished(() => spy.mockRestore());
  const { video } = await open();
  expect(presented).toBeGreaterThan(0);
  presented = 0;
  await video.seek(0.3);
  expect(presented).toBeGreaterThan(0);
});

test('a load and a seek end all the same in a browser that never presents the frame', async () => {
  const spy = vi.spyOn(HTMLVideoElement.prototype, 'requestVideoFrameCallback').mockReturnValue(1);
  onTestFinished(() => spy.mockRestore());
  const { video, drawn } = await open();
  await video.seek(0.3);
  expect(drawn()).toBe('lime');
});

test('a seek shows its frame while paused, the last of several wins, and it survives a lost context', async () => {
  const { video, widget, game, shown, drawn } = await open();
  await video.seek(0.3);
  expect(drawn()).toBe('lime');
  await Promise.all([video.seek(0.1), video.seek(0.5)]);
  expect([drawn(), video.isPlaying]).toEqual(['blue', false]);
  game.paused = true;
  await loseAndRestore(widget);
  expect(shown()).toBe('blue');
  await loseAndRestore(widget, () => video.seek(0.1));
  expect(shown()).toBe('red');
  expect(() => video.seek(Number.NaN)).toThrow('seconds must be a number of 0 or more, but is NaN');
});

test('playing, it uploads once for each frame of the video, however often the game draws', async () => {
  const { video, widget, drawn } = await open();
  let uploads = 0;
  let isOver = false;
  video.onComplete = () => {
    isOver = true;
  };
  await frames(4);
  drawn();
  expect(await video.play()).toBe(true);
  while (!isOver) {
    await frames(1);
    for (let i = 0; i < 3; i++) uploads += widget.step(0) ?? widget.stats.textureUploads;
  }
  expect(uploads).toBeLessThanOrEqual(3);
  await eventually(drawn).toBe('blue');
  expect(video.isPlaying).toBe(false);
});

test('a loop comes round again, and does not complete', async () => {
  const { video, drawn } = await open(CLIP, { loop: true });
  video.onComplete = vi.fn();
  await video.seek(0.5);
  video.play();
  await eventually(drawn).toBe('red');
  expect([video.isPlaying, video.onComplete.mock.calls]).toEqual([true, []]);
});

test('it pauses with the game, resumes only if it was playing, and stops with the widget', async () => {
  const { video, game, widget } = await open(CLIP, { loop: true, autoplay: true });
  const playingIf = (paused) => Object.assign(game, { paused }) && video.isPlaying;
  expect([video.isPlaying, playingIf(true), playingIf(false), playingIf(true)]).toEqual([true, false, true, false]);
  video.pause();
  expect([playingIf(false), playingIf(true), await video.play(), playingIf(false)]).toEqual([
    false,
    false,
    false,
    true,
  ]);
  widget.dispose();
  expect(video.isPlaying).toBe(false);
});

test('refused by the browser, it starts at the next gesture unless it was paused meanwhile', async () => {
  const { video, drawn } = await open(CLIP, { muted: false });
  const refuseOnce = () =>
    vi.spyOn(video.element, 'play').mockRejectedValueOnce(new DOMException('', 'NotAllowedError'));
  video.element.muted = true;
  refuseOnce();
  expect([await video.play(), video.isBlocked]).toEqual([false, true]);
  video.pause();
  dispatchEvent(new Event('pointerup'));
  expect([video.isPlaying, video.isBlocked]).toEqual([false, false]);
  refuseOnce();
  await video.play();
  dispatchEvent(new Event('pointerup'));
  await eventually(drawn).toBe('blue');
  expect(video.isBlocked).toBe(false);
});

test('frames that change size are stretched to the image', async () => {
  const { video, drawn } = await open(await webmOf([picture('red'), picture('lime', 16, 64)], 0.2));
  video.onResize = vi.fn();
  await video.seek(0.3);
  expect([drawn(), drawn(26), video.height]).toEqual(['lime', 'white', 32]);
  await eventually(() => video.onResize.mock.calls.map(([{ x, y }]) => [x, y])).toEqual([[16, 64]]);
});

test('a stream shows its frames, and outlives the image', async () => {
  const canvas = picture('red');
  const stream = canvas.captureStream();
  let color = 'red';
  const timer = setInterval(() => canvas.getContext('2d').drawImage(picture(color), 0, 0), 30);
  onTestFinished(() => clearInterval(timer));
  const { video, drawn } = await open(stream, { autoplay: true });
  color = 'blue';
  await eventually(drawn).toBe('blue');
  video.dispose();
  expect([stream.active, drawn()]).toEqual([true, 'black']);
});

test('an element that its owner drives is followed, also with no frame callback, and is left alone', async () => {
  const element = Object.assign(document.createElement('video'), { src: URL.createObjectURL(CLIP), muted: true });
  element.requestVideoFrameCallback = undefined;
  const { video, drawn } = await open(element);
  element.play();
  await eventually(drawn).toBe('blue');
  video.dispose();
  expect(element.src).toMatch(/^blob:/);
});

test('disposing stops it, frees the decoder and the texture, and settles what waits', async () => {
  const { video, widget, game, drawn } = await open(CLIP, { loop: true, autoplay: true });
  drawn();
  const waiting = [video.seek(0.3), video.play()];
  game.paused = true;
  video.dispose();
  video.dispose();
  game.paused = false;
  await Promise.all(waiting);
  expect([await video.play(), video.isPlaying, video.element.readyState, drawn()]).toEqual([false, false, 0, 'black']);
  expect(widget.stats.atlas.ownTextures).toBe(0);
});

test('a broken file, a bad option and an abort each reject with their cause', async () => {
  const error = await VideoImage.load(new File(['not a video'], 'intro.webm')).catch((error) => error);
  expect(error).toBeInstanceOf(AssetError);
  expect(error.message).toContain('intro.webm: it could not be decoded');
  await expect(VideoImage.load(CLIP.slice(0, 60))).rejects.toThrow(AssetError);
  await expect(VideoImage.load(new MediaStream())).rejects.toThrow('no live video track');
  await expect(VideoImage.load(document.createElement('video'))).rejects.toThrow('it has no source');
  const broken = document.createElement('video');
  broken.append(Object.assign(document.createElement('source'), { src: 'data:,nothing' }));
  await expect(VideoImage.load(broken)).rejects.toThrow(AssetError);
  await expect(VideoImage.load(7)).rejects.toThrow('source must be a URL');
  await expect(VideoImage.load(CLIP, { volume: 2 })).rejects.toThrow('volume must be a number from 0 to 1, but is 2');
  const stop = new AbortController();
  const loading = VideoImage.load(CLIP, { signal: stop.signal });
  stop.abort('left');
  await expect(loading).rejects.toBe('left');
});
