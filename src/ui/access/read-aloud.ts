import { Twin } from './twin.js';
import { type TextSource, Twins } from './twins.js';

/** @internal Lets screen readers read a mounted component's text. Returns the function that ends that. */
export function readAloud(component: TextSource): () => void {
  const twins = Twins.of(component);
  const twin = new Twin(component, 'text', () => twin.setText(component.text));
  twins.add(twin, () => twin.createElement());
  return () => twins.remove(twin);
}
