// Goes before every vertex shader of the game's own.
precision highp float;
precision highp int;
precision highp sampler2D;
#define attribute in
#define varying out
#define texture2D texture

// The shadow pass has a camera of its own, which only Three knows.
#ifdef ANY_CAMERA
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
#else
#define viewMatrix eyeView
#define projectionMatrix eyeProjection
#endif
#define cameraPosition eyePosition

attribute vec3 position;
attribute vec3 normal;
attribute vec2 uv;
