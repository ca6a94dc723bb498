// Half the size of the picture, in a space where the screen's shorter side runs from −1 to 1.
uniform vec2 cover;

varying vec2 vPoint;

void main() {
  vPoint = position.xy * cover;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
