export function download(name: string, data: Uint8Array | Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([data as BlobPart], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Letters and digits of any script, and nothing that a file system would take as a path or an extension. */
export function fileName(...parts: string[]): string {
  const words = parts.map((part) =>
    [...part.replace(/[^\p{L}\p{N}\p{M}]+/gu, '-').replace(/^-|-$/g, '')].slice(0, 30).join(''),
  );
  return ['asteroids', ...words.filter(Boolean)].join('-');
}
