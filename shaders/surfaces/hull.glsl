// colour, roughness
varying vec4 vPaint;
// place in the panel texture, metalness, damage
varying vec4 vSkin;
varying vec3 vGlow;
varying vec3 vEdges;
varying vec3 vEdgeColor;
// an outline's colour, and 1 if this is one
varying vec4 vOutline;
