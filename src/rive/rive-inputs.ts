import type { RiveCanvas, StateMachineInstance, ViewModelInstance } from '@rive-app/canvas-advanced';
import { refuse } from '../math/checks.js';
import type { RiveInput } from './signals.js';

/** An input, with the way to reach it in the runtime. */
export interface LiveInput extends RiveInput {
  readonly cell: { value?: boolean | number | string };
  fire(): void;
}

/** The inputs of a state machine. They last as long as it does. */
export function machineInputs({ SMIInput }: RiveCanvas, machine: StateMachineInstance): LiveInput[] {
  return Array.from({ length: machine.inputCount() }, (_, index) => {
    const input = machine.input(index);
    const type = input.type === SMIInput.bool ? 'boolean' : input.type === SMIInput.number ? 'number' : 'trigger';
    const cell = type === 'boolean' ? input.asBool() : type === 'number' ? input.asNumber() : input.asTrigger();
    return { name: input.name, type, cell, fire: () => cell.fire() };
  });
}

/** The plain properties of a view model. They last as long as it does. */
export function modelInputs(model: ViewModelInstance): LiveInput[] {
  return model.getProperties().flatMap(({ name, type: dataType }): LiveInput | [] => {
    const type: string = dataType;
    if (type === 'trigger') return { name, type, cell: {}, fire: () => model.trigger(name).trigger() };
    if (type !== 'boolean' && type !== 'number' && type !== 'string') return [];
    return { name, type, cell: model[type](name), fire: () => {} };
  });
}

/** The trigger, or else the input with a value, that is called `name`. */
export function findInput(inputs: readonly LiveInput[], name: string, isTrigger: boolean): LiveInput {
  for (let i = 0; i < inputs.length; i++) {
    if (inputs[i].name === name && (inputs[i].type === 'trigger') === isTrigger) return inputs[i];
  }
  const names = inputs.filter(({ type }) => (type === 'trigger') === isTrigger).map((input) => input.name);
  return refuse(isTrigger ? 'The trigger' : 'The input', `one of ${names.join(', ') || 'none'}`, name);
}
