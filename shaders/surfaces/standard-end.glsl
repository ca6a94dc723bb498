// Goes into Three's standard material, after its lights. Capped, so that one glinting pixel cannot bloom into a flash.
outgoingLight = min(outgoingLight, 3.0) + rimLight(surface, unit(cameraPosition - vWorld));
gl_FragColor = finish(outgoingLight * surfaceLight + surface.glow);
