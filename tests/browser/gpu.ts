/**
 * Tells the page that it has a GPU, so that it takes the path that players do, and counts what it asks of WebGL in
 * `window.gpu`. The counts are exact on any machine. With `isParallel` the browser also claims to compile in parallel.
 */
export function pretendGpu(page, { isParallel = true } = {}) {
  return page.addInitScript(watchWebGl, isParallel);
}

function watchWebGl(isParallel) {
  const GL = WebGL2RenderingContext;
  const [UNMASKED_RENDERER, COMPLETION_STATUS] = [0x9246, 0x91b1];
  const images = new Map();
  const bytes = () => [...images.values()].flatMap(Object.values).reduce((sum, each) => sum + each, 0);
  const gpu = { bytes, mostBytes: 0, targets: new Map(), programs: 0, mostUnready: 0 };
  window.gpu = gpu;
  const wrap = (name, instead) => {
    const real = GL.prototype[name];
    GL.prototype[name] = function (...values) {
      return instead.call(this, () => real.apply(this, values), ...values);
    };
  };
  const before = (name, note) =>
    wrap(name, function (real, ...values) {
      note.apply(this, values);
      return real();
    });

  wrap('getParameter', (real, name) => (name === UNMASKED_RENDERER ? 'A graphics card' : real()));
  wrap('getExtension', (real, name) => {
    if (name !== 'KHR_parallel_shader_compile') return real();
    return isParallel ? { COMPLETION_STATUS_KHR: COMPLETION_STATUS } : null;
  });

  const SIZES = { [GL.R8]: 1, [GL.DEPTH_COMPONENT16]: 2, [GL.RGBA16F]: 8, [GL.RGBA32F]: 16 };
  const BINDINGS = {
    [GL.RENDERBUFFER]: GL.RENDERBUFFER_BINDING,
    [GL.TEXTURE_2D]: GL.TEXTURE_BINDING_2D,
    [GL.TEXTURE_3D]: GL.TEXTURE_BINDING_3D,
    [GL.TEXTURE_2D_ARRAY]: GL.TEXTURE_BINDING_2D_ARRAY,
  };
  const shapes = new Map();
  const boundTo = (gl, target) => gl.getParameter(BINDINGS[target] ?? GL.TEXTURE_BINDING_CUBE_MAP);
  const store = (gl, target, levels, format, width, height, depth = 1, first = 0) => {
    const object = boundTo(gl, target);
    const own = images.get(object) ?? {};
    for (let level = 0; level < levels; level++) {
      const side = (size) => Math.max(1, size >> level);
      const layers = target === GL.TEXTURE_3D ? side(depth) : depth;
      own[`${target} ${first + level}`] = side(width) * side(height) * layers * (SIZES[format] ?? 4);
    }
    images.set(object, own);
    if (first === 0) shapes.set(object, [format, width, height, depth]);
    gpu.mostBytes = Math.max(gpu.mostBytes, bytes());
  };
  for (const name of ['texStorage2D', 'texStorage3D'])
    before(name, function (...values) {
      store(this, ...values);
    });
  for (const name of ['texImage2D', 'texImage3D'])
    before(name, function (target, level, format, width, height, depth) {
      store(this, target, 1, format, width, height, depth || 1, level);
    });
  before('generateMipmap', function (target) {
    const shape = shapes.get(boundTo(this, target));
    store(this, target, Math.floor(Math.log2(Math.max(shape[1], shape[2]))) + 1, ...shape);
  });
  before('renderbufferStorage', function (target, ...shape) {
    store(this, target, 1, ...shape);
  });
  before('renderbufferStorageMultisample', function (target, samples, ...shape) {
    store(this, target, 1, ...shape, Math.max(1, samples));
  });
  for (const name of ['deleteTexture', 'deleteRenderbuffer']) before(name, (object) => images.delete(object));
  addEventListener('webglcontextlost', () => images.clear(), { capture: true });

  // A program is ready at the third time of asking. Touching it before that waits for the driver.
  const asked = new Map();
  const touched = new Set();
  const taskEnd = new MessageChannel();
  let unready = 0;
  taskEnd.port1.onmessage = () => {
    unready = 0;
  };
  const touch = (program) => {
    if (!program || touched.has(program)) return;
    touched.add(program);
    if (asked.get(program) >= 3) return;
    gpu.mostUnready = Math.max(gpu.mostUnready, ++unready);
    taskEnd.port2.postMessage(0);
  };
  before('linkProgram', () => gpu.programs++);
  wrap('getProgramParameter', (real, program, name) => {
    if (name !== COMPLETION_STATUS) return touch(program) ?? real();
    return asked.set(program, (asked.get(program) ?? 0) + 1).get(program) >= 3;
  });
  for (const name of ['useProgram', 'getProgramInfoLog', 'getUniformLocation']) before(name, touch);

  // Draws, by what they went into.
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    before(name, function () {
      const target = this.getParameter(GL.DRAW_FRAMEBUFFER_BINDING);
      gpu.targets.set(target, (gpu.targets.get(target) ?? 0) + 1);
    });
}
