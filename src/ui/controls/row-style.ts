import type { Box } from '../layout/box.js';
import { Label } from '../layout/label.js';
import type { BoxStyle } from '../layout/style/box-style.js';
import type { Theme } from '../theme/theme.js';

/** @internal The default style of a control: one line, as high as the theme says unless its own style has a height. */
export function rowStyle(control: Box, theme: Theme, padding: number): BoxStyle {
  const { height, maxHeight } = control.style;
  return {
    alignItems: 'center',
    gap: theme._scaled(12),
    paddingInline: theme._scaled(padding),
    flexShrink: 0,
    maxWidth: '100%',
    minHeight: height === undefined && maxHeight === undefined ? theme.controlHeight : 0,
  };
}

/** @internal The text at the start of a control, which takes no room while it is empty. */
export function createCaption(text: string | undefined): Label {
  const caption = new Label({ priority: -1, style: { flexGrow: 1 } });
  setCaption(caption, text ?? '');
  return caption;
}

/** @internal */
export function setCaption(caption: Label, text: string): void {
  const wasEmpty = caption.text === '';
  caption.text = text;
  if (wasEmpty || text === '') caption.setStyle({ display: text ? 'flex' : 'none' });
}
