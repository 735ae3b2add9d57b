// Kept apart from the runtime's own types, so that the public declarations never import those.

/** An event that a state machine fired, with the properties that the artist gave it. */
export interface RiveEvent {
  readonly name: string;
  readonly properties: Readonly<Record<string, boolean | number | string>>;
}

/** An input of a state machine, or a property of the artboard's view model. */
export interface RiveInput {
  readonly name: string;
  readonly type: 'boolean' | 'number' | 'string' | 'trigger';
}
