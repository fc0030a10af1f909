// For Entropick's own packages. It is no interface for other programs.
export { phraseOf } from './errors.js';
export { joined, mention, Phrase, propose, say, type Text } from './message.js';
export { distinct, note, noted, warning } from './remarks.js';
export { checkRules, isGiven, type OptionSpec, type OptionSpecs } from './option.js';
export { SOME_PLANE } from './some-plane.js';
export { expectedBy, splitSettings } from './plugin-options.js';
export { questionLabel } from './question-label.js';
