// The far sky is laid out flat, in a space where the screen's shorter side runs from −1 to 1.
// half the size of the screen, and of the painted picture
uniform vec2 screen;
uniform vec2 cover;
// how far the picture has slid; in z, 1 if it is a panorama that joins up
uniform vec3 sway;
