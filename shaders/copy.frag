uniform sampler2D picture;

varying vec2 vUv;

void main() {
  gl_FragColor = vec4(texture2D(picture, vUv).rgb, 1.0);
}
