/** A level's file as people would write it: a line for each field, and for each piece. */
export function levelText({ pieces, proof, ...fields }) {
  const inline = (value) => JSON.stringify(value, null, 1).replace(/\n */g, ' ');
  const lines = [
    ...Object.entries(fields).map(([name, value]) => `"${name}": ${inline(value)}`),
    `"pieces": [\n${pieces.map((piece) => `    ${inline(piece)}`).join(',\n')}\n  ]`,
    `"proof": ${inline(proof)}`,
  ];
  return `{\n${lines.map((line) => `  ${line}`).join(',\n')}\n}\n`;
}
