import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  type Material,
  Mesh,
  PlaneGeometry,
} from 'three';
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';

/** Strips a shape to its positions, and merges the vertices that coincide. */
export function welded(shape: BufferGeometry): BufferGeometry {
  return mergeVertices(shape.deleteAttribute('normal').deleteAttribute('uv'));
}

function attach(geometry: BufferGeometry, buffer: InterleavedBuffer, names: readonly string[]): void {
  buffer.setUsage(DynamicDrawUsage);
  names.forEach((name, at) => {
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, 4, at * 4));
  });
}

export function uncullable(geometry: BufferGeometry, material?: Material, renderOrder = 0): Mesh {
  const mesh = new Mesh(geometry, material);
  mesh.frustumCulled = false;
  mesh.matrixAutoUpdate = false;
  mesh.renderOrder = renderOrder;
  return mesh;
}

/** Covers whatever it is drawn into, given a shader that leaves its corners where they are. */
export function screenQuad(material: Material): Mesh {
  return uncullable(new PlaneGeometry(2, 2), material);
}

/** Instances of one mesh in one draw call, refilled each frame by writing straight into the buffer. */
export class Instances {
  readonly mesh: Mesh;
  private buffer: InstancedInterleavedBuffer;
  private readonly geometry = new InstancedBufferGeometry();
  private count = 0;

  /** Each name is a vec4 attribute. The batch has room for `capacity` instances, and grows to hold `most`. */
  constructor(
    shape: BufferGeometry,
    private readonly names: readonly string[],
    capacity: number,
    private readonly most = capacity,
  ) {
    this.buffer = new InstancedInterleavedBuffer(new Float32Array(capacity * names.length * 4), names.length * 4);
    this.geometry.setIndex(shape.index);
    for (const [name, attribute] of Object.entries(shape.attributes)) this.geometry.setAttribute(name, attribute);
    attach(this.geometry, this.buffer, names);
    this.mesh = uncullable(this.geometry);
  }

  /** In a batch that can grow, this is good only until the next call of `next`. */
  get data(): Float32Array {
    return this.buffer.array as Float32Array;
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** Where in `data` to write the next instance. A full batch reuses its last place. */
  next(): number {
    if (this.count === this.buffer.count && this.count < this.most) this.grow();
    this.count = Math.min(this.most, this.count + 1);
    return (this.count - 1) * this.buffer.stride;
  }

  private grow(): void {
    const { data, names, geometry } = this;
    const { stride, count } = this.buffer;
    // Frees the old buffer on the GPU.
    geometry.dispose();
    this.buffer = new InstancedInterleavedBuffer(new Float32Array(Math.min(this.most, count * 4) * stride), stride);
    this.data.set(data);
    attach(geometry, this.buffer, names);
  }

  commit(): void {
    this.mesh.visible = this.count > 0;
    this.geometry.instanceCount = this.count;
    if (this.count > 0) {
      this.buffer.clearUpdateRanges();
      this.buffer.addUpdateRange(0, this.count * this.buffer.stride);
      this.buffer.needsUpdate = true;
    }
    this.count = 0;
  }
}

/**
 * Many copies of a tiny shape in one draw call, each vertex carrying its copy's values. Software renderers pay for
 * every instance as if it were a draw call, so for shapes of a few vertices this is far cheaper than instancing.
 */
export class MergedBatch {
  readonly mesh: Mesh;
  /** The values of the next copy; `write` takes them from here. */
  readonly values: Float32Array;
  private readonly buffer: InterleavedBuffer;
  private readonly vertices: number;
  private readonly indices: number;
  private firstChanged = Infinity;
  private lastChanged = -1;

  constructor(
    shape: BufferGeometry,
    material: Material | undefined,
    names: readonly string[],
    readonly capacity: number,
    renderOrder: number,
  ) {
    const corners = shape.getAttribute('position').array;
    const index = shape.getIndex()?.array ?? [];
    this.vertices = corners.length / 3;
    this.indices = index.length;
    this.values = new Float32Array(names.length * 4);
    this.buffer = new InterleavedBuffer(
      new Float32Array(capacity * this.vertices * this.values.length),
      this.values.length,
    );
    const positions = new Float32Array(capacity * corners.length).map((_, at) => corners[at % corners.length]);
    const triangles = new Uint16Array(capacity * index.length).map(
      (_, at) => index[at % index.length] + Math.floor(at / index.length) * this.vertices,
    );
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(triangles, 1));
    geometry.setAttribute('position', new BufferAttribute(positions, 3));
    attach(geometry, this.buffer, names);
    this.mesh = uncullable(geometry, material, renderOrder);
  }

  write(slot: number): void {
    const { values, vertices } = this;
    const { array } = this.buffer;
    // Copied in a loop, since for so few values `set` costs more than the copying.
    for (let vertex = 0, to = slot * vertices * values.length; vertex < vertices; vertex++)
      for (let at = 0; at < values.length; at++) array[to++] = values[at];
    this.firstChanged = Math.min(this.firstChanged, slot);
    this.lastChanged = Math.max(this.lastChanged, slot);
  }

  /** Uploads what was written since the last call, and draws the first `count` slots. */
  commit(count: number): void {
    this.mesh.visible = count > 0;
    this.mesh.geometry.setDrawRange(0, count * this.indices);
    if (this.lastChanged < 0) return;
    const size = this.vertices * this.values.length;
    this.buffer.addUpdateRange(this.firstChanged * size, (this.lastChanged + 1 - this.firstChanged) * size);
    this.buffer.needsUpdate = true;
    this.firstChanged = Infinity;
    this.lastChanged = -1;
  }
}

/** Copies that are written once and then animated by the GPU until they expire. */
export class Pool {
  private readonly expiries: Float64Array;
  private cursor = 0;
  private searchedAt = 0;
  private used = 0;

  constructor(readonly copies: MergedBatch) {
    this.expiries = new Float64Array(copies.capacity);
  }

  /** Takes the lowest free slot, which keeps the drawn range short. A full pool drops the newcomer. */
  add(now: number, expiry: number): void {
    if (now !== this.searchedAt) this.cursor = 0;
    this.searchedAt = now;
    while (this.cursor < this.used && this.expiries[this.cursor] > now) this.cursor++;
    if (this.cursor === this.copies.capacity) return;
    this.expiries[this.cursor] = expiry;
    this.copies.write(this.cursor++);
    this.used = Math.max(this.used, this.cursor);
  }

  commit(now: number): void {
    while (this.used > 0 && this.expiries[this.used - 1] <= now) this.used--;
    this.cursor = Math.min(this.cursor, this.used);
    this.copies.commit(this.used);
  }

  clear(): void {
    this.used = 0;
    this.cursor = 0;
  }
}
