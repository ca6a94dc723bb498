// Goes into Three's standard material, between its own maps and its lights.
Surface surface = surfaceAt(normal * mat3(viewMatrix));
diffuseColor.rgb = surface.albedo;
roughnessFactor = surface.roughness;
metalnessFactor = surface.metalness;
normal = unit(mat3(viewMatrix) * surface.normal);
