export { Button, type ButtonOptions } from './button.js';
export { Control, type ControlOptions } from './control.js';
export { focusedControl } from './focused-control.js';
export { Panel, type PanelOptions } from './panel.js';
export { ProgressBar, type ProgressBarOptions } from './progress-bar.js';
export { Slider, type SliderOptions } from './slider.js';
export { TextField, type TextFieldOptions, type TextFieldType } from './text-field.js';
export { Toggle, type ToggleOptions } from './toggle.js';
