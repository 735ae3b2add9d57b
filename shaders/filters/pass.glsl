// What both stages of a filter's pass share. src/draw/commands/pass-command.ts has the layout of fl_uPass.
precision highp float;
precision highp int;

uniform vec4 fl_uPass[FL_PASS_VECTORS];
// The settings of a stock filter.
uniform vec4 fl_uValues[FL_VALUE_VECTORS];

// Texture coordinates in the input, then in the other picture.
FL_VARYING vec4 fl_vAt;
// From 0 to 1 over the component's box; then from −1 to 1 over all of the output but its clear rim.
FL_VARYING vec4 fl_vPlace;
