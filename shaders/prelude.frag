// Goes before every fragment shader of the game's own.
precision highp float;
precision highp int;
precision highp sampler2D;
#define varying in
#define texture2D texture
#define gl_FragColor pixelColor
#define cameraPosition eyePosition

out vec4 pixelColor;
