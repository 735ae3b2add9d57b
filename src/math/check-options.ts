// In development this is warnings/stray-options.ts. Elsewhere it is empty, and bundlers drop the call with its
// arguments, so give it a literal list or a plain constant: checkOptions('EffectController', options, ['duration']).
export { checkOptions } from '#check-options';
