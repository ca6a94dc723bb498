// Goes before every vertex shader of the game's own.
precision highp float;
precision highp int;
precision highp sampler2D;
#define attribute in
#define varying out
#define texture2D texture

uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform vec3 cameraPosition;
attribute vec3 position;
attribute vec3 normal;
attribute vec2 uv;
