export { type Recorder, type RecordOptions, record } from './capture/record.js';
export { readRecording } from './format/read-recording.js';
export type { Recording } from './format/recording.js';
export type { Divergence, ReplayResult } from './playback/playback.js';
export { type ReplayOptions, replay } from './playback/replay.js';
export { ReplayWidget, type ReplayWidgetOptions } from './playback/replay-widget.js';
export { recordable } from './recordable.js';
