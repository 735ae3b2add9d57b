import { Box, Button, Label } from 'flamelet/ui';
import type { Actions } from './firefly.js';

type Action = Parameters<Actions['rebind']>[0];

/** An action's name, with a button for its key and one for its pad input. */
export function bindingRow(actions: Actions, action: Action, name: string): Box {
  const buttons = (['keyboard', 'pad'] as const).map((device) => {
    const button = new Button({ style: { width: 132, flexShrink: 1 } });
    const show = () => {
      button.text = actions.label(action, device) || 'None';
      button.accessibleName = `${name}, ${device}: ${button.text}`;
      button.isPrimary = false;
    };
    button.onPressed = async () => {
      const rebinding = actions.rebind(action, { device, timeout: 5 });
      button.text = device === 'pad' ? 'Press one…' : 'Press a key…';
      button.accessibleName = `${name}, ${device}: ${button.text}`;
      button.isPrimary = true;
      await rebinding;
      show();
    };
    // Taking another action's key swaps the two, so any change may be this one's.
    actions.bindings.addListener(show);
    show();
    return button;
  });
  return new Box({
    style: { alignItems: 'center', gap: 8, padding: [2, 12] },
    children: [new Label({ text: name, style: { flexGrow: 1 } }), ...buttons],
  });
}
