import { BackgroundStyle, Color, Paint } from 'flamelet';
import { expect, test } from 'vitest';

test('the number 0 is black in a background, not a missing colour', () => {
  const style = new BackgroundStyle({ color: 0, borderColor: 0 });
  expect([style.paint.color, style.borderColor]).toEqual([Color.black, Color.black]);
  const red = new BackgroundStyle({ paint: new Paint({ color: 'red' }) });
  expect(red.copyWith(style).paint.color).toEqual(Color.black);
});
